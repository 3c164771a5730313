import {type Input, option} from '@tidymark/options'

export const readDeclarations = {
  format: option.string('The format, where the language or extension does not tell', undefined),
  encoding: option.string("A file's encoding, such as shift_jis", undefined),
  delimiter: option.string('A character, or comma, semicolon, tab or pipe', undefined),
  skip: option.integer('The number of lines above the header', undefined, 0),
  skipEnd: option.integer('The number of lines under the last row', undefined, 0),
  header: option.boolean('Whether the first row names the columns', true),
  path: option.string(
    'Where the rows are in JSON, YAML or TOML, such as data.items or groups.*.tools',
    undefined
  ),
  shape: option.choice(
    'Read an object as keys and values, or as a row for each key',
    ['pairs', 'records'],
    undefined
  ),
  sheet: option.string('Which sheet of a workbook, by name or from 1', undefined),
  section: option.string('Which section of a Markdown file holds the table', undefined),
  index: option.integer('Which table of an HTML or Markdown file, from 1', undefined)
}

export type ReadOptions = Input<typeof readDeclarations>

type Key = keyof ReadOptions

const forGrids: Key[] = ['skip', 'skipEnd', 'header']
const forValues: Key[] = ['encoding', 'path', 'shape', 'header']
const keysByFormat = new Map<string | undefined, Key[]>([
  ['csv', [...forGrids, 'encoding', 'delimiter']],
  ['tsv', [...forGrids, 'encoding', 'delimiter']],
  ['text', [...forGrids, 'encoding']],
  ['xlsx', [...forGrids, 'sheet']],
  ['html', [...forGrids, 'encoding', 'index']],
  ['markdown', ['encoding', 'index', 'section']],
  ['files', ['encoding', 'path']]
])

/** A note for each reading key that data in this format has no use for. */
export function unusedKeys(options: ReadOptions, format: string | undefined): string[] {
  const used = ['format', ...(keysByFormat.get(format) ?? forValues)]
  const subject = format === 'files' ? 'a glob' : `${format} data`
  return (Object.keys(readDeclarations) as Key[])
    .filter((key) => options[key] !== undefined && !used.includes(key))
    .map((key) => `\`${key}\` has no effect on ${subject}. Remove it.`)
}
