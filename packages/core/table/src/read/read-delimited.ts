import {OptionError} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import type {Data} from '../model/data.ts'
import {usedLength} from './find-header.ts'
import {fromGrid} from './from-grid.ts'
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
    Math.max(options.skip ?? 0, declared?.[0].trimEnd().split('\n').length ?? 0),
    options.skipEnd ?? 0
  )
  const delimiter =
    options.delimiter === undefined ? declared?.[1] : readDelimiter(options.delimiter)
  const dialect = delimiter ? {delimiter, quotes: true} : sniffDelimiter(text, usual, notes)
  const records = splitRecords(text, dialect)
  const data = fromGrid(records, options, (record, width) => {
    throw new DataError(
      `Unexpected ${usedLength(records[record] ?? [])} values in this row, expected ${width} as in the header. Put a value that contains the delimiter in double quotes. If titles stand above the header, set \`skip\` to the number of their lines.`,
      lineOf(text, dialect, record)
    )
  })
  return {...data, notes: [...notes, ...data.notes]}
}

export function readDelimiter(text: string): string {
  const delimiter =
    Object.keys(names).find((key) => names[key] === text) ?? (text === '\\t' ? '\t' : text)
  if (/^[^\w"\r\n]+$/.test(delimiter)) return delimiter
  throw new OptionError(
    `Unexpected \`${text}\` for \`delimiter\`, expected a character such as \`;\`, or comma, semicolon, tab or pipe.`
  )
}

function emptyLines(text: string, atStart: number, atEnd: number): string {
  if (atStart + atEnd === 0) return text
  const lines = text.split('\n')
  const end = lines.findLastIndex((line) => /[^\s,;|"]/.test(line)) + 1
  return lines
    .fill('', 0, atStart)
    .slice(0, Math.max(0, end - atEnd))
    .join('\n')
}
