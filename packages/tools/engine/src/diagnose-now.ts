import {runSteps} from '@tidymark/document'
import {VFileMessage} from 'vfile-message'
import type {Engine} from './create-engine.ts'
import {messagesOfThrown} from './messages.ts'
import {withBusySteps} from './skip-idle-steps.ts'
import {type Input, lint, parse} from './stages.ts'

/** The messages of `diagnose` in unified's own form, for a caller that cannot wait. No other people's plugin runs. */
export function diagnoseNow(whole: Engine, input: Input): VFileMessage[] {
  const engine = withBusySteps(whole, input)
  if (!engine) return []
  try {
    const document = parse(engine, input)
    const found = lint(engine, document)
    runSteps(engine.steps.format.flat(), document)
    return [...found, ...document.file.messages]
  } catch (error) {
    const [thrown] = messagesOfThrown(error, input.text) ?? []
    if (!thrown) throw error
    const {reason, ruleId, line, column} = thrown
    const place = {line, column}
    return [
      Object.assign(new VFileMessage(reason, {place, ruleId, source: 'tidymark'}), {fatal: true})
    ]
  }
}
