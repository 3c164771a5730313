import {
  type BareBlock,
  blankCode,
  countChildren,
  isComment,
  linesOf,
  nextText,
  type Original,
  readerOf,
  type Skim,
  spanAt
} from '@tidymark/document'
import {plural} from '@tidymark/report'
import {splitRow, typedRow} from '@tidymark/typed-table'
import type {Nodes, Table} from 'mdast'
import {defineRule, type Problem} from '../define-rule.ts'
import {repairDelimiter} from '../fix-rows.ts'

const pipe = /[|｜]/

export default defineRule({
  id: 'no-broken-table',
  readsTables: true,
  description: 'Text that was meant as a table but does not render as one',
  options: {},
  idleWhen: () => (skim) => !mayHaveFault(skim),
  create:
    () =>
    ({blocks, source}) => {
      const problems: Problem[] = []
      /** How many columns the block before has, if it is a table or rows that were cut off from one. */
      const columnsOf = new Map<Nodes | undefined, number>()
      for (const {node, type, parent, index, protection} of blocks) {
        if (protection) continue
        const before = parent.children[index - 1]
        const above = columnsOf.get(before)
        if (above && type !== 'paragraph' && isComment(node)) columnsOf.set(node, above)
        if (type === 'table') {
          const {children: rows} = node as Table
          const columns = countChildren(rows[0])
          const last = rows.at(-1)
          columnsOf.set(node, columns)
          if (last && typedRow(last, columns, source)?.flaw?.kind === 'runs-on')
            problems.push({reason: runsOn, ancestors: [node, last]})
        }
        const position = (type === 'paragraph' || type === 'heading') && node.position
        if (!position || !pipe.test(source.text.slice(position.start.offset, position.end.offset)))
          continue
        const original = source.find(node)
        const lines = original && openLines(original)
        if (!lines || readerOf(source.flavor)?.isOwnTable?.(lines)) continue

        const gap = before && isComment(before) ? 'a comment' : 'a blank line'
        const fault =
          type === 'heading'
            ? underlinedRow(lines)
            : (badDelimiter(lines) ?? cutOffRows(lines, above, gap) ?? bareRows(lines))
        // The dashes under a header that stands alone get the message.
        const next = fault?.isAlone && parent.children[index + 1]
        const below = next && source.find(next)
        if (!fault || (below && badDelimiter(openLines(below)))) continue
        if (above) columnsOf.set(node, above)
        const {line, column} = position.start
        const start = fault.line === 0 ? position.start : {line: line + fault.line, column}
        const reason = `Unexpected table that renders as a ${type} ${source.flavor.where}: ${fault.cause}`
        const unsafeFix = fault.hasWrongCount
          ? repairDelimiter(node, lines, fault.line + 1, source)
          : undefined
        problems.push({reason, ancestors: [parent, node], place: {...position, start}, unsafeFix})
      }
      return problems
    }
})

const runsOn =
  'Unexpected cell that runs on below its row: the table ends here, and the rest shows as text. Put the cell on one line, with <br> between its parts.'

/** Each fault has a line that starts with a pipe or has dashes, or stands under a table. */
function mayHaveFault({text, paragraphs, headings, tables}: Skim): boolean {
  const isOpen = ({start, end}: BareBlock): boolean =>
    text[start] === '|' && !text.slice(start, end).trimEnd().endsWith('|')
  if (tables.some((rows) => isOpen(rows.at(-1) as BareBlock))) return true
  const piped = [paragraphs, headings].flatMap((blocks) =>
    ['|', '｜'].flatMap((sign) => holding(sign, text, blocks))
  )
  if (piped.length === 0) return false
  const underTables = new Set(tables.map((rows) => nextText(text, rows.at(-1)?.end ?? 0)))
  const isSuspect = (line: string): boolean => /^[|｜]|---/.test(line) || isDelimiter(line)
  return (
    // A header's delimiter row comes after its end.
    tables.some((rows) => rows.length === 1) ||
    piped.some(
      ({start, end}) =>
        underTables.has(nextText(text, start)) ||
        text.lastIndexOf('-->', start) > (tables[0]?.[0]?.end ?? start) ||
        text
          .slice(start, end)
          .split(/[\r\n]/)
          .some((line) => isSuspect(line.replace(/^[\s>]+/, '')))
    )
  )
}

/** The blocks that have `sign` in them. No part of the text is searched twice. */
function holding(sign: string, text: string, blocks: readonly BareBlock[]): BareBlock[] {
  let next = text.indexOf(sign)
  if (next === -1) return []
  return blocks.filter(({start, end}) => {
    if (next !== -1 && next < start) next = text.indexOf(sign, start)
    return next !== -1 && next < end
  })
}

/** The lines of a block, with code spans filled and protected lines left empty. */
function openLines(block: Original): string[] {
  const {text, ranges} = block.source
  const lineEnding = /\r\n?|\n|$/g
  lineEnding.lastIndex = block.start
  return linesOf(block).map((line) => {
    const start = lineEnding.lastIndex
    const end = lineEnding.exec(text)?.index ?? text.length
    // A range within one line, such as a formula, leaves that line a row.
    const isInRange = spanAt(ranges, start - 1) ?? spanAt(ranges, end)
    return isInRange ? '' : blankCode(line.trim(), 'x')
  })
}

interface Fault {
  line: number
  cause: string
  /** The row of dashes under `line` has too many or too few cells. */
  hasWrongCount?: boolean
  isAlone?: boolean
}

const cellsOf = (line: string): string[] => splitRow(line.replaceAll('｜', '|'), 0).cells
const isDelimiter = (line: string): boolean =>
  /^[-–—―−－=+:：|｜\s]+$/.test(line) && pipe.test(line) && /[-–—―−－=]/.test(line)

/** Pipes at both ends. `|x| + |y|` is math. */
function isRow(line: string): boolean {
  return (
    /^[|｜].*[|｜]$/.test(line) &&
    cellsOf(line).length > 1 &&
    !/^\|\S[^|]*\S?\|\s*[-+=<>≤≥*/·]/.test(line.replace(/\|-+(?=\|)/g, '|x'))
  )
}

function badDelimiter(lines: string[]): Fault | undefined {
  const index = lines.findIndex(isDelimiter)
  const [header = '', delimiter] = [lines[index - 1], lines[index]]
  if (!delimiter) {
    const line = lines.findIndex((typed) =>
      /\|\s*\|(\s*:?-{3,}:?\s*\|){2}/.test(typed.slice(typed.indexOf('|') + 1))
    )
    return line === -1
      ? undefined
      : {line, cause: 'its rows are on one line. Put each row on a line of its own.'}
  }
  if (!pipe.test(header)) {
    const hasRows = pipe.test(lines[index + 1] ?? '')
    return hasRows
      ? {
          line: index,
          cause:
            'there is no header row straight above the dashes. Add one, or remove the blank line under it.'
        }
      : undefined
  }
  const [columns, dashes] = [cellsOf(header).length, cellsOf(delimiter).length]
  const cause = (header + delimiter).includes('｜')
    ? 'it has full-width pipes (｜). Type | in their place.'
    : /[^-:| \t]/.test(delimiter)
      ? `the row under the header has \`${/[^-:| \t]/.exec(delimiter)?.[0]}\`, expected only -, :, | and plain spaces. Retype that row.`
      : columns !== dashes
        ? `the header has ${plural(columns, 'cell')} and the row of dashes has ${dashes}. Give both the same number.`
        : cellsOf(delimiter).some((cell) => !/^:?-+:?$/.test(cell))
          ? 'a cell under the header is not a run of dashes. Write each as ---, :--- or ---:.'
          : 'it is taken for more of the text above. Put a blank line above it, and indent all its rows alike.'
  return {line: index - 1, cause, hasWrongCount: columns !== dashes && !header.includes('｜')}
}

function cutOffRows(lines: string[], columns: number | undefined, gap: string): Fault | undefined {
  const [first = ''] = lines
  const fits = (line: string): boolean => cellsOf(line).length === columns
  const isCut =
    columns &&
    (isRow(first) ||
      (first.startsWith('|') && fits(first)) ||
      (lines.every(fits) && columns * lines.length > 2 && columns > 1))
  return isCut
    ? {line: 0, cause: `${gap} cuts these rows off from the table above. Remove it.`}
    : undefined
}

function bareRows(lines: string[]): Fault | undefined {
  const [first = ''] = lines
  if (lines.length === 1 && isRow(first) && first.startsWith('| ')) {
    return {
      line: 0,
      isAlone: true,
      cause: 'this row stands alone. Move it into its table, or put a delimiter row under it.'
    }
  }
  const line = lines.findIndex((typed, index) => isRow(typed) && isRow(lines[index + 1] ?? ''))
  return line === -1
    ? undefined
    : {line, cause: 'it has no delimiter row. Put a row such as | --- | --- | under the header.'}
}

function underlinedRow(lines: string[]): Fault | undefined {
  const line = lines.length - 2
  return isRow(lines[line] ?? '')
    ? {line, cause: 'the line under the header has no pipes. Write it as | --- | --- |.'}
    : undefined
}
