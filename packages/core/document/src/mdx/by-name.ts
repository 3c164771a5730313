// Read as Markdown, an `.mdx` file would get HTML comments and unescaped `{`, and its own directives would be text.
import {isMdxName} from '@tidymark/files/names'
import {type Processor, unified} from 'unified'
import {loadMdx} from '#mdx'
import type {Extensions} from '../processor/data-by-file.ts'
import {readsMdx} from '../processor/reads-mdx.ts'
import {setupOf} from '../processor/setup.ts'

let extensions: Extensions | undefined

/** Gives remark-mdx's extensions for a path that needs them. */
export type MdxByName = (path: string | undefined) => Extensions | undefined

/**
 * Call it when all plugins are attached. Where the tree becomes a page, the pipeline's parser is the site's engine,
 * and has the say.
 */
export function mdxByName(processor: Processor): MdxByName {
  const {compiler} = processor
  const {hasFixedSyntax, settings} = setupOf(processor)
  // Only remark-stringify reads this key of the processor's data.
  const writesMarkdown = compiler
    ? String(compiler).includes('toMarkdownExtensions')
    : settings?.rereads
  const applies = writesMarkdown && !hasFixedSyntax && !readsMdx(processor)
  return (path = '') => (applies && isMdxName(path) ? mdxExtensions() : undefined)
}

export function mdxExtensions(): Extensions {
  extensions ??= unified().use(loadMdx()).freeze().data()
  return extensions
}
