// The rows that look like totals, though nothing declares them.
import {textOfCell} from '../model/index.ts'
import {deduction, type Label, remark} from './labels.ts'
import {linesIn, type NumberColumn} from './number-column.ts'
import type {Look, Rows} from './rows.ts'
import type {Table} from './table.ts'

const indent = /^(?:[\u00A0\u2002\u2003\u3000↳⤷└├│→]|[-–—•·] |(?:of which|thereof|davon|dont)\b)/i

export const hasWord = (look: Look | undefined): boolean =>
  look === 'ends in word' || look === 'has word'

export const isIndented = (rows: Rows, line: number, label: Label | undefined): boolean =>
  label !== undefined &&
  label.column !== -1 &&
  indent.test(textOfCell(rows.cellAt(line, label.column)))

export const hasBoldLabel = (rows: Rows, line: number, {column}: Label): boolean =>
  column !== -1 && rows.isBoldAt(line, column)

/** `lines` are the undeclared rows that are more than a heading, and `columns` those to total. */
export function findLooks(
  rows: Rows,
  labels: readonly Label[],
  lines: readonly number[],
  columns: readonly number[],
  isAveraged: boolean
): Map<number, Look> {
  const labelAt = (line: number): Label => labels[line] as Label
  const looks = new Map<number, Look>()
  const mark = (look: Look, test: (line: number) => boolean): void => {
    const marked = lines.filter(test)
    // Where nearly all rows are so, it is the table's style.
    if (marked.length <= lines.length * 0.75) for (const line of marked) looks.set(line, look)
  }
  const isChild = (line: number): boolean => isIndented(rows, line, labels[line])
  mark('parent', (line) => isChild(line + 1) && !isChild(line))
  const hasLabel = (line: number | undefined): boolean => Boolean(labels[line ?? -1]?.text)
  mark('no label', (line) => line === lines.at(-1) && !hasLabel(line) && hasLabel(lines.at(-2)))
  mark('bold', (line) => hasBoldLabel(rows, line, labelAt(line)))
  for (const column of columns) mark('bold', (line) => rows.isBoldAt(line, column))
  for (const line of lines) {
    const {look} = labelAt(line)
    // Among items that are summed, "Average" is a rating.
    if (look === 'average' && !isAveraged && line !== lines.at(-1)) continue
    if (look === 'all' && looks.has(line)) continue
    if (look) looks.set(line, look)
  }
  return looks
}

/** A typed row under the total is a new item, unless its label or its number says otherwise. In data, none is new. */
export function markRowsUnder(
  {rows, labelAt, declared, columns}: Table,
  total: number,
  looks: Map<number, Look>
): void {
  const under = linesIn({from: total + 1, to: rows.height}, (line) => !declared.isHeading(line))
  for (const [index, line] of under.entries()) {
    const label = labelAt(line)
    const isRest = columns.some(({units}) => {
      const [all = 0n, taken = 0n] = [units[total], units[under[index - 1] ?? -1]]
      return taken !== 0n && [all - taken, taken - all].includes(units[line] as bigint)
    })
    const isWorded = label.isStatistic || deduction.test(label.text) || remark.test(label.text)
    if (label.look === 'average') looks.set(line, 'average')
    else if (rows.origin === 'data' || isRest || isWorded || isIndented(rows, line, label))
      looks.set(line, looks.get(line) ?? 'under')
  }
}

/** Whether a row could be the sum of the others by its size. "All hands" is a room. */
export function isLargest(column: NumberColumn, line: number, lines: readonly number[]): boolean {
  const own = column.units[line] as bigint
  return lines.length > 2 && lines.every((at) => at === line || (column.units[at] as bigint) < own)
}
