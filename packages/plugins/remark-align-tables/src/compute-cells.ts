// `compute` in a typed table: a cell that is right stays as typed.

import {computeColumns, decimalsByName, type Role} from '@tidymark/table/shape'
import type {Body, Settings} from '@tidymark/typed-table'
import type {TableRow} from 'mdast'
import {withCell} from './with-cell.ts'

/** The header and rows with the computed cells right, of those that `isOpen`. */
export function computeCells(
  header: TableRow,
  {rows, names, textAt, readingOf}: Body<TableRow>,
  {compute = [], decimals, total, blank}: Settings,
  roleAt: (line: number) => Role,
  isOpen: (line: number, column: number) => boolean
): {header: TableRow; rows: TableRow[]; withCommas: Map<number, boolean>} {
  const computed = computeColumns(compute, {
    ...{header: names.all, height: rows.length, readingOf, roleAt, total, blank},
    cellAt: (line, column) => textAt(rows[line] as TableRow, column),
    decimalsOf: decimalsByName(decimals),
    isKept: true
  })
  const result = {header, rows: [...rows], withCommas: new Map<number, boolean>()}
  for (const {name, column, texts, hasDecimalComma} of computed) {
    const isNew = column >= header.children.length
    if (isNew) result.header = withCell(result.header, column, name)
    result.rows = result.rows.map((row, line) => {
      const text = isOpen(line, column) ? texts[line] : undefined
      return text === undefined && !isNew ? row : withCell(row, column, text ?? '', isNew)
    })
    result.withCommas.set(column, hasDecimalComma)
  }
  return result
}
