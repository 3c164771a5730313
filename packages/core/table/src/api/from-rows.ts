import {fromJavaScript, jsonAt, toText} from '@tidymark/formats'
import {checkOptions} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {type Cell, checkSize, type Data, type FullCell} from '../model/index.ts'
import {type Checked, cellDeclarations} from './options.ts'

/** A program's rows as data, and the way back to its own values, for callbacks. */
export interface Source {
  data: Data
  rowOf(cells: readonly Cell[]): unknown
  valueOf(cells: readonly Cell[], column: number): unknown
}

function isObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) return false
  return value.toString === Object.prototype.toString || value.toString === undefined
}

function isStyled(value: unknown): boolean {
  return (
    isObject(value) &&
    (typeof value.text === 'string' ||
      (/^(number|bigint|boolean)$/.test(typeof value.text) && Object.keys(value).length > 1)) &&
    Object.keys(value).every((key) => key in cellDeclarations)
  )
}

/** `keepsTypes`: note which cells were numbers, booleans or null. Only JSON output cares. */
export function toCell(value: unknown, keepsTypes: boolean): Cell {
  if (typeof value === 'string') return value
  if (typeof value !== 'object' || value === null) {
    const text = String(value ?? '')
    return keepsTypes ? {text, isLiteral: true} : text
  }
  // As a row's field, `{text: 5}` is data with the key `text`. Here it is a cell.
  if (!isObject(value) || !isStyled({bold: undefined, ...value}))
    return toText(fromJavaScript(value))
  const cell = checkOptions(
    cellDeclarations,
    {...value, text: String(value.text)},
    'cell'
  ) as FullCell
  return keepsTypes && typeof value.text !== 'string' ? {...cell, isLiteral: true} : cell
}

export function fromRows(input: unknown, {options, compare}: Checked, keepsTypes: boolean): Source {
  if (typeof input !== 'object' || input === null) {
    throw new TypeError(
      `Unexpected ${input === null ? 'null' : typeof input} for the rows, expected an iterable or an object. For text, use \`readTable\`.`
    )
  }
  const isPairs = input instanceof Map || !(Symbol.iterator in input)
  const items: unknown[] = isPairs
    ? Array.from(input instanceof Map ? input : Object.entries(input), ([key, value]) => ({
        key,
        value
      }))
    : Array.from(input as Iterable<unknown>)
  const areArrays = items.length > 0 && items.every(Array.isArray)
  const first = areArrays && options.header !== false ? (items.shift() as unknown[]) : undefined
  if (compare) items.sort(compare)
  const {header, values} = areArrays
    ? fromArrays(items as unknown[][], first)
    : fromObjects(items, options.unknownKeys)
  checkSize(values.length, header.length)

  const rows = values.map((row) => {
    let isText = row.length === header.length
    for (let column = 0; isText && column < row.length; column++)
      isText = typeof row[column] === 'string'
    // A `Table` edits its rows, so it never gets the caller's own arrays.
    return isText && !(areArrays && keepsTypes)
      ? (row as string[])
      : header.map((_, column) => toCell(row[column], keepsTypes))
  })
  let indexes: Map<readonly Cell[], number> | undefined
  const indexOf = (cells: readonly Cell[]): number => {
    indexes ??= new Map(rows.map((row, index) => [row, index]))
    return indexes.get(cells) as number
  }
  return {
    data: {
      header: header.map((title) => toCell(title, false)),
      rows,
      notes: [],
      hasDecimalPoint: true,
      isFromProgram: true,
      jsonAt: (row, key) =>
        jsonAt(fromJavaScript(asRecord(items[row])), areArrays ? String(header.indexOf(key)) : key)
    },
    rowOf: (cells) => items[indexOf(cells)],
    valueOf: (cells, column) => values[indexOf(cells)]?.[column]
  }
}

function asRecord(item: unknown): unknown {
  return typeof item === 'object' && !(item instanceof Date) ? item : {value: item}
}

interface Values {
  header: unknown[]
  values: unknown[][]
}

function fromArrays(values: unknown[][], header: unknown[] | undefined): Values {
  const widest = values.reduce((most, row) => Math.max(most, row.length), 0)
  if (!header) return {header: Array<string>(widest).fill(''), values}
  if (widest <= header.length) return {header, values}
  const row = values.findIndex(({length}) => length === widest) + 2
  throw new DataError(
    `Unexpected ${widest} values in row ${row}, expected ${header.length} as in the first row. If that is no header, set \`header: false\`.`
  )
}

function fromObjects(items: unknown[], unknownKeys = 'add'): Values {
  const header: string[] = []
  const columns = new Map<string, number>()
  const values = items.map((item, index) => {
    const row = Array<unknown>(header.length)
    const add = (object: Record<string, unknown>, prefix: string, depth: number): void => {
      let position = 0
      for (const name in object) {
        const value = object[name]
        const key = prefix ? prefix + name : name
        if (typeof value === 'object' && isObject(value) && !isStyled(value) && depth < 8) {
          add(value, `${key}.`, depth + 1)
          continue
        }
        // Most rows have their keys in the order of the first.
        const column =
          header[position] === key ? position : (columns.get(key) ?? addColumn(key, index))
        if (column !== undefined) row[column] = value
        position++
      }
    }
    const isRecord = typeof item === 'object' && !Array.isArray(item) && !(item instanceof Date)
    if (item instanceof Map) add(Object.fromEntries(item), '', 0)
    else if (item !== null && item !== undefined)
      add(isRecord ? (item as Record<string, unknown>) : {value: item}, '', 0)
    return row
  })
  return {header, values}

  function addColumn(key: string, row: number): number | undefined {
    if (row > 0 && unknownKeys === 'ignore') return
    if (row > 0 && unknownKeys === 'throw') {
      throw new DataError(
        `Unexpected key \`${key}\` in row ${row + 1}, expected only those of the first row, as \`unknownKeys\` asks.`
      )
    }
    columns.set(key, header.length)
    return header.push(key) - 1
  }
}
