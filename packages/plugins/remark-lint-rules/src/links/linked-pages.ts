import {blocksOf, type Document, recordedSource, refuseEarly, useSite} from '@tidymark/document'
import type {Disk} from '@tidymark/files'
import {isMdxName} from '@tidymark/files/names'
import type {Root} from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import {type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {type Anchors, anchorsOf} from './page-anchors.ts'

/** Returns undefined for a page that cannot be read. */
export type ReadPage = (document: Document, path: string, disk: Disk) => Anchors | undefined

/** Gives the anchors of the pages that documents link to. Each is read once, and again only after it has changed. */
export function createPageReader(): ReadPage {
  const known = new Map<string, {stamp: string; anchors: Anchors | undefined}>()
  return (document, path, disk) => {
    const stamp = `${disk.stamp(path)} ${document.source.flavor.engine}`
    if (known.get(path)?.stamp !== stamp) {
      const text = disk.read(path)
      known.set(path, {stamp, anchors: text === undefined ? text : anchorsIn(text, path, document)})
    }
    return known.get(path)?.anchors
  }
}

/** The ids are those that the engine of the linking document gives. */
function anchorsIn(
  value: string,
  path: string,
  {processor, source: linking}: Document
): Anchors | undefined {
  // MDX reads well enough as Markdown, but a `<` or `{` in Markdown is an error in MDX.
  const parser = linking.isMdx && !isMdxName(path) ? plainParser : processor
  try {
    refuseEarly(value, parser === processor && linking.isMdx)
    const tree = parser.parse(new VFile({path, value})) as Root
    const source = recordedSource(tree)
    return (
      source &&
      anchorsOf(tree, blocksOf(tree), source, parser === processor ? source.flavor : linking.flavor)
    )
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
