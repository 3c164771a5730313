import {checkOptions, type Given, option} from '@tidymark/options'
import {colors} from '../model/index.ts'
import {readDeclarations} from '../read/index.ts'
import {outputDeclarations, overflows} from '../render/index.ts'
import {shapeDeclarations} from '../shape/index.ts'
import type {ColumnOptions, Renderer} from './types.ts'

type Callback<Name extends keyof ColumnOptions> = Extract<
  ColumnOptions[Name],
  (...args: never[]) => unknown
>

const callbacks = {
  toCellText: option.callback<Callback<'toCellText'>>('What a cell shows'),
  toHeaderTitle: option.callback<Callback<'toHeaderTitle'>>('What a header shows')
}

export const renderDeclarations = {...outputDeclarations, delimiter: readDeclarations.delimiter}

/** All but `columns` as objects and `sort` as a function, which are taken out first. */
export const tableDeclarations = {
  ...shapeDeclarations,
  ...renderDeclarations,
  ...callbacks,
  header: readDeclarations.header,
  unknownKeys: option.choice(
    'What to do about a key that the first row lacks',
    ['add', 'ignore', 'throw'],
    'add'
  ),
  renderers: option.callbacks<Renderer>('More outputs')
}

export const columnDeclarations = {
  ...callbacks,
  key: option.string('Which column', undefined),
  name: option.string('Its title', undefined),
  align: option.choice('', ['left', 'right', 'center', 'justify', 'none'], undefined),
  verticalAlign: outputDeclarations.verticalAlign,
  width: option.integer('', undefined),
  minWidth: option.integer('', undefined),
  maxWidth: option.integer('', undefined),
  overflow: option.choice('', overflows, undefined),
  headerOverflow: option.choice('', overflows, undefined),
  total: option.either(
    option.choice('', ['sum', 'avg', 'min', 'max', 'count'], undefined),
    option.callback<Callback<'total'>>('')
  )
}

export const cellDeclarations = {
  text: option.string('', undefined),
  link: option.string('', undefined),
  color: option.choice('', colors, undefined),
  colSpan: option.integer('', undefined),
  rowSpan: option.integer('', undefined),
  ...Object.fromEntries(
    ['bold', 'italic', 'code', 'markdown'].map((key) => [key, option.boolean('', false)])
  )
}

export interface Checked {
  options: Given<typeof tableDeclarations>
  /** The items of `columns`, where it has objects. */
  columns: (string | Given<typeof columnDeclarations>)[]
  /** Whether those choose and order the columns. */
  isList: boolean
  compare: ((a: unknown, b: unknown) => number) | undefined
}

export function checkTableOptions(input: unknown): Checked {
  if (typeof input !== 'object' || Array.isArray(input)) checkOptions({}, input, 'options')
  const {columns, sort, ...rest} = (input ?? {}) as Record<string, unknown>
  const isList = Array.isArray(columns)
  const hasObjects = isList
    ? columns.some((item) => typeof item !== 'string')
    : typeof columns === 'object' && columns !== null
  const items: unknown[] = !hasObjects
    ? []
    : isList
      ? columns
      : Object.entries(columns as object).map(([key, settings]) => ({...settings, key}))
  const compare = typeof sort === 'function' ? (sort as Checked['compare']) : undefined
  return {
    options: checkOptions(
      tableDeclarations,
      {...rest, columns: hasObjects ? undefined : columns, sort: compare ? undefined : sort},
      'options'
    ),
    columns: items.map((item) =>
      typeof item === 'string' ? item : checkOptions(columnDeclarations, item, 'columns')
    ),
    isList,
    compare
  }
}
