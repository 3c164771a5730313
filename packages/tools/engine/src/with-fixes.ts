// The fixes that are no step of formatting: the unsafe ones, and those of the user's own rules.

import {applyEdits, editsOfFixes} from '@tidymark/document'
import type {Fix} from '@tidymark/report'
import type {Engine} from './create-engine.ts'
import {parseEdited} from './edit-text.ts'
import {type Message, toMessages} from './messages.ts'
import {type Input, lint, type Result, withDocument} from './stages.ts'

export type Operation = (engine: Engine, input: Input) => Promise<Result>

/** One fix can bring another fault to light: a repaired table may have a short row. */
const mostRounds = 10

/** The text with the fixes made that `pick` takes from the messages of the engine's rules. */
export async function fixedText(
  engine: Engine,
  {path, text: typed, beforeData}: Input,
  pick: (message: Message) => Fix | undefined,
  withFixes = false
): Promise<string> {
  let text = typed
  for (let round = 0; round < mostRounds; round++) {
    let fixed = text
    await withDocument(engine, {path, text, withFixes, beforeData}, async (document) => {
      const fixes = toMessages(lint(engine, document), text, withFixes).flatMap(
        (message) => pick(message) ?? []
      )
      // A fix that reaches into an earlier one waits for the next round.
      const edited = applyEdits(text, editsOfFixes(fixes))
      if (edited !== text) parseEdited(engine, document, edited)
      fixed = edited
      return text
    })
    if (fixed === text) break
    text = fixed
  }
  return text
}

/** An operation that works on the text that the user's own rules give. With `reportsInput`, its messages stay about the typed text. */
export function withOwnFixes(operate: Operation, reportsInput: boolean): Operation {
  const withRules: Operation = async (engine, input) => {
    const text = await fixedText({...engine, lint: engine.ownRules}, input, ({fix}) => fix, true)
    if (text === input.text) return operate(engine, input)
    const result = await operate(engine, {...input, text, onParse: undefined})
    return reportsInput ? {...result, messages: (await operate(engine, input)).messages} : result
  }
  return (engine, input) => (engine.ownRules.length > 0 ? withRules : operate)(engine, input)
}
