// What can be told from a text without parsing it. Each of these may say yes in vain, and never says no wrongly.
import {mayHoldConflict} from '@tidymark/report'
import {directiveNames} from './names.ts'
import {nearestDirective} from './near-miss.ts'

const namesWithout = (part: string): string =>
  directiveNames.filter((name) => !name.includes(part)).join('|')
const asksInMarkdown = new RegExp(String.raw`<!--[\s>]*(?:${namesWithout('-ignore')})`)
// Prettier's comments only forbid work, and are common.
const asksInAnyComment = new RegExp(String.raw`(?:<!--|\/\*)[\s>]*(?:${namesWithout('prettier-')})`)
const asksInLeaf = new RegExp(`::(?:${namesWithout('prettier-')})`)
/** In Markdown, a comment at the margin starts a block or a line of HTML. MDX has no such rule. */
const stray = new RegExp(
  String.raw`(?:<!--(?<!^ {0,3}<!--)|\{\s*\/\*)[\s>]*(?:${directiveNames.join('|')}|lint\s)`,
  'm'
)
/** An ignore comment that shares its line with what follows it. */
const followed = /<!--\s*(?:\w+-ignore|lint\s)[^\r\n<>]*>[ \t]*\S/

/** If not, no comment in this Markdown asks for any work or gets a message. Ignore comments only take work away. */
export function mayHoldDirective(text: string): boolean {
  return text.includes('<!--')
    ? asksInMarkdown.test(text) || mayHoldNearMiss(text) || stray.test(text) || followed.test(text)
    : text.includes('omit-section')
}

/** If not, no paragraph, heading or table of this text has a directive in it. */
export function mayHoldStray(text: string): boolean {
  return stray.test(text)
}

/** If not, no comment of this text nearly spells a directive. */
export function mayHoldNearMiss(text: string): boolean {
  if (text.includes('omit-section')) return true
  for (const [, start = ''] of text.matchAll(
    /(?:<!--|\{\s*\/\*)[\s>]*((?:(?!-->|\*\/).){0,200})/gs
  ))
    if (!isName(start.split(/\s/, 1)[0]) && nearestDirective(start)) return true
  return false
}

const isName = (word: string | undefined): boolean => directiveNames.some((name) => name === word)

/** If not, a build has nothing to carry out, drop or report among the directives and comments of this Markdown or MDX. */
export function mayAskForWork(text: string): boolean {
  const hasComment = text.includes('<!--') || text.includes('/*')
  return (
    mayHoldConflict(text) ||
    asksInLeaf.test(text) ||
    (hasComment ? asksInAnyComment.test(text) || mayHoldNearMiss(text) : mayHoldDirective(text))
  )
}
