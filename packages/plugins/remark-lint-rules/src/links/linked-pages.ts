import {blocksOf, type Document, recordedSource, refuseEarly, useSite} from '@tidymark/document'
import type {Disk} from '@tidymark/files'
import {isMdxName, isPandocName} from '@tidymark/files/names'
import type {Flavor, HeadingIds} from '@tidymark/flavors'
import type {Root} from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import {type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {type Anchors, anchorsOf} from './page-anchors.ts'

/** Returns undefined for a page that cannot be read. */
export type ReadPage = (
  document: Document,
  path: string,
  disk: Disk,
  flavor?: Flavor
) => Anchors | undefined

/** Gives the anchors of the pages that documents link to. Each is read once, and again only after it has changed. */
export function createPageReader(): ReadPage {
  type Pages = Map<string, {stamp: string | undefined; anchors: Anchors | undefined}>
  const byIds = new WeakMap<HeadingIds, Pages>()
  return (document, path, disk, flavor = document.source.flavor) => {
    const {ids} = flavor
    const known: Pages = byIds.get(ids) ?? new Map()
    byIds.set(ids, known)
    const stamp = disk.stamp(path)
    if (!known.has(path) || known.get(path)?.stamp !== stamp) {
      const text = disk.read(path)
      known.set(path, {
        stamp,
        anchors: text === undefined ? text : anchorsIn(text, path, document, flavor)
      })
    }
    return known.get(path)?.anchors
  }
}

/** The ids are those that the engine of the linking document gives, or that of a page which includes it. */
function anchorsIn(
  value: string,
  path: string,
  {processor, source: linking}: Document,
  flavor: Flavor
): Anchors | undefined {
  // MDX reads well enough as Markdown, but a `<` or `{` in Markdown is an error in MDX.
  const parser = linking.isMdx && !isMdxName(path) ? plainParser : processor
  try {
    refuseEarly(value, parser === processor && linking.isMdx)
    const tree = parser.parse(new VFile({path, value})) as Root
    const source = recordedSource(tree)
    // Only a page of Quarto or R Markdown has its flavor by its name.
    const isByName = parser === processor && [path, linking.path ?? ''].some(isPandocName)
    return source && anchorsOf(tree, blocksOf(tree), source, isByName ? source.flavor : flavor)
  } catch {
    // It cannot be parsed. If it is one of the project's files, its own check says so.
    return undefined
  }
}

const plainParser = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(function (this: Processor) {
    useSite(this, {})
  })
