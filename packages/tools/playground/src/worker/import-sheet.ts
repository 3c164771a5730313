import {decodeText} from '@tidymark/files/decode-text'
import {extensionOf, isMarkdownName, isMdxName} from '@tidymark/files/names'
import {readOptions} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {type Cell, textOfCell} from '@tidymark/table/model'
import {
  detectFormat,
  formatOf,
  isZip,
  readData,
  readDeclarations,
  unusedKeys
} from '@tidymark/table/read'
import {importTable} from './document-tables.ts'
import {type Sheet, spellCell} from './sheets.ts'

export interface Imported {
  sheet: Sheet
  notes: string[]
  alternatives: {key: string; value: string}[]
}

/** `keys` are those of reading, and `markdown`, as they were typed. */
export async function importSheet(
  input: string | Uint8Array,
  name: string,
  {markdown, ...keys}: Record<string, string>
): Promise<Imported> {
  const options = readOptions(
    readDeclarations,
    Object.entries(keys).filter(([, text]) => text),
    'Import'
  )
  const decode = (): {text: string; note?: string} =>
    typeof input === 'string' ? {text: input} : decodeText(input, options.encoding)
  const isWorkbook = typeof input !== 'string' && isZip(input)
  const format =
    options.format ??
    (isWorkbook
      ? 'xlsx'
      : isMarkdownName(name)
        ? 'markdown'
        : (formatOf(extensionOf(name)) ?? detectFormat(decode().text)))
  if (format === 'xml') throw new DataError('Unexpected XML. Convert it to CSV or JSON first.')
  if (format === 'markdown') {
    const {text, note} = decode()
    const {sheet, notes} = await importTable({text, isMdx: isMdxName(name)}, options.index)
    return {
      sheet,
      notes: [...(note ? [note] : []), ...unusedKeys(options, format), ...notes],
      alternatives: []
    }
  }
  if (format === 'xlsx' && typeof input === 'string')
    throw new DataError('A workbook is a file. Use "Open a file".')
  const {header, rows, notes, alternatives = []} = readData(input, format, options)
  if (header.length === 0) throw new DataError('Unexpected data without rows or columns.')
  const isMarkdown = markdown === 'true'
  const sheet: Sheet = {rows: [header, ...rows], align: header.map(() => null), isMarkdown}
  const imported = {sheet, notes: [...unusedKeys(options, format), ...notes], alternatives}
  const markupOf = (cell: Cell): string | undefined =>
    typeof cell === 'string' ? undefined : cell.markup
  if (isMarkdown && (format === 'html' || format === 'xlsx')) {
    const spell = (cell: Cell): string => markupOf(cell) ?? spellCell(textOfCell(cell), sheet)
    return {...imported, sheet: {...sheet, rows: sheet.rows.map((row) => row.map(spell))}}
  }
  if (markdown || !sheet.rows.some((row) => row.some(markupOf))) return imported
  return {
    sheet,
    notes: [
      ...imported.notes,
      'Links, code and emphasis in the cells are left out. To keep them, set `markdown`.'
    ],
    alternatives: [{key: 'markdown', value: 'true'}, ...alternatives]
  }
}
