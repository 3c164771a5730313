// Options that say something about single columns.
import {didYouMean, OptionError} from '@tidymark/options'
import {findColumn, splitColumnItem} from '../model/index.ts'

/** A column of the result. */
export interface Column {
  /** Its index in the data. */
  index: number
  title: string
}

/** Finds the data's columns by their own names, their new ones, or `#3`. */
export interface Names {
  /** The data's header, then the titles that `columns` gave. */
  all: string[]
  find(name: string, key: string): number
  /** An index into `all` as an index in the data. */
  resolve(index: number): number
  split(item: string): [string, string | undefined]
}

export function chooseColumns(
  header: readonly string[],
  columns: readonly string[] | undefined,
  exclude: readonly string[] = []
): {chosen: Column[]; names: Names; renamed: Set<Column>} {
  const renamed = new Set<Column>()
  const listed = columns?.filter(Boolean).map((item): Column => {
    const [name, title] = splitColumnItem(header, item)
    const index = findColumn(header, name, 'columns')
    const column = {index, title: title ?? (header[index] as string)}
    if (title !== undefined) renamed.add(column)
    return column
  })
  const aliases = [...renamed]
  const all = [...header, ...aliases.map(({title}) => title)]
  const resolve = (index: number): number => aliases[index - header.length]?.index ?? index
  const find = (name: string, key: string): number =>
    resolve(findColumn(/^#\d+$/.test(name) ? header : all, name, key))
  const names = {all, resolve, find, split: (item: string) => splitColumnItem(all, item)}

  const excluded = new Set(exclude.map((name) => find(name, 'exclude')))
  const chosen = (listed ?? header.map((title, index) => ({index, title}))).filter(
    ({index}) => !excluded.has(index)
  )
  if (chosen.length === 0)
    throw new OptionError('Unexpected `columns` and `exclude` that leave no column.')
  return {chosen, names, renamed}
}

/** `code` for all columns, or `code="id, name"` for some. */
export function flagged(
  value: boolean | readonly string[],
  names: Names,
  key: string
): (index: number) => boolean {
  if (typeof value === 'boolean') return () => value
  const indexes = new Set(value.map((name) => names.find(name, key)))
  return (index) => indexes.has(index)
}

/** `maxWidth=20` for all columns, or `maxWidth="note:40"` for some. */
export function numbered(
  value: number | readonly string[] | undefined,
  names: Names,
  key: string,
  least: number
): (index: number) => number | undefined {
  if (typeof value !== 'object') return () => value
  const numbers = new Map<number, number>()
  for (const item of value) {
    const [name, text = ''] = names.split(item)
    if (!/^\d{1,4}$/.test(text) || Number(text) < least) {
      throw new OptionError(
        `Unexpected \`${item}\` in \`${key}\`, expected a whole number of ${least} or more, or \`column:number\`.`
      )
    }
    numbers.set(names.find(name, key), Number(text))
  }
  return (index) => numbers.get(index)
}

const sides = ['left', 'right', 'center', 'justify', 'none'] as const

/** What `align` says for each of `count` shown columns. `shown` gives their indexes in the data. */
export function alignments(
  align: readonly string[],
  names: Names,
  shown: readonly number[],
  count: number
): ((typeof sides)[number] | undefined)[] {
  const result = Array<(typeof sides)[number] | undefined>(count).fill(undefined)
  for (const [position, item] of align.entries()) {
    const [name, word] = item.includes(':') ? names.split(item) : [undefined, item]
    const side = sides.find((known) => known === word)
    if (!side && word !== '') {
      throw new OptionError(
        `Unexpected \`${item}\` in \`align\`, expected ${sides.join(', ')}.${didYouMean(word ?? '', sides)}`
      )
    }
    if (name !== undefined) {
      const column = shown.indexOf(names.find(name, 'align'))
      if (column !== -1) result[column] = side
    } else if (align.length === 1) result.fill(side)
    else if (position < count) result[position] = side
    else
      throw new OptionError(
        `Unexpected ${align.length} items in \`align\`, expected at most ${count}, one for each column.`
      )
  }
  return result
}
