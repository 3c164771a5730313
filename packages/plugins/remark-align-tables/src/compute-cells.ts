// `compute` in a typed table: a cell that is right stays as typed.

import {computeColumns, decimalsByName, type Role} from '@tidymark/table/shape'
import type {Body, Settings} from '@tidymark/typed-table'
import type {TableRow} from 'mdast'
import {withCells} from './with-cell.ts'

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
  const width = header.children.length
  const titles = computed.flatMap(({name, column}) =>
    column >= width ? {column, text: name, isNew: true} : []
  )
  const withResults = (row: TableRow, line: number): TableRow =>
    withCells(
      row,
      computed.flatMap(({column, texts}) => {
        const text = isOpen(line, column) ? texts[line] : undefined
        const isNew = column >= width
        return text === undefined && !isNew ? [] : {column, text: text ?? '', isNew}
      })
    )
  return {
    header: withCells(header, titles),
    rows: rows.map(withResults),
    withCommas: new Map(computed.map(({column, hasDecimalComma}) => [column, hasDecimalComma]))
  }
}
