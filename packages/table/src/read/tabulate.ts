import {didYouMean} from '@tidymark/options'
import {checkSize, type Data, DataError, padRow} from '../model/data.ts'
import {type Cell, textOfCell} from '../model/index.ts'

/** Structured data with nothing retyped: a number or boolean is the text that it was typed as. */
export type Value = string | null | {literal: string} | Value[] | Entries

/** An object, with its keys in their typed order, repeated ones included. */
export interface Entries {
  pairs: [string, Value][]
}

type Pairs = [string, Cell][]

/** Make rows of JSON or YAML, whichever way it is laid out. */
export function tabulate(
  whole: Value | undefined,
  options: {path?: string | undefined; header?: boolean | undefined}
): Data {
  if (whole === undefined) return {header: [], rows: [], notes: []}
  const value = options.path ? select(whole, options.path) : whole
  if (Array.isArray(value)) {
    return value.length > 0 && value.every(Array.isArray)
      ? fromArrays(value, options.header ?? true)
      : fromRecords(value.map(toRecord))
  }
  if (!isObject(value)) {
    if (value === null) return {header: [], rows: [], notes: []}
    throw new DataError('Unexpected single value, expected a list or an object to make a table of.')
  }
  const {pairs} = value
  if (pairs.some(([, v]) => isObject(v)) && pairs.every(([, v]) => v === null || isObject(v))) {
    return fromRecords(pairs.map(([key, item]) => [['key', key], ...toRecord(item)]))
  }
  const rows = flatten(value, '', [])
  return {
    header: rows.length > 0 ? ['key', 'value'] : [],
    rows,
    notes: hintAtPath(value, options.path)
  }
}

export function isObject(value: Value | undefined): value is Entries {
  return typeof value === 'object' && value !== null && 'pairs' in value
}

/** An API reply has its rows somewhere inside, as in `{"data": {"items": […]}}`. */
function hintAtPath({pairs}: Entries, path: string | undefined): string[] {
  return pairs.flatMap(([key, value]) => {
    const inner = path ? `${path}.${key}` : key
    if (isObject(value)) return hintAtPath(value, inner)
    const holdsRows = Array.isArray(value) && value.some(isObject)
    return holdsRows
      ? [`\`${inner}\` holds a list of objects. For a table of those, set \`path=${inner}\`.`]
      : []
  })
}

function select(whole: Value, path: string): Value {
  let value = whole
  let rest = path.replace(/\[(\d+)\]/g, '.$1').replace(/^\$?\./, '')
  while (rest) {
    const members: [string, Value][] = Array.isArray(value)
      ? value.map((item, index) => [String(index), item])
      : isObject(value)
        ? value.pairs
        : []
    // A key may have dots of its own.
    const member =
      members.find(([key]) => rest === key) ?? members.find(([key]) => rest.startsWith(`${key}.`))
    if (!member) {
      const [step = ''] = rest.split('.')
      const hint = didYouMean(step, new Map(members).keys())
      throw new DataError(`Unexpected \`path=${path}\`: the data has no \`${step}\` there.${hint}`)
    }
    value = member[1]
    rest = rest.slice(member[0].length + 1)
  }
  return value
}

function fromArrays(arrays: Value[][], hasHeader: boolean): Data {
  const widest = arrays.reduce((most, row) => Math.max(most, row.length), 0)
  checkSize(arrays.length, widest)
  const rows = arrays.map((row) => row.map(toCell))
  const header = hasHeader ? (rows.shift() as Cell[]) : padRow([], widest)
  const long = rows.findIndex((row) => row.length > header.length)
  if (long !== -1) {
    throw new DataError(
      `Unexpected ${rows[long]?.length} values in row ${long + 2}, expected ${header.length} as in the first row. If that is no header, set \`header=false\`.`
    )
  }
  return {header, rows: rows.map((row) => padRow(row, header.length)), notes: []}
}

function toRecord(value: Value): Pairs {
  if (isObject(value)) return flatten(value, '', [])
  return value === null ? [] : [['value', toCell(value)]]
}

/** The columns are the union of the keys. A key that one record has twice is two columns. */
export function fromRecords(records: Pairs[]): Data {
  const header: string[] = []
  const columnsOf = new Map<string, number[]>()
  const rows = records.map((record) => {
    const row: Cell[] = []
    for (const [key, text] of record) {
      const columns = columnsOf.get(key) ?? []
      let column = columns.find((index) => row[index] === undefined)
      if (column === undefined) {
        column = header.push(key) - 1
        columnsOf.set(key, [...columns, column])
        checkSize(records.length, header.length)
      }
      row[column] = text
    }
    return row
  })
  // `"owner": null` beside `"owner": {"name": …}` is an empty `owner.name`, not another column.
  const parents = new Set(
    header.flatMap((key) => Array.from(key.matchAll(/\./g), (dot) => key.slice(0, dot.index)))
  )
  const kept = [...header.keys()].filter(
    (column) =>
      !parents.has(header[column] as string) || rows.some((row) => textOfCell(row[column] ?? ''))
  )
  const pick = (row: Cell[]): Cell[] => kept.map((column) => row[column] ?? '')
  return {header: pick(header), rows: rows.map(pick), notes: []}
}

export function flatten({pairs}: Entries, prefix: string, result: Pairs): Pairs {
  for (const [key, value] of pairs) {
    if (isObject(value) && value.pairs.length > 0) flatten(value, `${prefix}${key}.`, result)
    else result.push([prefix + key, isObject(value) ? '' : toCell(value)])
  }
  return result
}

function toCell(value: Value): Cell {
  const text = toText(value)
  return value === null || (typeof value === 'object' && 'literal' in value)
    ? {text, isLiteral: true}
    : text
}

export function toText(value: Value): string {
  if (value === null || typeof value === 'string') return value ?? ''
  const isFlatList = Array.isArray(value) && !value.some((v) => Array.isArray(v) || isObject(v))
  return isFlatList ? value.map(toText).join(', ') : toJson(value)
}

function toJson(value: Value): string {
  if (value === null || typeof value === 'string') return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(toJson).join(', ')}]`
  if (!isObject(value)) return value.literal
  return `{${value.pairs.map(([key, item]) => `${toJson(key)}: ${toJson(item)}`).join(', ')}}`
}
