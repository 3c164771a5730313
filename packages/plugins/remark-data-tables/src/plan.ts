import {type Document, type Plan, type Source, sameTree} from '@tidymark/document'
import {accessOf} from '@tidymark/files/access'
import type {Notice} from '@tidymark/report'
import type {Nodes} from 'mdast'
import {findSources} from './find-sources.ts'
import {lacksEscapes} from './lacks-escapes.ts'
import {loadTable} from './load-table.ts'
import {declarations, type Settings} from './options.ts'
import {isLayout, type Made} from './place-table.ts'

export {findSources, lacksData} from './find-sources.ts'
export {readSrc} from './load-table.ts'
export {fenceDeclarations, regionDeclarations} from './options.ts'
export {declarations, isLayout, loadTable}

/** The edits are the tables that are missing or stale, or with `remakesAll` all tables. */
export function planData(document: Document, settings: Settings, remakesAll = false): Plan<Made> {
  const notices: Notice[] = []
  const all = findSources(document, settings, notices).flatMap((source) => {
    const {
      blocks,
      mode = declarations.mode.fallback,
      layout = ''
    } = loadTable(source, document, settings, notices) ?? {}
    return blocks ? {...source, blocks, mode, layout} : []
  })
  const stale = all.filter(
    (made) => document.source.flavor.remakesData || !isFresh(made, document.source)
  )
  const dependencies = [...accessOf(document.source.run).paths]
  return {
    edits: remakesAll ? all : stale,
    notices,
    summary: {dataTables: stale.length, dependencies}
  }
}

/** What the region holds now. */
export function generatedBlocks({parent, region}: Made): Nodes[] {
  return region
    ? parent.children.slice(region.start + 1, region.end).filter((node) => !isLayout(node))
    : []
}

export function isFresh(made: Made, source: Source): boolean {
  const {blocks, fence, mode} = made
  const old = generatedBlocks(made)
  return (
    !(fence && mode === 'replace') &&
    old.length === blocks.length &&
    blocks.every(
      (block, i) =>
        sameTree(block, old[i] as Nodes) && !lacksEscapes(block, old[i] as Nodes, source)
    )
  )
}
