import {keepDirectiveComments} from '@tidymark/document'
import remarkKeepSource from '@tidymark/remark-keep-source'
import {mathFromMarkdown, mathToMarkdown} from 'mdast-util-math'
import {math} from 'micromark-extension-math'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import type {} from 'remark-parse'
import type {Processor} from 'unified'
import type {Options} from './config.ts'

/** What GitHub reads: GFM and front matter. */
export function useGfm(processor: Processor): void {
  processor.use(remarkGfm)
  // Called, not used: `.use()` would replace the options of a user's own remark-frontmatter.
  remarkFrontmatter.call(processor, ['yaml', 'toml'])
}

/** How sources are read and printed: as the site's engine reads them, and with every byte kept. */
export function useSourceSyntax(processor: Processor, options: Options): void {
  useGfm(processor)
  useMath(processor)
  keepDirectiveComments(processor)
  remarkKeepSource.call(processor, options)
}

/** `$$` math, so that the lines of a formula are not taken for bullets or table rows. */
function useMath(processor: Processor): void {
  const data = processor.data()
  const options = {singleDollarTextMath: false}
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), math(options)]
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), mathFromMarkdown()]
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), mathToMarkdown(options)]
}
