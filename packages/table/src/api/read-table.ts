import {checkOptions, option} from '@tidymark/options'
import {markdownReader} from '#markdown'
import type {Data} from '../model/index.ts'
import {decodeText, detectFormat, type Reader, readData, readDeclarations} from '../read/index.ts'
import {ReadData} from './from-cells.ts'
import {Table} from './table.ts'
import type {ReadOptions} from './types.ts'

export const sourceDeclarations = {
  ...readDeclarations,
  index: option.integer('Which table of a Markdown file, from 1', undefined),
  readers: option.callbacks<Reader>('More formats')
}

/** A table from CSV, TSV, JSON, JSON Lines, YAML or Markdown. The format is detected unless given. */
export function readTable(input: string | Uint8Array, options: ReadOptions = {}): Table {
  if (typeof input !== 'string' && !(input instanceof Uint8Array)) {
    throw new TypeError(
      'Unexpected input for `readTable`, expected text or bytes. For rows, use `new Table(rows)`.'
    )
  }
  const entries = Object.entries(options)
  const own = checkOptions(
    sourceDeclarations,
    Object.fromEntries(entries.filter(([key]) => key in sourceDeclarations)),
    'options'
  )
  const decoded =
    typeof input === 'string'
      ? {text: input.replace(/^\uFEFF/, '')}
      : decodeText(input, own.encoding)
  const format = own.format ?? detectFormat(decoded.text)
  const data: Data = /^(markdown|mdx?)$/i.test(format)
    ? markdownReader().readMarkdown(decoded.text, own.index)
    : readData(decoded.text, format, own, own.readers)
  if (decoded.note) data.notes.unshift(decoded.note)
  return new Table(
    new ReadData(data),
    Object.fromEntries(entries.filter(([key]) => !(key in sourceDeclarations)))
  )
}
