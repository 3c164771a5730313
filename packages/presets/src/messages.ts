// What the command line and the playground make of the messages on a file.
import {mendIt, rowGroup} from '@tidymark/remark-lint-rules'
import type {Severity} from '@tidymark/report'
import type {Root} from 'mdast'
import remarkLint from 'remark-lint'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'

export interface Message {
  ruleId: string
  severity: Severity
  line: number
  column: number
  reason: string
  isFixable?: boolean
  /** The same for the messages about one fault in the rows of one table. */
  group?: string | undefined
  /** The source line before the place, and from it. */
  excerpt?: [string, string] | undefined
}

const messageControl = unified().use(remarkLint)

/** Run the rules, and take their messages off the file. */
export function lint(
  rules: ((tree: Root, file: VFile) => void) | undefined,
  tree: Root,
  file: VFile
): VFileMessage[] {
  rules?.(tree, file)
  try {
    // Looking for `<!--lint disable-->` in the tree costs more than all the rules together.
    if (file.messages.length > 0 && /(<!--|\/\*)\s*lint\s/.test(String(file))) {
      messageControl.runSync(tree, file)
    }
  } catch (error) {
    // remark-lint throws on `<!-- lint this later -->`, which must not stop the formatting.
    if (!(error instanceof VFileMessage)) throw error
    Object.assign(error, {fatal: false, ruleId: 'invalid-directive'})
  }
  return file.messages.splice(0)
}

/** Messages as plain data, in the order of the text that they point into. */
export function toMessages(messages: VFileMessage[], text: string): Message[] {
  const plain = messages
    .map((message): Message => {
      const {ruleId, source, fatal, line, column, reason} = message
      // An unclosed JSX tag has its place only in the text, as in "(3:1-3:4)".
      const inReason = line ? undefined : /\((\d+):(\d+)[-)]/.exec(reason)
      return {
        ruleId: /mdx|acorn/.test(source ?? '') ? 'invalid-mdx' : (ruleId ?? source ?? 'plugin'),
        severity: fatal ? 'error' : fatal === false ? 'warning' : 'info',
        line: line ?? Number(inReason?.[1] ?? 1),
        column: column ?? Number(inReason?.[2] ?? 1),
        reason,
        isFixable: source === 'remark-lint' && reason.endsWith(mendIt),
        group: rowGroup.get(message),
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
