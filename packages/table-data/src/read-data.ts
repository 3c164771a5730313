import type {Data} from './data.ts'
import {parseJson} from './parse-json.ts'
import {readDelimited} from './read-delimited.ts'
import {tabulate} from './tabulate.ts'

export const formats = ['csv', 'tsv', 'json'] as const

export type Format = (typeof formats)[number]

export function readData(input: string, format: Format): Data {
  const text = input.replace(/\r\n?/g, '\n')
  if (format === 'json') return tabulate(parseJson(text), {})
  return readDelimited(text, format === 'tsv' ? '\t' : ',', {})
}
