import {plural, withCommas} from '@tidymark/report'
import {visible} from './terminal.ts'
import type {Message, Mode} from './tidy-document.ts'

/** What became of one file. */
export interface Outcome {
  path: string
  changed: boolean
  changedLines: number
  messages: Message[]
  /** The work could not be done. */
  failed: boolean
}

export function jsonReport(outcomes: readonly Outcome[]): string {
  const entries = outcomes
    .filter(({changed, messages}) => changed || messages.length > 0)
    .map(({path, changed, messages}) => ({path, changed, messages}))
  return `${JSON.stringify(entries, undefined, 2)}\n`
}

/** A line for each message, and one that says what happens to the file. */
export function textReport(
  {path, changed, changedLines, messages}: Outcome,
  mode: Mode,
  quiet: boolean
): string {
  const lines = messages.map(
    ({line, column, severity, reason, ruleId}) =>
      `${path}:${line}:${column}  ${severity}  ${reason}  ${ruleId}`
  )
  const size = plural(changedLines, 'line')
  if (changed && mode === 'check') lines.unshift(`${path}  would change (${size})`)
  if (changed && mode === 'write' && !quiet) lines.unshift(`${path}  changed (${size})`)
  return lines.map((line) => `${visible(line)}\n`).join('')
}

/** Such as `12 of 340 files changed (58 lines), 3 warnings`. */
export function closingLine(outcomes: readonly Outcome[], total: number, mode: Mode): string {
  const changed = outcomes.filter((outcome) => outcome.changed)
  const lines = changed.reduce((sum, {changedLines}) => sum + changedLines, 0)
  const messages = outcomes.flatMap((outcome) => outcome.messages)
  const verb = mode === 'build' ? 'built' : mode === 'write' ? 'changed' : 'would change'
  const parts = [
    `${withCommas(changed.length)} of ${plural(total, 'file')} ${verb}${lines > 0 ? ` (${plural(lines, 'line')})` : ''}`
  ]
  for (const severity of ['error', 'warning']) {
    const count = messages.filter((message) => message.severity === severity).length
    if (count > 0) parts.push(plural(count, severity))
  }
  const hint =
    changed.length > 0 && (mode === 'check' || mode === 'diff')
      ? '. Run with --write to apply.'
      : ''
  return `${parts.join(', ')}${hint}\n`
}

export function exitStatus(outcomes: readonly Outcome[], mode: Mode): number {
  if (outcomes.some(({failed}) => failed)) return 2
  const isStrict = mode === 'check' || mode === 'diff'
  const fails = ({severity}: Message): boolean =>
    severity === 'error' || (isStrict && severity === 'warning')
  return Number(
    outcomes.some(({changed, messages}) => (isStrict && changed) || messages.some(fails))
  )
}
