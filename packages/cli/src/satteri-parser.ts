import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'
import {hasUrlInHeader, parseWithWholeCells} from './mend-cells.ts'

const options = {features: {gfm: true, frontmatter: true, math: {singleDollarTextMath: false}}}

/** A plugin that makes satteri the parser; or nothing, where its binary does not load. */
export async function loadSatteri(isMdx: boolean): Promise<Plugin | undefined> {
  const satteri = await import('satteri').catch(() => undefined)
  if (!satteri) return
  const parse = isMdx ? satteri.mdxToMdast : satteri.markdownToMdast

  return function (this: Processor) {
    const remarkParser = this.parser as NonNullable<Processor['parser']>
    this.parser = (document, file) => {
      if (hasUrlInHeader(document)) return remarkParser(document, file)
      try {
        return parseWithWholeCells((text) => parse(text, options) as Root, document)
      } catch {
        // Only MDX can fail. remark-mdx defines what is valid, and its errors have a position.
        return remarkParser(document, file)
      }
    }
  }
}
