import {rejectDirective} from '@tidymark/directives'
import {OptionError} from '@tidymark/options'
import {report} from '@tidymark/report'
import type {Source} from '@tidymark/source'
import {sortRows} from '@tidymark/table/model'
import type {TableRow} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {VFile} from 'vfile'
import type {Found} from './find-tables.ts'
import {isNoRow} from './split-row.ts'
import {typedRow} from './typed-row.ts'

/** Sort the rows by the text that a reader sees. Returns `false` where the directive is invalid. */
export function sortTable(
  {table, settings, directive}: Found,
  source: Source,
  file: VFile
): boolean {
  const [header, ...body] = table.children
  if (!settings.sort || !header || !directive) return true
  const textAt = (row: TableRow, column: number): string =>
    textOf(row.children[column], {includeHtml: false})
  const isRow = (row: TableRow): boolean =>
    !isNoRow(typedRow(row, header.children.length, source)?.flaw)
  // Text that the table swallowed stays under it.
  const rows = body.slice(0, body.findLastIndex(isRow) + 1)
  const note = (text: string): void =>
    report(file, 'info', 'guessed-data', directive.position, text)
  try {
    const names = header.children.map((_, column) => textAt(header, column))
    const sorted = sortRows(rows, names, settings.sort, textAt, {locale: settings.locale, note})
    if (rows.every(isRow)) table.children = [header, ...sorted, ...body.slice(rows.length)]
    else report(file, 'warning', 'unsorted-table', directive.position, linesBetween)
    return true
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
    rejectDirective(file, directive, error.message)
    return false
  }
}

const linesBetween =
  'Unexpected template tag or text between the rows of this table, so it is not sorted. Remove that line, or `sort`.'
