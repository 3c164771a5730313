import type {Engine} from './create-engine.ts'
import {rewrite} from './operations.ts'
import type {Input, Result} from './stages.ts'
import {fixedText, type Operation} from './with-fixes.ts'

/** Run an operation on the text that the unsafe fixes give. Its messages stay about the text that it says. */
export async function withUnsafeFixes(
  engine: Engine,
  input: Input,
  operate: Operation
): Promise<Result> {
  const text = await fixedText(engine, input, ({unsafeFix}) => unsafeFix)
  const result = await operate(engine, {...input, text})
  if (text === input.text || operate === rewrite) return result
  const {messages} = await operate(engine, input)
  return {
    ...result,
    messages: messages.map((message) => (message.unsafeFix ? {...message, fixable: true} : message))
  }
}
