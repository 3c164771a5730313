import {didYouMean, OptionError} from '@tidymark/options'
import {type Data, DataError, limits} from '../model/data.ts'
import {decodeText} from './decode-text.ts'
import {fromJavaScript} from './from-javascript.ts'
import type {ReadOptions} from './options.ts'
import {parseJson} from './parse-json.ts'
import {parseYaml} from './parse-yaml.ts'
import {readDelimited} from './read-delimited.ts'
import {tabulate} from './tabulate.ts'

/** Text in, rows out: objects, or arrays of which the first is the header. */
export type Reader = (text: string) => Iterable<object>

/** By fence language and file extension. */
export type Readers = Readonly<Record<string, Reader>>

const builtIn: Record<string, (text: string, options: ReadOptions) => Data> = {
  csv: (text, options) => readDelimited(text, ',', options),
  tsv: (text, options) => readDelimited(text, '\t', options),
  json: (text, options) => tabulate(parseJson(text), options),
  jsonl: (text, options) => {
    const values = text.split('\n').map((line, index) => parseJson(line, index + 1))
    const filled = values.filter((value) => value !== undefined)
    return tabulate(filled, options)
  },
  yaml: (text, options) => tabulate(parseYaml(text), options)
}
const aliases = new Map(Object.entries({tab: 'tsv', jsonc: 'json', ndjson: 'jsonl', yml: 'yaml'}))

export function isMarkdownName(name: string): boolean {
  return /\.(md|markdown|mdx)$/i.test(name)
}

/** The format that a fence's language or a file's extension stands for. */
export function formatOf(name: string, readers: Readers = {}): string | undefined {
  const lower = name.toLowerCase()
  const own = Object.keys(readers).find((key) => key.toLowerCase() === lower)
  return own ?? (Object.hasOwn(builtIn, lower) ? lower : aliases.get(lower))
}

/** Read data in the format `options.format`, or else `usual`. */
export function readData(
  input: string | Uint8Array,
  usual: string,
  options: ReadOptions = {},
  readers: Readers = {}
): Data {
  const name = options.format ?? usual
  const format = formatOf(name, readers)
  if (!format) {
    const hint = didYouMean(name, [...Object.keys(builtIn), ...Object.keys(readers)])
    throw new OptionError(`Unknown \`format\` "${name}".${hint}`)
  }
  if (input.length > limits.bytes)
    throw new DataError('Unexpected data of more than 50 MB, expected less. Split it.')
  const decoded = typeof input === 'string' ? {text: input} : decodeText(input, options.encoding)
  const text = withoutFence(decoded.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
  const reader = Object.hasOwn(readers, format) ? readers[format] : undefined
  const data = reader
    ? tabulate(fromJavaScript(runReader(reader, text, format)), options)
    : (builtIn[format]?.(text, options) as Data)
  if (decoded.note) data.notes.unshift(decoded.note)
  return {...data, hasDecimalPoint: format !== 'csv' && format !== 'tsv'}
}

function runReader(reader: Reader, text: string, format: string): object[] {
  try {
    return [...reader(text)]
  } catch (error) {
    const {message = String(error), line} = Object(error) as {message?: string; line?: unknown}
    throw new DataError(
      `Cannot read this as ${format}: ${message}`,
      typeof line === 'number' ? line : undefined
    )
  }
}

/** Data that was copied from a chat or a doc comes with its fence. The lines keep their numbers. */
function withoutFence(text: string): string {
  const [opening, above = '', fence = ''] = /^(\s*)(`{3,}|~{3,})[\w -]*\n/.exec(text) ?? []
  const body = text.trimEnd()
  if (!opening || !body.endsWith(`\n${fence}`)) return text
  return `${above}\n${body.slice(opening.length, -fence.length)}`
}

export function isMdxName(name: string): boolean {
  return /\.mdx$/i.test(name)
}
