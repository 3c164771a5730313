import {
  type Entries,
  follow,
  isObject,
  jsonAt,
  membersOf,
  toText,
  type Value
} from '@tidymark/formats'
import {nearestOrAll} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {checkSize, type Data, padRow} from '../model/data.ts'
import {type Cell, textOfCell} from '../model/index.ts'
import {hasWildcard, matchRows, withHiddenParents} from './match-path.ts'
import type {ReadOptions} from './options.ts'

/** Make rows of JSON, YAML or TOML, whichever way it is laid out. */
export function tabulate(
  whole: Value | undefined,
  {path, header = true, shape}: ReadOptions
): Data {
  const value = whole === undefined ? null : select(whole, {path, shape})
  if (isMatch(path)) return withHiddenParents(fromRecords((value ?? []) as Entries[]))
  if (value === null) return {header: [], rows: [], notes: []}
  if (Array.isArray(value)) {
    const isGrid = value.length > 0 && value.every(Array.isArray)
    const data = isGrid ? fromArrays(value, header) : fromRecords(value.map(toRecord))
    if (shape === 'pairs') data.notes.push('`shape=pairs` has no effect: this data is a list.')
    return data
  }
  if (!isObject(value))
    throw new DataError('Unexpected single value, expected a list or an object to make a table of.')
  return fromRecords(recordsOfObject(value, shape))
}

export function holdsRecords({pairs}: Entries, shape: ReadOptions['shape']): boolean {
  if (shape) return shape === 'records'
  return pairs.some(([, v]) => isObject(v)) && pairs.every(([, v]) => v === null || isObject(v))
}

function recordsOfObject(value: Entries, shape: ReadOptions['shape']): Entries[] {
  return holdsRecords(value, shape)
    ? value.pairs.map(([key, item]) => ({pairs: [['key', key], ...toRecord(item).pairs]}))
    : flatten(value, '', []).map(([key, item]) => ({
        pairs: [
          ['key', key],
          ['value', item]
        ]
      }))
}

const stepsOf = (path = ''): string => path.replace(/\[(\d+|\*)\]/g, '.$1').replace(/^\$?\./, '')

/** Whether a path has a `*`. `select` then gives a list of rows. */
export const isMatch = (path: string | undefined): boolean => hasWildcard(stepsOf(path))

export function select(whole: Value, {path = '', shape}: ReadOptions): Value {
  const steps = stepsOf(path)
  if (!steps) return whole
  if (isMatch(path))
    return matchRows(whole, steps, path, (value) =>
      isObject(value) ? recordsOfObject(value, shape) : [value].flat().map(toRecord)
    )
  const {value, rest} = follow(whole, steps)
  if (!rest) return value
  // A key may have brackets of its own.
  const literal = follow(whole, path)
  if (!literal.rest) return literal.value
  const [step = ''] = rest.split('.')
  const hint = nearestOrAll(step, new Map(membersOf(value)).keys())
  throw new DataError(`Unexpected \`path=${path}\`: the data has no \`${step}\` there.${hint}`)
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
  const keys = header.map(textOfCell)
  return {
    header,
    rows: rows.map((row) => padRow(row, header.length)),
    notes: [],
    jsonAt: (row, key) => jsonAt(arrays[row + Number(hasHeader)] ?? [], String(keys.indexOf(key)))
  }
}

export function toRecord(value: Value): Entries {
  return isObject(value) ? value : {pairs: value === null ? [] : [['value', value]]}
}

/** The columns are the union of the keys. A key that one record has twice is two columns. */
export function fromRecords(records: Entries[]): Data {
  const header: string[] = []
  const columnsOf = new Map<string, number[]>()
  const rows = records.map((record) => {
    const row: Cell[] = []
    for (const [key, value] of flatten(record, '', [])) {
      const columns = columnsOf.get(key) ?? []
      let column = columns.find((index) => row[index] === undefined)
      if (column === undefined) {
        column = header.push(key) - 1
        columnsOf.set(key, [...columns, column])
        checkSize(records.length, header.length)
      }
      row[column] = toCell(value)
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
  return {
    header: pick(header.map(withWholeCharacters)),
    rows: rows.map(pick),
    notes: [],
    jsonAt: (row, key) => jsonAt(records[row] ?? null, key)
  }
}

function flatten({pairs}: Entries, prefix: string, result: Entries['pairs']): Entries['pairs'] {
  for (const [key, value] of pairs) {
    if (isObject(value) && value.pairs.length > 0) flatten(value, `${prefix}${key}.`, result)
    else result.push([prefix + key, value])
  }
  return result
}

/** JSON can spell half of an emoji, as `\ud83d`. No file can hold that, so its table would never be up to date. */
function withWholeCharacters(text: string): string {
  return /[\uD800-\uDFFF]/.test(text) ? text.replace(/\p{Cs}/gu, '\uFFFD') : text
}

function toCell(value: Value): Cell {
  const text = isObject(value) && value.pairs.length === 0 ? '' : withWholeCharacters(toText(value))
  return value === null || (typeof value === 'object' && 'literal' in value && !value.staysText)
    ? {text, isLiteral: true}
    : text
}
