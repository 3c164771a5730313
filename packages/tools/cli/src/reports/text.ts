import type {Message} from '@tidymark/engine'
import {isCheck, type Mode, type Outcome} from '@tidymark/project'
import {plural, withCommas} from '@tidymark/report'
import {terminalWidth} from '@tidymark/table/render'
import type {Flags} from '../flags.ts'
import {visible} from '../terminal.ts'
import {reasonWithHint} from './reason.ts'

const styles = {error: 31, warning: 33, info: 36, path: 1, faint: 2}

/** A report with more messages than this is a long one. */
const mostListed = 40

export interface TextReport {
  add(outcome: Outcome): void
  end(): void
  isLong(): boolean
}

/** The first files of a check wait until it is known whether the report is long, and so folded. */
export function startTextReport(
  mode: Mode,
  {quiet = false, verbose}: Flags,
  color: boolean,
  write: (text: string) => void
): TextReport {
  const waiting: Outcome[] = []
  let count = 0
  const isLong = (): boolean => count > mostListed
  const mayFold = isCheck(mode) && !verbose
  const end = (): void => {
    for (const outcome of waiting.splice(0))
      write(textReport(outcome, mode, quiet, color, mayFold && isLong()))
  }
  return {
    end,
    isLong,
    add(outcome) {
      waiting.push(outcome)
      count += outcome.messages.length
      if (!mayFold || isLong()) end()
    }
  }
}

/** A file's part of the report: what happens to it, and each message with its source line. */
export function textReport(
  {path, changed, changedLines, messages: all}: Outcome,
  mode: Mode,
  quiet: boolean,
  color: boolean,
  folds = false
): string {
  const isFolded = ({fixable, severity}: Message): boolean =>
    folds && changed && fixable && severity !== 'error'
  const messages = all.filter((message) => !isFolded(message))
  const paint = (style: keyof typeof styles, text: string): string =>
    color ? `\x1B[${styles[style]}m${text}\x1B[0m` : text
  // GitHub Actions takes a line that starts with `::` for a command.
  const name = visible(/^\s*::/.test(path) ? `./${path}` : path)
  const lines = joinRows(messages).flatMap((message) => {
    const {line, column, severity, ruleId} = message
    const head = `${paint('path', `${name}:${line}:${column}`)}  ${paint(severity, severity)}  ${visible(reasonWithHint(message))}  ${paint('faint', visible(ruleId))}`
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
    mode === 'check' || folds ? 'would change' : mode === 'write' && !quiet ? 'changed' : undefined
  const counts = new Map<string, number>()
  for (const {ruleId} of all.filter(isFolded)) counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1)
  const folded = Array.from(
    counts,
    ([ruleId, count]) => `  ${paint('faint', `${withCommas(count)} ${visible(ruleId)}`)}`
  ).join('')
  if (changed && verb)
    lines.unshift(`${paint('path', name)}  ${verb} (${plural(changedLines, 'line')})${folded}`)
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
