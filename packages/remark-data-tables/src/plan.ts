// What the plugin would do, for it and for the lint rule.
import {allowsFolding} from '@tidymark/source'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {findSources} from './find-sources.ts'
import {loadTable} from './load-table.ts'
import {declarations, type Settings} from './options.ts'
import type {Made} from './place-tables.ts'

export {generatedBlocks, isFresh} from './place-tables.ts'
export {usesGlob} from './read-src.ts'
export {declarations}

/** The table of each fence and region. Problems go to the file, and the tree stays as it is. */
export function makeTables(tree: Root, file: VFile, settings: Settings, isMdx: boolean): Made[] {
  const target = {isMdx, folds: Boolean(allowsFolding.get(tree))}
  return findSources(tree, file, settings).flatMap((source) => {
    const loaded = loadTable(source, file, settings, target)
    return loaded
      ? {
          ...source,
          blocks: loaded.blocks,
          mode: loaded.settings.mode ?? declarations.mode.fallback
        }
      : []
  })
}
