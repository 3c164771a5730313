// The settings that change the tree, and so also reach HTML.

import type {Source} from '@tidymark/document'
import type {Notice} from '@tidymark/report'
import {type Found, typedRow} from '@tidymark/typed-table'
import {isNumberColumn} from '@tidymark/values'
import type {Table, TableCell, TableRow} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import {arrangeBody} from './arrange-body.ts'

/** A copy of the table as its settings want it, or itself if it is so. Nothing after an invalid `sort`, `total` or `compute`. */
export function arrangeTable(found: Found, source: Source, notices: Notice[]): Table | undefined {
  const {table, settings} = found
  const {sort, total, compute, align, alignNumbers, fillRows} = settings
  if (
    !(sort || total || compute || align || alignNumbers || fillRows) ||
    table.children.length === 0
  )
    return table
  const [header, ...body] = arrangeBody(found, source, notices) ?? []
  if (!header) return
  const columns = header.children.length
  const isClear = (row: TableRow): boolean => !typedRow(row, columns, source)?.flaw

  const clear = body.filter(isClear)
  const sides = header.children.map((_, column) => {
    const wanted = align?.[align.length === 1 ? 0 : column]
    if (wanted) return wanted === 'none' ? null : wanted
    const isComputed = column >= (table.children[0]?.children.length ?? 0)
    const current = isComputed ? 'right' : (table.align?.[column] ?? null)
    if (current || !alignNumbers) return current
    return isNumberColumn(clear.map((row) => textOf(row.children[column]))) ? 'right' : null
  })
  const empty = (): TableCell => ({type: 'tableCell', children: []})
  const fill = (row: TableRow): TableRow =>
    fillRows && isClear(row) && row.children.length < columns
      ? {...row, children: header.children.map((_, column) => row.children[column] ?? empty())}
      : row
  const children = [header, ...body.map(fill)]
  const isSame =
    children.length === table.children.length &&
    children.every((row, index) => row === table.children[index]) &&
    sides.every((side, column) => side === (table.align?.[column] ?? null))
  return isSame ? table : {...table, align: sides, children}
}
