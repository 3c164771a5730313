import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'

const options = {features: {gfm: true, frontmatter: true, math: {singleDollarTextMath: false}}}

/** A plugin that makes satteri the parser; or nothing, where its binary does not load. */
export async function loadSatteri(isMdx: boolean): Promise<Plugin | undefined> {
  const satteri = await import('satteri').catch(() => undefined)
  if (!satteri) return
  const parse = isMdx ? satteri.mdxToMdast : satteri.markdownToMdast

  return function (this: Processor) {
    const remarkParser = this.parser as NonNullable<Processor['parser']>
    this.parser = (document, file) => {
      try {
        return parse(document, options) as Root
      } catch {
        // Only MDX can fail. remark-mdx defines what is valid, and its errors have a position.
        return remarkParser(document, file)
      }
    }
  }
}
