import {dropDirectives} from '@tidymark/directives'
import remarkAlignTables from '@tidymark/remark-align-tables'
import remarkDataTables from '@tidymark/remark-data-tables'
import remarkKeepSource from '@tidymark/remark-keep-source'
import remarkNormalizeBullets from '@tidymark/remark-normalize-bullets'
import remarkReorderSections from '@tidymark/remark-reorder-sections'
import {omitSections} from '@tidymark/remark-reorder-sections/omit'
import type {Root} from 'mdast'
import {mathFromMarkdown, mathToMarkdown} from 'mdast-util-math'
import {math} from 'micromark-extension-math'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import type {} from 'remark-parse'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {attach, compose, type Step} from './compose.ts'
import type {Options} from './config.ts'

export type Goal = 'format' | 'build'

/** What GitHub reads: GFM and front matter. */
export function useGfm(processor: Processor): void {
  processor.use(remarkGfm)
  // Called, not used: `.use()` would replace the options of a user's own remark-frontmatter.
  remarkFrontmatter.call(processor, ['yaml', 'toml'])
}

/** How sources are read and printed: as the site's engine reads them, and with every byte kept. */
export function useSourceSyntax(processor: Processor, {flavor, protect}: Options): void {
  useGfm(processor)
  useMath(processor)
  remarkKeepSource.call(processor, {flavor, protect})
}

/** `$$` math, so that the lines of a formula are not taken for bullets or table rows. */
function useMath(processor: Processor): void {
  const data = processor.data()
  const options = {singleDollarTextMath: false}
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), math(options)]
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), mathFromMarkdown()]
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), mathToMarkdown(options)]
}

/** The transforms that decide what the document holds. */
export function contentSteps(
  processor: Processor,
  options: Options,
  goal: Goal
): NonNullable<Step> {
  const mode = goal === 'build' ? 'replace' : 'keep'
  return compose([
    attach(processor, remarkReorderSections, options.reorderSections),
    // Also with `reorderSections: false`: a section that is meant to be left out is never published.
    goal === 'build' ? omitSections : undefined,
    attach(processor, remarkDataTables, options.dataTables, {mode})
  ])
}

/** The transforms that decide how it is written. They come last, to cover what others made. */
export function layoutSteps(processor: Processor, options: Options, goal: Goal): NonNullable<Step> {
  return compose([
    attach(processor, remarkAlignTables, options.alignTables),
    attach(processor, remarkNormalizeBullets, options.normalizeBullets),
    goal === 'build' ? finishBuild : undefined
  ])
}

function finishBuild(tree: Root, file: VFile): undefined {
  const error = file.messages.find(({fatal, source}) => fatal && source === 'tidymark')
  if (error) throw error
  dropDirectives(tree)
}
