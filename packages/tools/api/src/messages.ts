import {
  type Engine,
  type Message as EngineMessage,
  type Input,
  lintMessages
} from '@tidymark/engine'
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
  const keyOf = ({ruleId, line, column, reason}: EngineMessage): string =>
    `${ruleId} ${line} ${column} ${reason}`
  let fixes: Map<string, EngineMessage['fix']> | undefined
  return messages.map((message) => {
    const get = (): EngineMessage['fix'] => {
      fixes ??= new Map(
        lintMessages(engine, {...input, withFixes: true}).map((one) => [keyOf(one), one.fix])
      )
      return fixes.get(keyOf(message))
    }
    return message.fixable
      ? Object.defineProperty(toPublic(message), 'fix', {enumerable: true, get})
      : toPublic(message)
  })
}
