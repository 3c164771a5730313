// The callback `toCellText`, for a row's own values, for totals, and for columns that only it gives.
import {type Cell, lookUp, textOfCell} from '../model/index.ts'
import {type Source, toCell} from './from-rows.ts'
import type {Checked} from './options.ts'

type ToCellText = NonNullable<Checked['options']['toCellText']>

/** The source with a column for each `{key, toCellText}` that the rows lack. Its cells sort and total like data. */
export function withComputed(source: Source, {columns}: Checked): Source {
  const {data} = source
  const keys = data.header.map(textOfCell)
  const computed = columns.flatMap((item) =>
    typeof item !== 'string' &&
    item.key !== undefined &&
    item.toCellText &&
    lookUp(keys, item.key) === -1
      ? {key: item.key, toCellText: item.toCellText}
      : []
  )
  if (computed.length === 0) return source
  const made = new Map<readonly Cell[], {dataRow: Cell[]; values: unknown[]}>()
  const rows = data.rows.map((dataRow) => {
    const values = computed.map(({key, toCellText}) =>
      toCellText({key, value: undefined, row: source.rowOf(dataRow) as Record<string, unknown>})
    )
    const cells = [...dataRow, ...values.map((value) => toCell(value, true))]
    made.set(cells, {dataRow, values})
    return cells
  })
  const dataRowOf = (cells: readonly Cell[]): readonly Cell[] => made.get(cells)?.dataRow ?? cells
  return {
    data: {...data, header: [...data.header, ...computed.map(({key}) => key)], rows},
    rowOf: (cells) => source.rowOf(dataRowOf(cells)),
    valueOf: (cells, column) =>
      column < keys.length
        ? source.valueOf(dataRowOf(cells), column)
        : made.get(cells)?.values[column - keys.length]
  }
}

/** What shows the cells of one column. */
export function cellHook(
  source: Source,
  column: number,
  key: string,
  toCellText: ToCellText
): (row: readonly Cell[], made?: string) => Cell {
  let known: Map<string, unknown> | undefined
  return (cells, made) => {
    const row = source.rowOf(cells)
    if (made === undefined)
      return toCell(
        toCellText({
          key,
          value: source.valueOf(cells, column),
          row: row as Record<string, unknown>
        }),
        false
      )
    known ??= new Map(
      source.data.rows.map((dataRow) => [
        textOfCell(dataRow[column] ?? ''),
        source.valueOf(dataRow, column)
      ])
    )
    const value = made && (known.get(made) ?? valueLike(known.values(), made))
    if (value === '' || value === undefined) return made
    // A total has no row. A callback that reads other fields gets a real row's, so that it does
    // not throw, but its result would be about that row.
    let needsRow = false
    const get = (_: object, field: string | symbol): unknown => {
      if (field === key || (Array.isArray(row) && field === String(column))) return value
      needsRow = true
      return Object(row)[field]
    }
    const shown = toCellText({key, value, row: new Proxy({}, {get})})
    return needsRow ? made : toCell(shown, false)
  }
}

/** A text as a value of the kind that its column holds, if it can be one. */
function valueLike(values: Iterable<unknown>, text: string): unknown {
  for (const value of values) {
    if (typeof value === 'string' && value) return text
    if (typeof value === 'number') return Number.isNaN(Number(text)) ? undefined : Number(text)
    if (typeof value === 'bigint') return /^-?\d+$/.test(text) ? BigInt(text) : undefined
  }
}
