// Options that say something about single columns.
import {didYouMean, OptionError} from '@tidymark/options'
import {type Reading, type ValueType, valueTypes} from '@tidymark/values'
import {findColumn, lookUp, splitColumnItem} from '../model/index.ts'

/** A column of the result. */
export interface Column {
  /** Its index in the data. */
  index: number
  /** The title that `columns` gives it. */
  title: string | undefined
}

/** Finds the data's columns by their own names, their new ones, or `#3`. */
export interface Names {
  /** The data's header, then the titles that `columns` gave. */
  all: string[]
  find(name: string, key: string): number
  /** With the columns that `pivot` has made of it. */
  findAll(name: string, key: string): number[]
  has(name: string): boolean
  /** Whether the column that an item such as `price:avg` names is there. */
  hasColumnOf(item: string): boolean
  /** An index into `all` as an index in the data. */
  resolve(index: number): number
  split(item: string): [string, string | undefined]
}

export function nameColumns(
  header: readonly string[],
  columns: readonly string[] = [],
  spread: ReadonlyMap<number, number> = new Map()
): Names {
  const aliases = columns.flatMap((item) => {
    const [name, title] = splitColumnItem(header, item)
    const index = lookUp(header, name)
    return title === undefined || index === -1 ? [] : {index, title}
  })
  const all = [...header, ...aliases.map(({title}) => title)]
  const resolve = (index: number): number => aliases[index - header.length]?.index ?? index
  const find = (name: string, key: string): number =>
    resolve(findColumn(/^#\d+$/.test(name) ? header : all, name, key))
  const findAll = (name: string, key: string): number[] => {
    const index = find(name, key)
    return [index, ...[...spread.keys()].filter((made) => spread.get(made) === index)]
  }
  const has: Names['has'] = (name) => lookUp(all, name) !== -1
  const split: Names['split'] = (item) => splitColumnItem(all, item)
  return {
    all,
    resolve,
    find,
    findAll,
    has,
    hasColumnOf: (item) => has(split(item)[0]),
    split
  }
}

/** `shown` holds where `columns` names none. */
export function chooseColumns(
  header: readonly string[],
  shown: readonly number[],
  names: Names,
  {
    columns,
    exclude = []
  }: {columns: readonly string[] | undefined; exclude: readonly string[] | undefined}
): Column[] {
  const listed = columns?.filter(Boolean).map((item): Column => {
    const [name, title] = splitColumnItem(header, item)
    return {index: findColumn(header, name, 'columns'), title}
  })
  const excluded = new Set(exclude.map((name) => names.find(name, 'exclude')))
  const chosen = (listed ?? shown.map((index) => ({index, title: undefined}))).filter(
    ({index}) => !excluded.has(index)
  )
  if (chosen.length === 0)
    throw new OptionError('Unexpected `columns` and `exclude` that leave no column.')
  return chosen
}

/** How to read each column, given `types="python:version"`. */
export function columnReadings(
  types: readonly string[] = [],
  names: Names,
  usual: (index: number) => Reading
): (index: number) => Reading {
  const given = new Map<number, ValueType>()
  for (const item of types) {
    const [name, word = ''] = names.split(item)
    const type = valueTypes.find((known) => known === word)
    if (!type) {
      throw new OptionError(
        `Unexpected \`${item}\` in \`types\`, expected a column, a colon and one of ${valueTypes.join(', ')}.${didYouMean(word, valueTypes)}`
      )
    }
    for (const index of names.findAll(name, 'types')) given.set(index, type)
  }
  return (index) => (given.has(index) ? {...usual(index), type: given.get(index)} : usual(index))
}

/** `code` for all columns, or `code="id, name"` for some. */
export function flagged(
  value: boolean | readonly string[],
  names: Names,
  key: string
): (index: number) => boolean {
  if (typeof value === 'boolean') return () => value
  const indexes = new Set(value.flatMap((name) => names.findAll(name, key)))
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
    for (const index of names.findAll(name, key)) numbers.set(index, Number(text))
  }
  return (index) => numbers.get(index)
}

/** The same for `decimals`, before all the columns that it may name exist. `columns` may give them other titles. */
export function decimalsByName(
  decimals: number | readonly string[] | undefined,
  columns: readonly string[] = []
): (name: string) => number | undefined {
  return (name) => {
    const names = nameColumns(
      [name],
      columns.filter((item) => !item.startsWith('#'))
    )
    const items =
      typeof decimals === 'object'
        ? decimals.filter((item) => !item.startsWith('#') && names.hasColumnOf(item))
        : decimals
    return numbered(items, names, 'decimals', 0)(0)
  }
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
  const named = new Map<number, (typeof result)[number]>()
  const isOneForAll = align.filter((item) => !item.includes(':')).length === 1
  for (const [position, item] of align.entries()) {
    const [name, word] = item.includes(':') ? names.split(item) : [undefined, item]
    const side = sides.find((known) => known === word)
    if (!side && word !== '') {
      throw new OptionError(
        `Unexpected \`${item}\` in \`align\`, expected ${sides.join(', ')}.${didYouMean(word ?? '', sides)}`
      )
    }
    if (name !== undefined) {
      for (const index of names.findAll(name, 'align')) named.set(index, side)
    } else if (isOneForAll) result.fill(side)
    else if (position < count) result[position] = side
    else
      throw new OptionError(
        `Unexpected ${align.length} items in \`align\`, expected at most ${count}, one for each column.`
      )
  }
  return result.map((side, column) => named.get(shown[column] ?? -1) ?? side)
}
