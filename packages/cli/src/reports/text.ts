import type {Message} from '@tidymark/engine'
import {plural, withCommas} from '@tidymark/report'
import {terminalWidth} from '@tidymark/table/render'
import {isCheck, type Mode} from '../run/mode.ts'
import {visible} from '../terminal.ts'
import type {Outcome} from './outcome.ts'

const styles = {error: 31, warning: 33, info: 36, path: 1, faint: 2}

/** A file's part of the report: what happens to it, and each message with its source line. */
export function textReport(
  {path, changed, changedLines, messages}: Outcome,
  mode: Mode,
  quiet: boolean,
  color: boolean
): string {
  const paint = (style: keyof typeof styles, text: string): string =>
    color ? `\x1B[${styles[style]}m${text}\x1B[0m` : text
  // GitHub Actions takes a line that starts with `::` for a command.
  const name = visible(/^\s*::/.test(path) ? `./${path}` : path)
  const lines = joinRows(messages).flatMap((message) => {
    const {line, column, severity, reason, ruleId} = message
    const head = `${paint('path', `${name}:${line}:${column}`)}  ${paint(severity, severity)}  ${visible(reason)}  ${paint('faint', visible(ruleId))}`
    const [text, mark] = showPlace(message) ?? []
    const gutter = String(line).padStart(5)
    return text === undefined
      ? head
      : [
          head,
          `${paint('faint', `${gutter} |`)} ${text}`,
          `${paint('faint', `${' '.repeat(gutter.length)} |`)} ${paint(severity, mark ?? '')}`
        ]
  })
  const verb =
    mode === 'check' ? 'would change' : mode === 'write' && !quiet ? 'changed' : undefined
  if (changed && verb)
    lines.unshift(`${paint('path', name)}  ${verb} (${plural(changedLines, 'line')})`)
  return lines.map((line) => `${line}\n`).join('') + (messages.length > 0 ? '\n' : '')
}

/** Three or more rows of a table with one fault get one message. */
function joinRows(messages: readonly Message[]): Message[] {
  const groups = new Map<string | undefined, Message[]>()
  for (const message of messages)
    if (message.group && !groups.get(message.group)?.push(message))
      groups.set(message.group, [message])
  return messages.flatMap((message) => {
    const group = groups.get(message.group) ?? []
    if (group.length < 3) return message
    if (group[0] !== message) return []
    const lines =
      group
        .slice(1, 11)
        .map(({line}) => line)
        .join(', ') + (group.length > 11 ? ', …' : '')
    const more = `${withCommas(group.length - 1)} more rows of this table have this fault, on lines ${lines}`
    return {...message, reason: `${message.reason} ${more}${group.length > 11 ? '' : '.'}`}
  })
}

/** The source line, and a mark under the place in it. */
function showPlace({excerpt}: Message): [string, string] | undefined {
  if (!excerpt) return
  const [before = '', after = ''] = excerpt.map((part) => visible(part.replaceAll('\t', ' ')))
  return [visible(before + after).trimEnd(), `${' '.repeat(terminalWidth(before))}^`]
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
  const fixable = messages.filter(({fixable}) => fixable).length
  const hint =
    fixable > 0
      ? `. --write would fix ${withCommas(fixable)} of them.`
      : changed.length > 0
        ? '. Run with --write to apply.'
        : ''
  return `${parts.join(', ')}${isCheck(mode) ? hint : ''}\n`
}

/** In place of the closing line, when a signal ends the run with `path` next in turn. */
export function stoppedLine(path: string, done: number, total: number): string {
  return `tidymark: Stopped before ${visible(path)}, with ${withCommas(done)} of ${plural(total, 'file')} done. Run again for the rest.\n`
}
