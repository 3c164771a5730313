import {OptionError} from '@tidymark/options'
import {checkSize, type Data, DataError, padRow} from '../model/data.ts'
import {findHeader, usedLength} from './find-header.ts'
import type {ReadOptions} from './options.ts'
import {names, sniffDelimiter} from './sniff-delimiter.ts'
import {lineOf, splitRecords} from './split-records.ts'

/** Read CSV or TSV as spreadsheets and people save it. */
export function readDelimited(input: string, usual: string, options: ReadOptions): Data {
  const notes: string[] = []
  const declared = /^\s*"?sep=(.)"?[ \t,;]*(?:\n|$)/i.exec(input)
  // Lines that are no data are emptied, not cut, so that the others keep their numbers.
  const text = emptyLines(
    input,
    Math.max(options.skip ?? 0, declared?.[0].trimEnd().split('\n').length ?? 0)
  )
  const delimiter =
    options.delimiter === undefined ? declared?.[1] : readDelimiter(options.delimiter)
  const dialect = delimiter ? {delimiter, quotes: true} : sniffDelimiter(text, usual, notes)
  const records = splitRecords(text, dialect)

  const hasHeader = options.header ?? true
  const isGuessed = hasHeader && options.skip === undefined
  const start = isGuessed ? findHeader(records) : 0
  const titles = records.slice(0, start).filter((record) => usedLength(record) > 0)
  if (titles.length > 0) {
    const count = titles.length === 1 ? 'a title row' : `${titles.length} title rows`
    notes.push(
      `Skipped ${count} above the header, starting with "${titles[0]?.find(Boolean)?.slice(0, 40)}". If the header is elsewhere, set \`skip\` to the number of lines above it.`
    )
  }

  const rows = records.slice(start).filter((record) => usedLength(record) > 0)
  // Trailing separators make columns that have nothing in them.
  const width = rows.reduce((most, row) => Math.max(most, usedLength(row)), 0)
  const header = hasHeader ? (rows.shift() ?? []) : padRow([], width)
  const long = rows.find((row) => usedLength(row) > header.length)
  if (long) {
    throw new DataError(
      `Unexpected ${usedLength(long)} values in this row, expected ${header.length} as in the header. Put a value that contains the delimiter in double quotes.`,
      lineOf(text, dialect, records.indexOf(long))
    )
  }
  checkSize(rows.length, width)
  const fit = (row: string[]): string[] =>
    row.length > width ? row.slice(0, width) : padRow(row, width)
  return {header: fit(header), rows: rows.map(fit), notes}
}

export function readDelimiter(text: string): string {
  const delimiter =
    Object.keys(names).find((key) => names[key] === text) ?? (text === '\\t' ? '\t' : text)
  if (/^[^\w"\r\n]+$/.test(delimiter)) return delimiter
  throw new OptionError(
    `Unexpected \`${text}\` for \`delimiter\`, expected a character such as \`;\`, or comma, semicolon, tab or pipe.`
  )
}

function emptyLines(text: string, count: number): string {
  if (count === 0) return text
  const lines = text.split('\n')
  return lines.fill('', 0, count).join('\n')
}
