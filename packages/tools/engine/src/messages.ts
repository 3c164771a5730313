import {
  type Fix,
  type LinkTarget,
  type Notice,
  putOnFile,
  type Severity,
  severityOf
} from '@tidymark/report'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'

export interface Message {
  ruleId: string
  severity: Severity
  line: number
  column: number
  /** Just after what it is about. For a message about one point, that point. */
  endLine: number
  endColumn: number
  reason: string
  /** Formatting fixes it. */
  fixable: boolean
  /** What formatting does about it, if the host has asked for that. */
  fix?: Fix | undefined
  unsafeFix?: Fix | undefined
  /** The same for the messages about one fault in the rows of one table. */
  group?: string | undefined
  /** For a message about a broken link. The baseline records it. */
  target?: LinkTarget | undefined
  /** The source line before the place, and from it. */
  excerpt?: [string, string] | undefined
}

/** Messages as plain data, in the order of the text that they point into. */
export function toMessages(
  messages: (VFileMessage & {group?: string; target?: LinkTarget})[],
  text: string,
  withFixes = false
): Message[] {
  const plain = messages
    .map((message): Message => {
      const {ruleId, source, place, reason, group, target, ancestors} = message
      // An unclosed JSX tag has its place only in the text, as in "(3:1-3:4)".
      const inReason = message.line ? undefined : /\((\d+):(\d+)[-)]/.exec(reason)
      const line = message.line ?? Number(inReason?.[1] ?? 1)
      const column = message.column ?? Number(inReason?.[2] ?? 1)
      const end = place && 'end' in place ? place.end : undefined
      return {
        ruleId: /mdx|acorn/.test(source ?? '') ? 'invalid-mdx' : (ruleId ?? source ?? 'plugin'),
        severity: severityOf(message),
        line,
        column,
        endLine: end?.line ?? line,
        endColumn: end?.column ?? column,
        reason,
        fixable: message.fixable === true,
        fix: withFixes ? message.fix : undefined,
        unsafeFix: message.unsafeFix,
        group: group && `${ancestors?.[0]?.position?.start.line} ${group}`,
        target,
        excerpt: undefined
      }
    })
    .sort((a, b) => a.line - b.line || a.column - b.column)
  const last = plain.at(-1)?.line ?? 0
  const lines = last > 0 ? text.split(text.includes('\r') ? /\r\n?|\n/ : '\n', last) : []
  for (const message of plain)
    message.excerpt = excerptOf(lines[message.line - 1], message.column - 1)
  return plain
}

export function messagesOfNotices(notices: readonly Notice[], text: string): Message[] {
  const file = new VFile()
  putOnFile(file, notices)
  return toMessages(file.messages, text)
}

/** Returns undefined for an error that is no message about the text. */
export function messagesOfThrown(error: unknown, text: string): Message[] | undefined {
  if (!(error instanceof Error && 'reason' in error)) return
  return toMessages([Object.assign(error as VFileMessage, {fatal: true})], text)
}

/** Enough of a line to see the place in, cut between characters. */
function excerptOf(line: string | undefined, index: number): [string, string] | undefined {
  if (!line) return
  const before = charactersOf(line.slice(Math.max(0, index - 120), index))
  const after = charactersOf(line.slice(index, index + 200))
  const room = 100 - Math.min(before.length, 50)
  return [
    before.length > 50 ? `…${joined(before.slice(-49))}` : joined(before),
    after.length > room ? `${joined(after.slice(0, room - 1))}…` : joined(after)
  ]
}

const charactersOf = (text: string): string | string[] =>
  /[\uD800-\uDFFF]/.test(text) ? Array.from(text) : text
/** A copy: a slice would keep the whole document in memory. */
const joined = (characters: string | string[]): string =>
  typeof characters === 'string' ? ` ${characters}`.slice(1) : characters.join('')
