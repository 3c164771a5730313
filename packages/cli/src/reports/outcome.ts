import type {Message} from '@tidymark/presets/messages'
import type {Mode} from '../tidy-document.ts'

/** What became of one file. */
export interface Outcome {
  path: string
  changed: boolean
  changedLines: number
  messages: Message[]
  /** The work could not be done. */
  failed: boolean
}

export function failed(path: string, reason: string): Outcome {
  const message = {ruleId: 'failed', severity: 'error', line: 1, column: 1, reason} as const
  return {path, changed: false, changedLines: 0, messages: [message], failed: true}
}

export function isCheck(mode: Mode): boolean {
  return mode === 'check' || mode === 'diff'
}

/** A file's messages, with one for a change that no rule has reported. */
export function findingsOf({changed, messages}: Outcome, mode: Mode): Message[] {
  if (!changed || !isCheck(mode) || messages.some(({isFixable}) => isFixable)) return messages
  const reason = 'This file would change. `tidymark --write` mends it.'
  return [{ruleId: 'would-change', severity: 'warning', line: 1, column: 1, reason}, ...messages]
}

export function exitStatus(outcomes: readonly Outcome[], mode: Mode): number {
  if (outcomes.some(({failed}) => failed)) return 2
  const fails = ({severity}: Message): boolean =>
    severity === 'error' || (isCheck(mode) && severity === 'warning')
  return Number(outcomes.some((outcome) => findingsOf(outcome, mode).some(fails)))
}
