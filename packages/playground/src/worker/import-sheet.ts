import {extensionOf, isMarkdownName, isMdxName} from '@tidymark/files/names'
import {readOptions} from '@tidymark/options'
import {type Data, DataError} from '@tidymark/table/model'
import {
  decodeText,
  detectFormat,
  formatOf,
  isZip,
  readData,
  readDeclarations,
  unusedKeys
} from '@tidymark/table/read'
import {importTable} from './document-tables.ts'
import type {Sheet} from './sheets.ts'

export interface Imported {
  sheet: Sheet
  notes: string[]
  alternatives: NonNullable<Data['alternatives']>
}

/** `keys` are those of reading, as they were typed. */
export async function importSheet(
  input: string | Uint8Array,
  name: string,
  keys: Record<string, string>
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
  const sheet = {rows: [header, ...rows], align: header.map(() => null), isMarkdown: false}
  return {sheet, notes: [...unusedKeys(options, format), ...notes], alternatives}
}
