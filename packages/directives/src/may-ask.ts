import {mayHoldConflict} from '@tidymark/report'
import {mayHoldDirective, mayHoldNearMiss} from './directive.ts'
import {directiveNames} from './names.ts'

// Prettier's comments only forbid work, and are common.
const asking = directiveNames.filter((name) => !name.startsWith('prettier-'))
const inAnyComment = new RegExp(String.raw`(?:<!--|\/\*)[\s>]*(?:${asking.join('|')})`)

/** If not, a build has nothing to carry out, drop or report among the comments of this Markdown or MDX. */
export function mayAskForWork(text: string): boolean {
  const hasComment = text.includes('<!--') || text.includes('/*')
  return (
    mayHoldConflict(text) ||
    (hasComment ? inAnyComment.test(text) || mayHoldNearMiss(text) : mayHoldDirective(text))
  )
}
