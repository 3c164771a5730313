import {addExtensions, keepDirectiveComments, useSite} from '@tidymark/document'
import {siteDeclarations, siteOptionsOf} from '@tidymark/flavors'
import {checkOptions} from '@tidymark/options'
import {usePrinter} from '@tidymark/remark-keep-source/printer'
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

/** How sources are read: as the site's engine reads them. */
export function useSourceReading(processor: Processor, options: Options): void {
  useGfm(processor)
  useMath(processor)
  keepDirectiveComments(processor)
  useSite(processor, {
    ...checkOptions(siteDeclarations, siteOptionsOf(options), 'tidymark'),
    rereads: true
  })
}

/** The same, and they are printed with every byte kept. */
export function useSourceSyntax(processor: Processor, options: Options): void {
  useSourceReading(processor, options)
  usePrinter(processor)
}

/** `$$` math, so that the lines of a formula are not taken for bullets or table rows. */
function useMath(processor: Processor): void {
  const options = {singleDollarTextMath: false}
  addExtensions(processor, {
    micromarkExtensions: [math(options)],
    fromMarkdownExtensions: [mathFromMarkdown()],
    toMarkdownExtensions: [mathToMarkdown(options)]
  })
}

/** `$` math too, for a host that reads it. */
export function useSingleDollarMath(processor: Processor): void {
  addExtensions(processor, {micromarkExtensions: [math()]})
}
