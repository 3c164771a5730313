// Cells that span rows or columns, in HTML and in workbooks.

import {textOfCell} from '@tidymark/values'
import {type Cell, withStyle} from '../model/cell.ts'
import {checkSize, padRow} from '../model/data.ts'

/** The rows and columns that a cell covers. `bottom` and `right` are the first that it does not. */
export interface Merge {
  top: number
  left: number
  bottom: number
  right: number
}

/** A cell over several rows belongs to each of them. One over several columns stands in the first. */
export function repeatDown(records: Cell[][], merges: readonly Merge[]): void {
  const hasOwnCell = records.map((record) => record.some(Boolean))
  let cells = 0
  for (const merge of merges) {
    const {top, left, bottom} = merge
    const cell = records[top]?.[left]
    if (!cell || bottom - top < 2) continue
    const shared = {...withStyle(cell, {}), span: merge}
    for (const [offset, record] of records.slice(top, bottom).entries()) {
      // Some sheets merge all cells of a record over two rows, to make it taller.
      if (!hasOwnCell[top + offset]) continue
      cells += Math.max(1, left + 1 - record.length)
      checkSize(records.length, Math.floor(cells / records.length))
      padRow(record, left)[left] = shared
    }
  }
}

/** A row with each of its merged cells in all the columns that it covers. */
export function spreadAcross(
  records: readonly Cell[][],
  merges: readonly Merge[],
  line: number
): Cell[] {
  const row = [...(records[line] ?? [])]
  const width = records.slice(line, line + 60).reduce((most, {length}) => Math.max(most, length), 0)
  for (const {top, left, bottom, right} of merges) {
    const cell = top <= line && line < bottom && records[top]?.[left]
    if (cell) padRow(row, Math.min(right, width)).fill(cell, left, right)
  }
  return row
}

/** `Time` over `min` and `max` gives `Time min` and `Time max`. */
export function joinHeader(
  records: readonly Cell[][],
  merges: readonly Merge[],
  lines: readonly number[]
): string[] {
  const rows = lines.map((line) => spreadAcross(records, merges, line))
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  return padRow([], width).map((_, column) =>
    rows
      .map((row) => row[column] ?? '')
      // A cell over both rows is one object, and two cells with one text are two words.
      .filter((cell, index, all) => cell && (typeof cell === 'string' || cell !== all[index - 1]))
      .map(textOfCell)
      .join(' ')
  )
}
