// The cells of a pasted or selected text.
import {Failure, plural, quote} from '@tidymark/report'
import {type Cell, textOfCell} from '@tidymark/table/model'
import {detectFormat, readData, splitRecords} from '@tidymark/table/read'
import {readPaste} from '@tidymark/typed-table/paste'

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/).filter((line) => line.trim())

/** The commas of `Oakes, Ada` and `1,200` belong to the text. */
const hasFields = (line = ''): boolean => /[\t,;]/.test(line.replace(/[,;] |(?<=\d),(?=\d)/g, ''))

/** The comma, semicolon or tab of which each line has as many. Prose has commas too, but not as many in each line. */
function dividerOf(text: string): string | undefined {
  const lines = linesOf(text.replace(/"[^"]*"/g, '""')).slice(0, 200)
  return [...'\t;,'].find(
    (mark) =>
      lines[0]?.includes(mark) && new Set(lines.map((line) => line.split(mark).length)).size === 1
  )
}

/** As `dividerOf`, for data whose lines differ in length: the mark is in the header, and in most lines. */
function looseDividerOf(text: string): string | undefined {
  const lines = linesOf(text.replace(/"[^"]*"/g, '""')).slice(0, 200)
  const isCommon = (mark: string): boolean | undefined =>
    lines[0]?.includes(mark) &&
    lines.filter((line) => line.includes(mark)).length > lines.length / 2
  return dividerOf(text) ?? (hasFields(lines[0]) ? [...'\t;,'].find(isCommon) : undefined)
}

const mostTitleLines = 5

/** The lines of a selection that stand above its data, such as a title. */
export function titleOf(text: string): string {
  const lines = text.split(/(?<=\n|\r(?!\n))/, mostTitleLines + 1)
  const title = lines.slice(0, Math.max(0, lines.findIndex(hasFields))).join('')
  const data = text.slice(title.length)
  return !dividerOf(text) && linesOf(data).length > 1 && looseDividerOf(data) ? title : ''
}

/** Whether a selection may be CSV, TSV or JSON. */
export function looksLikeData(text: string): boolean {
  const format = detectFormat(text)
  const data = text.slice(titleOf(text).length)
  return (
    format.startsWith('json') ||
    (format === 'csv' && linesOf(data).length > 1 && looseDividerOf(data) !== undefined)
  )
}

/** The header first. No title is guessed, and no empty row or column of a spreadsheet is dropped. */
export function cellsOf(
  text: string,
  origin: 'paste' | 'selection'
): {rows: string[][]; note?: string} {
  const copied = readPaste(text)
  const width = copied[0]?.length ?? 0
  // A first cell such as `[1]` or `{a}` does not make JSON of a spreadsheet.
  if (width > 1 && copied.every(({length}) => length === width)) return {rows: copied}
  const format = detectFormat(text)
  if (format === 'markdown') throw new Failure('This text is a Markdown table already.')
  if (format !== 'csv') {
    const {header, rows} = readData(text, format, {})
    return {rows: [header, ...rows].map((row: Cell[]) => row.map(textOfCell))}
  }
  const [header = ''] = linesOf(text)
  if (text.includes('\t') || (origin === 'paste' && !hasFields(header))) return {rows: copied}
  // A paste with uneven commas may well be one column of a spreadsheet.
  const delimiter = origin === 'paste' ? dividerOf(text) : looseDividerOf(text)
  if (!delimiter) return {rows: copied, ...(/[,;]/.test(header) && {note: oneColumn})}
  const rows = splitRecords(text.trim().replace(/\r\n?/g, '\n'), {delimiter, quotes: true})
  const expected = rows[0]?.length ?? 0
  const shown = (row: string[]): string => quote(row.join(delimiter))
  const long = rows.find((row) => row.slice(expected).some(Boolean))
  if (long)
    throw new Failure(
      `Unexpected ${long.length} cells in the row ${shown(long)}, expected ${expected} as in the header. Put a cell that has \`${delimiter}\` in double quotes.`
    )
  const short = rows.filter((row) => row.length < expected && row.some(Boolean))
  return {
    rows: rows.map((row) => row.slice(0, expected)),
    ...(short[0] && {
      note: `Added empty cells to ${plural(short.length, 'row')} with fewer cells than the header. The first is ${shown(short[0])}.`
    })
  }
}

const oneColumn =
  'The table has one column, because the lines differ in their number of commas or semicolons. To split the lines, give each line as many as the header has.'
