import {DataError} from '@tidymark/report'
import {parse} from '#csv-parse'

export interface Dialect {
  delimiter: string
  /** Plain TSV has no quoting: `"Hi" she said` is just text there. */
  quotes: boolean
}

/** The records of delimited text. An empty line is a record of one empty value. */
export function splitRecords(text: string, dialect: Dialect, most?: number): string[][] {
  // Without a quote in sight, every delimiter and line ending means what it says.
  if (!dialect.quotes || !text.includes('"')) {
    return text.split('\n', most).map((line) => line.split(dialect.delimiter).map((v) => v.trim()))
  }
  try {
    return parse(text, {...parserOptions(dialect), ...(most && {to: most})})
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && 'records' in error)) throw error
    const isOpen = error.code === 'CSV_QUOTE_NOT_CLOSED'
    const line =
      isOpen || !('lines' in error) ? lineOf(text, dialect, Number(error.records)) : error.lines
    throw new DataError(
      isOpen
        ? 'Unexpected quote that never closes, expected a closing `"`. Write `""` for a quote inside a quoted value.'
        : 'Unexpected text after a closing quote, expected a delimiter. Write `""` for a quote inside a quoted value.',
      Number(line)
    )
  }
}

/** The line that a record starts on. Only messages need it, so it is found again on demand. */
export function lineOf(text: string, dialect: Dialect, record: number): number {
  if (record === 0) return 1
  const values = splitRecords(text, dialect, record).flat()
  return 1 + record + values.reduce((sum, value) => sum + value.split('\n').length - 1, 0)
}

function parserOptions({delimiter}: Dialect): Record<string, string | boolean> {
  return {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    // The inch mark in `5" nail` opens nothing.
    relax_quotes: true,
    trim: true
  }
}
