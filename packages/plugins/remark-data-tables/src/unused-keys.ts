import {unusedKeys} from '@tidymark/table/read'
import {layoutDeclarations, textDeclarations} from '@tidymark/table/render'
import type {Settings} from './options.ts'

// A code highlighter reads `title`, and the others work in HTML or Markdown too.
const forText = Object.keys(textDeclarations).filter(
  (key) => !['title', 'showHeader', 'maxLineWidth'].includes(key)
)
const forMarkdown = [...Object.keys(layoutDeclarations), 'markdown'].filter(
  (key) => key !== 'maxLineWidth'
)

/** A note for each key of one fence or region that cannot apply. The plugin's options are for all tables. */
export function unusedNotes(
  given: Settings,
  format: string | undefined,
  as = 'markdown'
): string[] {
  const needs = (keys: string[], form: string): string[] =>
    keys
      .filter((key) => key in given && as !== form)
      .map((key) => `\`${key}\` has an effect only with \`as=${form}\`.`)
  return [
    ...unusedKeys(given, format),
    ...needs(forText, 'text'),
    ...needs(forMarkdown, 'markdown')
  ]
}
