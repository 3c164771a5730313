import {
  type Engine,
  type Message as EngineMessage,
  type Input,
  lintMessages
} from '@tidymark/engine'
import {keyOfMessage} from '@tidymark/report'
import type {Message} from './types.ts'

export function toPublic({
  ruleId,
  severity,
  line,
  column,
  endLine,
  endColumn,
  reason,
  fixable,
  unsafeFix
}: EngineMessage): Message {
  return {
    ruleId,
    severity,
    line,
    column,
    endLine,
    endColumn,
    reason,
    fixable,
    ...(unsafeFix && {unsafeFix})
  }
}

/** Fixes take time, so those of a text are worked out when the first is read. */
export function publicMessages(
  messages: readonly EngineMessage[],
  engine: Engine,
  input: Input
): Message[] {
  let fixes: Map<string, EngineMessage['fix']> | undefined
  return messages.map((message) => {
    const get = (): EngineMessage['fix'] => {
      fixes ??= new Map(
        lintMessages(engine, {...input, withFixes: true}).map((one) => [keyOfMessage(one), one.fix])
      )
      return fixes.get(keyOfMessage(message))
    }
    return message.fixable
      ? Object.defineProperty(toPublic(message), 'fix', {enumerable: true, get})
      : toPublic(message)
  })
}
