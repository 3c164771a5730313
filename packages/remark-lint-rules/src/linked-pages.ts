import {blocksOf} from '@tidymark/directives'
import {dataFilesOf} from '@tidymark/remark-data-tables/plan'
import {recordedSource, refuseEarly, useSite} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import {decodeText} from '@tidymark/table/decode-text'
import {isMdxName} from '@tidymark/table/file-names'
import type {Root} from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import {type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {pageAnchors} from './page-anchors.ts'

/** The ids of a page. Nothing, where they cannot be known. */
export type Anchors = Set<string> | 'missing' | undefined

export const isPageName = (name: string): boolean => /\.(md|markdown|mdx|qmd|rmd)$/i.test(name)

/** Gives the ids of the pages that documents link to. Each is read once, and again only after it has changed. */
export function createPageReader(): (document: Document, path: string) => Anchors {
  const known = new Map<string, {stamp: string; anchors: Anchors}>()
  return (document, path) => {
    const {file, source} = document
    const access = dataFilesOf(source)
    try {
      const [page] = access.find({
        src: path,
        document: file.path,
        cwd: file.cwd,
        root: undefined,
        allows: isPageName,
        isLiteral: true
      })
      if (!page) return
      access.paths.add(page.path)
      const stamp = page.stamp?.()
      if (stamp === undefined) return 'missing'
      if (known.get(page.path)?.stamp !== stamp) {
        known.set(page.path, {stamp, anchors: undefined})
        known.set(page.path, {stamp, anchors: anchorsIn(page.read(), page.path, document)})
      }
      return known.get(page.path)?.anchors
    } catch {
      // It is outside the root, or cannot be parsed. If it is the project's, its own check says so.
      return undefined
    }
  }
}

function anchorsIn(
  content: string | Uint8Array,
  path: string,
  {processor, source: own}: Document
): Anchors {
  const value = typeof content === 'string' ? content : decodeText(content).text
  // MDX reads well enough as Markdown, but a `<` or `{` in Markdown is an error in MDX.
  const parser = own.isMdx && !isMdxName(path) ? plainParser : processor
  refuseEarly(value, parser === processor && own.isMdx)
  const tree = parser.parse(new VFile({path, value})) as Root
  const source = recordedSource(tree)
  return source && pageAnchors(tree, blocksOf(tree), source)
}

const plainParser = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(function (this: Processor) {
    useSite(this, {})
  })
