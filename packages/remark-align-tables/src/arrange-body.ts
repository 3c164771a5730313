import {rejectDirective} from '@tidymark/directives'
import {OptionError} from '@tidymark/options'
import {type Notice, report} from '@tidymark/report'
import type {Source} from '@tidymark/source'
import {DataError} from '@tidymark/table/model'
import {columnReadings, nameColumns} from '@tidymark/table/shape'
import type {Flaw, Found} from '@tidymark/typed-table'
import {findTotalRows, isNoRow, sortBody, typedRow} from '@tidymark/typed-table'
import type {TableRow} from 'mdast'
import {textAt, totalRow} from './total-row.ts'

/** The rows under the header, sorted and totalled by the text that a reader sees. */
export function arrangeBody(
  {table, settings, directive}: Found,
  source: Source,
  notices: Notice[]
): TableRow[] | undefined {
  const [header, ...body] = table.children
  const {sort, total, locale} = settings
  if (!(sort || total) || !header || !directive) return body
  const width = header.children.length
  const flawOf = (row: TableRow): Flaw | undefined => typedRow(row, width, source)?.flaw
  const isRow = (row: TableRow): boolean => !isNoRow(flawOf(row))
  // Text that the table swallowed stays under it.
  const all = body.slice(0, body.findLastIndex(isRow) + 1)
  const note = (text: string): void =>
    report(notices, 'info', 'guessed-data', directive.position, text)
  try {
    const names = nameColumns(header.children.map((_, column) => textAt(header, column)))
    const readingOf = columnReadings(settings.types, names, () => ({locale, note}))
    const isBoldAt = (row: TableRow, column: number): boolean =>
      row.children[column]?.children[0]?.type === 'strong'
    const whole = {rows: all, names, readingOf, textAt, isBoldAt}
    const totals = findTotalRows(whole, settings)
    const {last: typed, subtotals} = totals
    const rows = all.filter((row) => row !== typed)
    const sorted = sort ? sortBody(whole, sort, totals) : rows
    // In a row with a stray pipe, the numbers may be in the wrong columns.
    const isWhole = (row: TableRow): boolean =>
      !(total ? /^(runs-on|wrapped|extra-cells)$/ : /^(runs-on|wrapped)$/).test(
        flawOf(row)?.kind ?? ''
      )
    if (!all.every((row) => isRow(row) && isWhole(row))) {
      report(notices, 'warning', 'unsorted-table', directive.position, unclearRows)
      return body
    }
    if (typed && typed !== all.at(-1)) note(movedAbove)
    const counted = rows.filter((row) => !subtotals.has(row))
    const last =
      total && counted.length > 0 ? totalRow(counted, typed, settings, names, readingOf) : typed
    return sorted.concat(last ?? [], body.slice(all.length))
  } catch (error) {
    if (error instanceof DataError)
      report(notices, 'error', 'invalid-data', directive.position, error.message)
    else if (error instanceof OptionError) rejectDirective(notices, directive, error.message)
    else throw error
  }
}

const movedAbove =
  'The rows under the total go above it, and are counted. Put what is not to be counted under the table.'
const unclearRows =
  'Unexpected template tag, text, surplus cell or cell of several lines among the rows of this table, so it is not sorted or totalled. Fix that line, or remove `sort` and `total`.'
