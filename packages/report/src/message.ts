import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'

export type Severity = 'error' | 'warning' | 'info'

const fatal = {error: true, warning: false, info: undefined}
const said = new WeakMap<VFile['messages'], Set<string>>()

/** Put a transform's message on the file. An error does not throw: the other work goes on. */
export function report(
  file: VFile,
  severity: Severity,
  ruleId: string,
  place: Point | Position | undefined,
  reason: string
): void {
  // Every plugin reads the ignore comments, and one message about a bad one is enough.
  const line = place && ('start' in place ? place.start.line : place.line)
  if (ruleId === 'invalid-directive') {
    const known = said.get(file.messages) ?? new Set()
    if (known.has(`${line} ${reason}`)) return
    said.set(file.messages, known.add(`${line} ${reason}`))
  }
  file.message(reason, {place, ruleId, source: 'tidymark'}).fatal = fatal[severity]
}

/** `toLocaleString` would load locale data, which costs more than checking a small file. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function plural(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** A user's text inside a message: in quotes, on one line, and short. */
export function quote(text: string): string {
  const characters = Array.from(text.slice(0, 200).replace(/\s+/g, ' ').trim())
  return `"${characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : characters.join('')}"`
}
