// The settings that change the tree, and so also reach HTML.
import {rejectDirective} from '@tidymark/directives'
import {OptionError} from '@tidymark/options'
import {type Notice, report} from '@tidymark/report'
import type {Source} from '@tidymark/source'
import {isNumberColumn, sortRows} from '@tidymark/table/model'
import type {Table, TableCell, TableRow} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {Found} from './find-tables.ts'
import {isNoRow} from './split-row.ts'
import {typedRow} from './typed-row.ts'

/** A copy of the table as its settings want it, or itself if it is so. Nothing after an invalid `sort`. */
export function arrangeTable(found: Found, source: Source, notices: Notice[]): Table | undefined {
  const {table, settings} = found
  const {sort, align, alignNumbers, fillRows} = settings
  if (!(sort || align || alignNumbers || fillRows) || table.children.length === 0) return table
  const header = table.children[0] as TableRow
  const columns = header.children.length
  const body = sortedBody(found, source, notices)
  if (!body) return
  const isClear = (row: TableRow): boolean => !typedRow(row, columns, source)?.flaw

  const clear = body.filter(isClear)
  const sides = header.children.map((_, column) => {
    const wanted = align?.[align.length === 1 ? 0 : column]
    if (wanted) return wanted === 'none' ? null : wanted
    const current = table.align?.[column] ?? null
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
    children.every((row, index) => row === table.children[index]) &&
    sides.every((side, column) => side === (table.align?.[column] ?? null))
  return isSame ? table : {...table, align: sides, children}
}

/** The rows under the header, in the order of the text that a reader sees. */
function sortedBody(found: Found, source: Source, notices: Notice[]): TableRow[] | undefined {
  const {table, settings, directive} = found
  const [header, ...body] = table.children
  if (!settings.sort || !header || !directive) return body
  const textAt = (row: TableRow, column: number): string =>
    textOf(row.children[column], {includeHtml: false})
  const isRow = (row: TableRow): boolean =>
    !isNoRow(typedRow(row, header.children.length, source)?.flaw)
  // Text that the table swallowed stays under it.
  const rows = body.slice(0, body.findLastIndex(isRow) + 1)
  const note = (text: string): void =>
    report(notices, 'info', 'guessed-data', directive.position, text)
  try {
    const names = header.children.map((_, column) => textAt(header, column))
    const sorted = sortRows(rows, names, settings.sort, textAt, {locale: settings.locale, note})
    if (rows.every(isRow)) return sorted.concat(body.slice(rows.length))
    report(notices, 'warning', 'unsorted-table', directive.position, linesBetween)
    return body
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
    rejectDirective(notices, directive, error.message)
  }
}

const linesBetween =
  'Unexpected template tag or text between the rows of this table, so it is not sorted. Remove that line, or `sort`.'
