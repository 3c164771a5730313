import {fromJavaScript, parsers, prepareText, type Value} from '@tidymark/formats'
import {nearestOrAll, OptionError} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {textOfCell} from '@tidymark/values'
import {readHtml, readWorkbook} from '#large-readers'
import type {Data} from '../model/data.ts'
import {deeperRows, type Whole} from './deeper-rows.ts'
import {detectFormat} from './detect-format.ts'
import type {ReadOptions} from './options.ts'
import {looksLikeColumns, readColumns} from './read-columns.ts'
import {readDelimited} from './read-delimited.ts'
import {tabulate} from './tabulate.ts'

/** Text in, and out any value that JSON could give, or an iterable of rows. */
export type Reader = (text: string) => unknown

/** By fence language and file extension. */
export type Readers = Readonly<Record<string, Reader>>

/** The formats of text that hold a grid. */
const grids: Record<string, (text: string, options: ReadOptions) => Data> = {
  csv: (text, options) => readDelimited(text, ',', options),
  tsv: (text, options) => readDelimited(text, '\t', options),
  html: readHtml,
  text: readColumns
}

export const formatNames = ['csv', 'tsv', ...Object.keys(parsers), 'html', 'xlsx', 'text']
const aliases = new Map(
  Object.entries({
    tab: 'tsv',
    jsonc: 'json',
    ndjson: 'jsonl',
    yml: 'yaml',
    htm: 'html',
    xlsm: 'xlsx'
  })
)

/** The format that a fence's language or a file's extension stands for. */
export function formatOf(name: string, readers: Readers = {}): string | undefined {
  const lower = name.toLowerCase()
  const custom = Object.keys(readers).find((key) => key.toLowerCase() === lower)
  return custom ?? (formatNames.includes(lower) ? lower : aliases.get(lower))
}

/** Whether a format holds values, as JSON does, and not a grid. */
export function holdsValues(format: string, readers: Readers = {}): boolean {
  return Object.hasOwn(readers, format) || Object.hasOwn(parsers, format)
}

/** Read data in the format `options.format`, or else `usual`. */
export function readData(
  input: string | Uint8Array,
  usual: string,
  options: ReadOptions = {},
  readers: Readers = {}
): Data {
  const format = checkFormat(options.format ?? usual, readers)
  if (input.length > limits.bytes)
    throw new DataError('Unexpected data of more than 50 MB, expected less. Split it.')
  const result = {format, hasDecimalPoint: holdsValues(format, readers) || format === 'xlsx'}
  if (holdsValues(format, readers)) {
    const {notes, ...whole} = readValue(input, format, options, readers)
    const data = tabulate(whole.value, options)
    const deeper = deeperRows(whole, options)
    return {...data, ...deeper, ...result, notes: [...notes, ...data.notes, ...deeper.notes]}
  }
  if (format === 'xlsx') {
    if (typeof input !== 'string') return {...readWorkbook(input, options), ...result}
    throw new DataError(
      'Unexpected text for a workbook, expected the bytes of a file. Name it with `src`.'
    )
  }
  const {text, notes} = prepareText(input, format, options.encoding)
  const isDelimited = format === 'csv' || format === 'tsv'
  const mayBeColumns = (): boolean => isDelimited && !options.delimiter && looksLikeColumns(text)
  let data: Data
  try {
    data = grids[format]?.(text, options) as Data
  } catch (error) {
    if (error instanceof DataError && mayBeColumns()) error.message += ` ${columnsHint}`
    throw error
  }
  const isNarrow =
    data.header.length === 1 ||
    /^\s*\+-/.test(text) ||
    /\S {2,}\S/.test(textOfCell(data.header[0] ?? ''))
  if (isNarrow && mayBeColumns()) notes.push(`This was read as ${format}. ${columnsHint}`)
  const likelier = data.header.length === 1 && isDelimited && detectFormat(text)
  if (likelier === 'html' || likelier === 'toml')
    notes.push(
      `This was read as one column of ${format}, but it looks like ${likelier}. If it is, set \`format=${likelier}\`.`
    )
  return {...data, ...result, notes: [...notes, ...data.notes]}
}

const columnsHint = 'If its columns are lined up with spaces, set `format=text`.'

export function checkFormat(name: string, readers: Readers = {}): string {
  const format = formatOf(name, readers)
  if (format) return format
  const hint = nearestOrAll(name, [...formatNames, ...Object.keys(readers)])
  throw new OptionError(`Unknown \`format\` "${name}".${hint}`)
}

/** The whole value of a text, in a format that holds values. */
export function readValue(
  input: string | Uint8Array,
  format: string,
  options: ReadOptions,
  readers: Readers
): Whole & {notes: string[]} {
  const reader = Object.hasOwn(readers, format) ? readers[format] : undefined
  const {text, notes} = prepareText(input, reader ? '' : format, options.encoding)
  const parse = (given: ReadOptions): Value | undefined =>
    reader ? fromJavaScript(runReader(reader, text, format)) : parsers[format]?.(text, given)
  const value = parse(options)
  // With a `path`, the lists of several YAML documents are not joined.
  const mayDiffer = format === 'yaml' && !options.path && Array.isArray(value)
  return {value, valueFor: (path) => (mayDiffer ? parse({...options, path}) : value) ?? null, notes}
}

function runReader(reader: Reader, text: string, format: string): unknown {
  try {
    const value = reader(text)
    if (value instanceof Promise)
      throw new Error('the reader returned a promise, expected the data itself.')
    const isIterable = typeof value === 'object' && value !== null && Symbol.iterator in value
    return isIterable ? [...(value as Iterable<unknown>)] : value
  } catch (error) {
    const {message = String(error), line} = Object(error) as {message?: string; line?: unknown}
    throw new DataError(
      `Cannot read this as ${format}: ${message}`,
      typeof line === 'number' ? line : undefined
    )
  }
}
