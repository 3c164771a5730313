import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'

export type Severity = 'error' | 'warning' | 'info'

/** A transform's message, as data. */
export interface Notice {
  severity: Severity
  ruleId: string
  place: Point | Position | undefined
  reason: string
}

/** Add a notice. An error does not throw: the other work goes on. */
export function report(
  notices: Notice[],
  severity: Severity,
  ruleId: string,
  place: Notice['place'],
  reason: string
): void {
  notices.push({severity, ruleId, place, reason})
}

const fatal = {error: true, warning: false, info: undefined}

export function severityOf(message: Pick<VFileMessage, 'fatal'>): Severity {
  return message.fatal ? 'error' : message.fatal === false ? 'warning' : 'info'
}

export function putOnFile(file: VFile, notices: readonly Notice[]): void {
  if (notices.length === 0) return
  const earlier = messagesByKey(file)
  // A bad directive may be read twice, and one message about it is enough.
  const said = new Set(file.messages.map(({line, reason}) => `${line} ${reason}`))
  for (const {severity, ruleId, place, reason} of notices) {
    const {line, column} = (place && 'start' in place ? place.start : place) ?? {}
    if (ruleId === 'invalid-directive' && said.has(`${line} ${reason}`)) continue
    said.add(`${line} ${reason}`)
    // The lint preset may have said it already, and a build takes some faults more seriously.
    const twin = earlier.get(keyOfMessage({ruleId, line, column, reason}))
    if (twin) twin.fatal ||= fatal[severity] ?? twin.fatal
    else file.message(reason, {place, ruleId, source: 'tidymark'}).fatal = fatal[severity]
  }
}

type Said = Pick<VFileMessage, 'ruleId' | 'line' | 'column' | 'reason'>

/** The same for two messages that say the same. */
export function keyOfMessage({ruleId, line, column, reason}: Said): string {
  return `${ruleId} ${line} ${column} ${reason}`
}

export function messagesByKey({messages}: VFile): Map<string, VFileMessage> {
  return new Map(messages.map((message) => [keyOfMessage(message), message]))
}

/** The work cannot be done, for a reason that the user can fix. The command exits with 2. */
export class Failure extends Error {
  override name = 'Failure'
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

/** Replaces a stretch of a text. Offsets count UTF-16 code units, after any byte-order mark, and `end` is not replaced. */
export interface Edit {
  start: number
  end: number
  text: string
}

/** A way to fix what a message reports. Its edits are in order, and need no others. */
export interface Fix {
  title: string
  edits: Edit[]
}

/** Where a broken link leads, however it is spelled: to a file by its absolute path, or to an address that no file is known for. */
export type LinkTarget = ({file: string} | {address: string}) & {id?: string | undefined}

declare module 'vfile-message' {
  interface VFileMessage {
    /** Whether formatting fixes it. */
    fixable?: boolean
    /** What formatting does about it. This is worked out when it is first read. */
    readonly fix?: Fix | undefined
    /** A fix that changes the page, and so is only made when asked for. */
    unsafeFix?: Fix | undefined
  }
}
