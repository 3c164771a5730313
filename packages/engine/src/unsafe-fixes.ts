import {applyEdits, editsOfFixes} from '@tidymark/source'
import type {Engine} from './create-engine.ts'
import {rewrite} from './operations.ts'
import {type Input, lint, type Result, withDocument} from './stages.ts'

/** One fix can bring another fault to light: a repaired table may have a short row. */
const mostRounds = 10

/** Run an operation on the text that the unsafe fixes give. Its messages stay about the text that it says. */
export async function withUnsafeFixes(
  engine: Engine,
  input: Input,
  operate: (engine: Engine, input: Input) => Promise<Result>
): Promise<Result> {
  let {text} = input
  for (let round = 0; round < mostRounds; round++) {
    const {messages} = await withDocument(
      engine,
      {path: input.path, text},
      async (document, findings) => {
        findings.lint = lint(engine, document)
        return text
      }
    )
    const fixes = messages.flatMap(({unsafeFix}) => unsafeFix ?? [])
    if (fixes.length === 0) break
    // A fix that reaches into an earlier one waits for the next round.
    text = applyEdits(text, editsOfFixes(fixes))
  }

  const result = await operate(engine, {...input, text})
  if (text === input.text || operate === rewrite) return result
  const {messages} = await operate(engine, input)
  return {
    ...result,
    messages: messages.map((message) => (message.unsafeFix ? {...message, fixable: true} : message))
  }
}
