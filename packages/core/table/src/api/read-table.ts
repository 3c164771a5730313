import {decodeText} from '@tidymark/files/decode-text'
import {checkOptions, type Given, option} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {markdownReader} from '#markdown'
import type {Data} from '../model/index.ts'
import {
  detectFormat,
  formatNames,
  formatOf,
  isZip,
  type Reader,
  readData,
  readDeclarations,
  unusedKeys
} from '../read/index.ts'
import {ReadData} from './from-cells.ts'
import {Table} from './table.ts'
import type {ReadOptions} from './types.ts'

export const sourceDeclarations = {
  ...readDeclarations,
  readers: option.callbacks<Reader>('More formats')
}

/** A table from data, a workbook, or a table in HTML or Markdown. The format is detected unless given. */
export function readTable(input: string | Uint8Array, options: ReadOptions = {}): Table {
  if (typeof input !== 'string' && !(input instanceof Uint8Array)) {
    throw new TypeError(
      'Unexpected input for `readTable`, expected text or bytes. For rows, use `new Table(rows)`.'
    )
  }
  return tableOf((reading) => readAnyFormat(input, reading), options)
}

/** `read` gets the options that are about reading, and the table the others. */
export function tableOf(
  read: (options: Given<typeof sourceDeclarations>) => Data,
  options: ReadOptions
): Table {
  const entries = Object.entries(options)
  const reading = checkOptions(
    sourceDeclarations,
    Object.fromEntries(entries.filter(([key]) => key in sourceDeclarations)),
    'options'
  )
  const data = read(reading)
  return new Table(
    new ReadData({...data, notes: [...unusedKeys(reading, data.format), ...data.notes]}),
    Object.fromEntries(entries.filter(([key]) => !(key in sourceDeclarations)))
  )
}

function readAnyFormat(
  input: string | Uint8Array,
  options: Given<typeof sourceDeclarations>
): Data {
  const decode = (): {text: string; note?: string} =>
    typeof input === 'string'
      ? {text: input.replace(/^\uFEFF/, '')}
      : decodeText(input, options.encoding)
  const detected =
    options.format ??
    (typeof input !== 'string' && isZip(input) ? 'xlsx' : detectFormat(decode().text))
  // `a = 1` is no TOML to someone who says what divides it.
  const format =
    !options.format && options.delimiter && /^(toml|html|xml)$/.test(detected) ? 'csv' : detected
  if (format === 'xml' && !formatOf(format, options.readers)) {
    throw new DataError(
      `Unexpected XML, expected ${formatNames.join(', ')} or Markdown. For another format, add one of \`readers\`.`
    )
  }
  if (!/^(markdown|mdx?)$/i.test(format)) return readData(input, format, options, options.readers)
  const {text, note} = decode()
  const data = markdownReader().readMarkdown(text, options)
  return note ? {...data, notes: [note, ...data.notes]} : data
}
