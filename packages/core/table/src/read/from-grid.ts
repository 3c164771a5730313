import {quote} from '@tidymark/report'
import {textOfCell} from '@tidymark/values'
import type {Cell} from '../model/cell.ts'
import {checkSize, type Data, padRow} from '../model/data.ts'
import {findHeader, footerNote, usedLength} from './find-header.ts'
import type {ReadOptions} from './options.ts'

/**
 * Make data of the rows of a spreadsheet or its export, which may have titles and empty rows.
 * `tooLong` throws, for a format in which a row can be longer than the header only by mistake.
 */
export function fromGrid(
  records: Cell[][],
  {skip, skipEnd, header: hasHeader = true}: ReadOptions,
  tooLong?: (record: number, width: number) => never
): Data {
  const {start, note} =
    hasHeader && skip === undefined
      ? findHeader(records.slice(0, 60).map((record) => record.map(textOfCell)))
      : {start: 0}
  const rows = records.slice(start).filter((record) => usedLength(record) > 0)
  // Trailing separators make columns that have nothing in them.
  const width = rows.reduce((most, row) => Math.max(most, usedLength(row)), 0)
  const header = hasHeader ? (rows.shift() ?? []) : padRow([], width)
  const long = rows.find((row) => usedLength(row) > header.length)
  if (long) tooLong?.(records.indexOf(long), header.length)
  checkSize(rows.length, width)
  const fit = (row: Cell[]): Cell[] =>
    row.length > width ? row.slice(0, width) : padRow(row, width)
  const notes = [
    note,
    skipEnd === undefined && (footerNote(records, start) ?? secondBlockNote(records, start))
  ]
  return {
    header: fit(header).map(textOfCell),
    rows: rows.map(fit),
    notes: notes.filter((text) => typeof text === 'string')
  }
}

/** People put a second table under the first, with a few empty rows between them. */
function secondBlockNote(records: Cell[][], start: number): string | undefined {
  const isEmpty = (line: number): boolean => usedLength(records[line] ?? []) === 0
  const line = records.findIndex(
    (_, at) =>
      at > start + 3 && isEmpty(at - 1) && isEmpty(at - 2) && !isEmpty(at) && !isEmpty(at - 3)
  )
  if (line === -1) return
  const end = records.findLastIndex((record) => usedLength(record) > 0) + 1
  return `The rows from ${quote(textOfCell(records[line]?.find(Boolean) ?? ''))} on stand apart, and were kept. To leave them out, set \`skipEnd=${end - line}\`.`
}

/** Without what `skip` and `skipEnd` name. Empty rows at the end do not count. */
export function withoutSkipped(records: Cell[][], {skip = 0, skipEnd = 0}: ReadOptions): Cell[][] {
  const end = records.findLastIndex((record) => usedLength(record) > 0) + 1
  return records.slice(skip, Math.max(0, end - skipEnd))
}
