// `compute` in a typed table: a cell that is right stays as typed.

import type {Reading} from '@tidymark/table/model'
import {computeColumns, decimalsByName} from '@tidymark/table/shape'
import type {Settings} from '@tidymark/typed-table'
import type {TableRow} from 'mdast'
import {textAt, withText} from './total-row.ts'

/** The header and rows with the computed cells right. `totalLines` are those of `rows` that are totals of others. */
export function computeCells(
  header: TableRow,
  rows: readonly TableRow[],
  {compute = [], decimals, total}: Settings,
  readingOf: (column: number) => Reading,
  totalLines: ReadonlySet<number>
): {header: TableRow; rows: TableRow[]; withCommas: Map<number, boolean>} {
  const computed = computeColumns(compute, {
    header: header.children.map((_, column) => textAt(header, column)),
    height: rows.length,
    cellAt: (line, column) => textAt(rows[line] as TableRow, column),
    readingOf,
    totalLines,
    total,
    decimalsOf: decimalsByName(decimals),
    isKept: true
  })
  const result = {header, rows: [...rows], withCommas: new Map<number, boolean>()}
  for (const {name, column, texts, hasDecimalComma} of computed) {
    if (column >= header.children.length) result.header = withCell(result.header, column, name)
    result.rows = result.rows.map((row, line) =>
      withCell(row, column, texts[line] ?? textAt(row, column), column >= header.children.length)
    )
    result.withCommas.set(column, hasDecimalComma)
  }
  return result
}

function withCell(row: TableRow, column: number, text: string, isNew = false): TableRow {
  if (textAt(row, column).trim() === text.trim() && !isNew) return row
  const children = Array.from({length: Math.max(row.children.length, column + 1)}, (_, index) =>
    index === column
      ? withText(row.children[index], text)
      : (row.children[index] ?? withText(undefined, ''))
  )
  return {...row, children}
}
