// The grid's table: reading one, reshaping it, and writing it out.

import {ReadData, readTable, Table} from '@tidymark/table/api'
import {parseInline} from '@tidymark/table/markdown'
import {type Cell, DataError, type Side, sortRows, textOfCell} from '@tidymark/table/model'
import {
  decodeText,
  detectFormat,
  formatOf,
  isMarkdownName,
  isMdxName,
  isZip,
  readData
} from '@tidymark/table/read'
import {escapeCell, escapePipes} from '@tidymark/table/render'
import {transposeCells} from '@tidymark/table/shape'
import {toString as textOf} from 'mdast-util-to-string'
import {openTable} from './document-tables.ts'

export interface Sheet {
  /** The first is the header. */
  rows: Cell[][]
  /** None: numbers to the right. */
  align: (Side | null)[]
  /** Its cells hold Markdown as typed, and not plain text. */
  isMarkdown: boolean
}

export type Output = 'aligned' | 'compact' | 'text' | 'html' | 'csv' | 'json'

export async function importSheet(
  input: string | Uint8Array,
  name = ''
): Promise<{sheet: Sheet; notes: string[]}> {
  const isWorkbook = typeof input !== 'string' && isZip(input)
  const {text, note} =
    typeof input === 'string'
      ? {text: input, note: undefined}
      : isWorkbook
        ? {text: ''}
        : decodeText(input)
  const format = isMarkdownName(name)
    ? 'markdown'
    : (formatOf(name.split('.').at(-1) ?? '') ?? detectFormat(text))
  if (format === 'markdown') {
    const {sheet, count} = await openTable({text, isMdx: isMdxName(name)}, 0)
    return {
      sheet,
      notes:
        count > 1
          ? [`This is the first of ${count} tables. For another, open the file as a document.`]
          : []
    }
  }
  const {header, rows, notes} = isWorkbook ? readData(input, 'xlsx') : readData(text, format)
  if (header.length === 0) throw new DataError('Unexpected data without rows or columns.')
  const sheet = {rows: [header, ...rows], align: header.map(() => null), isMarkdown: false}
  return {sheet, notes: note ? [note, ...notes] : notes}
}

/** What a spreadsheet put on the clipboard. It is text, also in a sheet of Markdown. */
export function readClipboard(text: string, isMarkdown: boolean): Cell[][] {
  const {rows} = readData(text, 'tsv', {header: false, delimiter: 'tab'})
  const alone = {isFirst: true, isLast: true, isAlone: true}
  const escaped = (cell: Cell): string =>
    textOfCell(cell)
      .split('\n')
      .map((line) => escapeCell(line, alone, ''))
      .join('\n')
  return isMarkdown ? rows.map((row) => row.map(escaped)) : rows
}

export function sortSheet(sheet: Sheet, column: number, isDescending: boolean): Sheet {
  const [header = [], ...rows] = sheet.rows
  const textAt = (row: Cell[], index: number): string => {
    const text = textOfCell(row[index] ?? '')
    return sheet.isMarkdown
      ? textOf(parseInline(text.replaceAll('\n', ' '), false, false), {includeHtml: false})
      : text
  }
  const names = header.map((_, index) => `c${index}`)
  return {
    ...sheet,
    rows: [
      header,
      ...sortRows(rows, names, [`${isDescending ? '-' : ''}c${column}`], textAt, () => ({}))
    ]
  }
}

export function transposeSheet(sheet: Sheet): Sheet {
  return {...sheet, rows: transposeCells(sheet.rows), align: sheet.rows.map(() => null)}
}

export function renderSheet({rows: cells, align, isMarkdown}: Sheet, output: Output): string {
  const asTyped = (cell: Cell): Cell => {
    const text = textOfCell(cell)
    return {text, typed: escapePipes(text).replaceAll('\n', '<br />')}
  }
  const [header = [], ...rows] = isMarkdown ? cells.map((row) => row.map(asTyped)) : cells
  const data = {header, rows, notes: [], columns: align.map((side) => ({align: side ?? undefined}))}
  const table = new Table(new ReadData(data))
  if (output === 'aligned' || output === 'compact') return table.toMarkdown({style: output})
  return (
    isMarkdown ? readTable(table.toMarkdown({style: 'compact'}), {format: 'markdown'}) : table
  ).render(output, {color: false})
}
