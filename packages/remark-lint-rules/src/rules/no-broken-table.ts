import {blocksOf} from '@tidymark/directives'
import {splitRow} from '@tidymark/remark-align-tables/plan'
import {plural} from '@tidymark/report'
import {
  blankCode,
  childrenOf,
  countChildren,
  type Original,
  spanAt,
  typedText
} from '@tidymark/source'
import type {Nodes} from 'mdast'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'no-broken-table',
  description: 'Text that was meant as a table but does not render as one',
  options: {},
  create: () => (tree, file, source) => {
    const hasPipe = pipeFinder(source.text)
    /** How many columns the block before has, if it is a table or rows that were cut off from one. */
    const columnsOf = new Map<Nodes | undefined, number>()
    const blocks = blocksOf(
      tree,
      ({type, node, protection}) =>
        !protection &&
        (type === 'paragraph' || type === 'heading'
          ? hasPipe(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0)
          : type === 'table')
    )
    for (const {node, type, parent, index} of blocks) {
      if (type === 'table') columnsOf.set(node, countChildren(childrenOf(node)[0]))
      const start = node.position?.start
      const original = type !== 'table' && source.find(node)
      if (!original || !start) continue

      const lines = openLines(original)
      if (source.flavor.isOwnTable?.(lines)) continue
      const above = columnsOf.get(parent.children[index - 1])
      const problem =
        node.type === 'heading'
          ? underlinedRow(lines)
          : (badDelimiter(lines) ?? cutOffRows(lines, above) ?? bareRows(lines))
      if (!problem) continue
      if (above) columnsOf.set(node, above)
      const place =
        problem.line === 0 ? start : {line: start.line + problem.line, column: start.column}
      file.message(
        `Unexpected table that renders as a ${node.type} ${source.flavor.where}: ${problem.cause}`,
        {
          ancestors: [parent, node],
          place
        }
      )
    }
  }
})

/** The lines of a block, with code spans filled and protected lines left empty. */
function openLines(block: Original): string[] {
  const {text, ranges} = block.source
  const lineEnding = /\r\n?|\n|$/g
  lineEnding.lastIndex = block.start
  return typedText(block)
    .split(/\r\n?|\n/)
    .map((line) => {
      const start = lineEnding.lastIndex
      const end = lineEnding.exec(text)?.index ?? text.length
      // A range within one line, such as a formula, leaves that line a row.
      const isInRange = spanAt(ranges, start - 1) ?? spanAt(ranges, end)
      return isInRange ? '' : blankCode(line.trim(), 'x')
    })
}

/** Whether a range has a pipe. For ranges that come in order, the text is searched once. */
function pipeFinder(text: string): (start: number, end: number) => boolean {
  const pipe = /[|｜]/g
  let from = 0
  let next = -1
  return (start, end) => {
    if (start < from || start > next) {
      from = pipe.lastIndex = start
      next = pipe.test(text) ? pipe.lastIndex - 1 : text.length
    }
    return next < end
  }
}

interface Problem {
  line: number
  cause: string
}

const cellsOf = (line: string): string[] => splitRow(line.replaceAll('｜', '|'), 0, 0).cells
const isDelimiter = (line: string): boolean =>
  /^[-–—―−－=+:：|｜\s]+$/.test(line) && /[|｜]/.test(line) && /[-–—―−－=]/.test(line)

/** Pipes at both ends. `|x| + |y|` is math. */
function isRow(line: string): boolean {
  return (
    /^[|｜].*[|｜]$/.test(line) &&
    cellsOf(line).length > 1 &&
    !/^\|\S[^|]*\S?\|\s*[-+=<>≤≥*/·]/.test(line.replace(/\|-+(?=\|)/g, '|x'))
  )
}

function badDelimiter(lines: string[]): Problem | undefined {
  const index = lines.findIndex(isDelimiter)
  const [header = '', delimiter] = [lines[index - 1], lines[index]]
  if (!delimiter) {
    const line = lines.findIndex((own) =>
      /\|\s*\|(\s*:?-{3,}:?\s*\|){2}/.test(own.slice(own.indexOf('|') + 1))
    )
    return line === -1
      ? undefined
      : {line, cause: 'its rows are on one line. Put each row on a line of its own.'}
  }
  if (!/[|｜]/.test(header)) {
    const hasRows = /[|｜]/.test(lines[index + 1] ?? '')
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
  return {line: index - 1, cause}
}

function cutOffRows(lines: string[], columns: number | undefined): Problem | undefined {
  const [first = ''] = lines
  const fits = (line: string): boolean => cellsOf(line).length === columns
  const isCut =
    columns &&
    (isRow(first) ||
      (first.startsWith('|') && fits(first)) ||
      (lines.every(fits) && columns * lines.length > 2 && columns > 1))
  return isCut
    ? {line: 0, cause: 'a blank line cuts these rows off from the table above. Remove it.'}
    : undefined
}

function bareRows(lines: string[]): Problem | undefined {
  const [first = ''] = lines
  if (lines.length === 1 && isRow(first) && first.startsWith('| ') && cellsOf(first).length > 2) {
    return {
      line: 0,
      cause: 'this row stands alone. Move it into its table, or put a delimiter row under it.'
    }
  }
  const line = lines.findIndex((own, index) => isRow(own) && isRow(lines[index + 1] ?? ''))
  return line === -1
    ? undefined
    : {line, cause: 'it has no delimiter row. Put a row such as | --- | --- | under the header.'}
}

function underlinedRow(lines: string[]): Problem | undefined {
  const line = lines.length - 2
  return isRow(lines[line] ?? '')
    ? {line, cause: 'the line under the header has no pipes. Write it as | --- | --- |.'}
    : undefined
}
