import {rejectDirective} from '@tidymark/directives'
import {OptionError} from '@tidymark/options'
import {type Notice, report} from '@tidymark/report'
import type {Source} from '@tidymark/source'
import type {Reading} from '@tidymark/table/model'
import {DataError} from '@tidymark/table/model'
import {columnReadings, nameColumns, totalLinesOf} from '@tidymark/table/shape'
import type {Flaw, Found} from '@tidymark/typed-table'
import {findTotalRows, isNoRow, sortBody, typedRow} from '@tidymark/typed-table'
import type {TableRow} from 'mdast'
import {computeCells} from './compute-cells.ts'
import {textAt, totalRow} from './total-row.ts'

/** All rows, the header first. They are computed, sorted and totalled by the text that a reader sees. */
export function arrangeBody(
  {table, settings, directive}: Found,
  source: Source,
  notices: Notice[]
): TableRow[] | undefined {
  const [typedHeader, ...body] = table.children
  const {sort, total, compute, locale} = settings
  if (!(sort || total || compute) || !typedHeader || !directive) return table.children
  const width = typedHeader.children.length
  const flawOf = (row: TableRow): Flaw | undefined => typedRow(row, width, source)?.flaw
  const isRow = (row: TableRow): boolean => !isNoRow(flawOf(row))
  // Text that the table swallowed stays under it.
  const typedRows = body.slice(0, body.findLastIndex(isRow) + 1)
  const note = (text: string): void =>
    report(notices, 'info', 'guessed-data', directive.position, text)
  const refuse = (): TableRow[] => {
    report(notices, 'warning', 'unsorted-table', directive.position, unclearRows)
    return table.children
  }
  try {
    // In a row with a stray pipe, the numbers may be in the wrong columns.
    const flaws = total || compute ? /^(runs-on|wrapped|extra-cells)$/ : /^(runs-on|wrapped)$/
    const isClear = typedRows.every((row) => isRow(row) && !flaws.test(flawOf(row)?.kind ?? ''))
    const {
      header,
      rows: all,
      withCommas
    } = computeBody(typedHeader, typedRows, isClear ? settings : {...settings, compute: []}, note)
    const names = nameColumns(header.children.map((_, column) => textAt(header, column)))
    const readingOf = columnReadings(settings.types, names, (column) => ({
      locale,
      note,
      hasDecimalPoint: withCommas.has(column),
      hasDecimalComma: withCommas.get(column)
    }))
    const whole = {rows: all, names, readingOf, textAt, isBoldAt}
    if (!isClear && compute) return refuse()
    const totals = findTotalRows(whole, settings)
    const {last: typed, subtotals} = totals
    const rows = all.filter((row) => row !== typed)
    const sorted = sort ? sortBody(whole, sort, totals) : rows
    if (!isClear) return refuse()
    if (typed && typed !== all.at(-1)) note(movedAbove)
    const counted = rows.filter((row) => !subtotals.has(row))
    const totalled = (row: TableRow | undefined): TableRow | undefined =>
      total && counted.length > 0 ? totalRow(counted, row, settings, names, readingOf) : row
    let last = totalled(typed)
    // `Budget - Spent` in the last row follows the new totals, unless `total` names that column too.
    if (last && total && compute) {
      const again = computeCells(
        header,
        [...counted, last],
        settings,
        () => ({locale}),
        new Set([counted.length])
      )
      const fresh = totalled(again.rows.at(-1)) as TableRow
      last = names.all.every(
        (_, column) => textAt(fresh, column) === textAt(typed ?? fresh, column)
      )
        ? (typed ?? fresh)
        : fresh
    }
    return [header, ...sorted.concat(last ?? [], body.slice(all.length))]
  } catch (error) {
    if (error instanceof DataError)
      report(notices, 'error', 'invalid-data', directive.position, error.message)
    else if (error instanceof OptionError) rejectDirective(notices, directive, error.message)
    else throw error
  }
}

const isBoldAt = (row: TableRow, column: number): boolean =>
  row.children[column]?.children[0]?.type === 'strong'

/** With `total`, the last row is left for later: its operands may be out of date. */
function computeBody(
  header: TableRow,
  rows: TableRow[],
  settings: Found['settings'],
  note: (text: string) => void
): ReturnType<typeof computeCells> {
  if (!settings.compute?.length) return {header, rows, withCommas: new Map()}
  const names = nameColumns(header.children.map((_, column) => textAt(header, column)))
  const readingOf = (): Reading => ({locale: settings.locale, note})
  const cellAt = (line: number, column: number): string => textAt(rows[line] as TableRow, column)
  const totalLines = totalLinesOf(
    {height: rows.length, width: names.all.length, cellAt, readingOf},
    settings.totalLabel
  )
  const total = settings.total?.filter((item) => names.has(names.split(item)[0]))
  const {last} = findTotalRows({rows, names, readingOf, textAt, isBoldAt}, {...settings, total})
  if (last) totalLines.add(rows.indexOf(last))
  const result = computeCells(header, rows, settings, readingOf, totalLines)
  return total && last ? {...result, rows: result.rows.with(rows.indexOf(last), last)} : result
}

const movedAbove =
  'The rows under the total go above it, and are counted. Put what is not to be counted under the table.'
const unclearRows =
  'Unexpected template tag, text, surplus cell or cell of several lines among the rows of this table, so it is not sorted, totalled or computed. Fix that line, or remove `compute`, `sort` and `total`.'
