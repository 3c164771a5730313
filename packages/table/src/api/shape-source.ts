import type {Given} from '@tidymark/options'
import {type ColumnStyle, findColumn, lookUp, textOfCell} from '../model/index.ts'
import {type ColumnHooks, type Shaped, shapeData} from '../shape/index.ts'
import {cellHook, withComputed} from './cell-text.ts'
import {type Source, toCell} from './from-rows.ts'
import type {Checked, columnDeclarations} from './options.ts'

type Column = Given<typeof columnDeclarations>

/** Shape data with the API's options: the keys of data tables, and options and callbacks for each column. */
export function shapeSource(
  given: Source,
  checked: Checked,
  styles: readonly ColumnStyle[] = []
): Shaped {
  if (given.data.header.length === 0) return headerOnly(given, checked)
  const source = withComputed(given, checked)
  const {data} = source
  const {options} = checked
  const keys = data.header.map(textOfCell)
  const own: Column[] = []
  let isChoice = checked.isList
  const chosen = checked.columns.map((item, position) => {
    if (typeof item === 'string') return item
    // An item that names no column is about the one at its own place.
    const key =
      item.key ?? (item.name !== undefined && keys.includes(item.name) ? item.name : undefined)
    // Shaping makes the columns for `json`, `optional` and `pivot`.
    const isMadeLater =
      (options.json ?? options.optional ?? options.pivot) &&
      key !== undefined &&
      lookUp(keys, key) === -1
    if (isMadeLater) return item.name === undefined ? key : `${key}:${item.name}`
    const column = findColumn(keys, key ?? `#${position + 1}`, 'columns')
    isChoice &&= key !== undefined
    own[column] = item
    return `#${column + 1}`
  })

  const totals = own.flatMap(({total}, column) =>
    typeof total === 'string' ? `#${column + 1}:${total}` : []
  )
  const hooks = keys.map((key, column): ColumnHooks => {
    const {
      key: _,
      name,
      total,
      toCellText = options.toCellText,
      toHeaderTitle = options.toHeaderTitle,
      ...style
    } = own[column] ?? {}
    const isComputed = column >= given.data.header.length
    const cell = toCellText && !isComputed ? cellHook(source, column, key, toCellText) : undefined
    const stored = {...styles[column], ...(options.align && {align: undefined})}
    return {
      ...stored,
      ...style,
      title:
        name !== undefined || toHeaderTitle
          ? (title) => toCell(toHeaderTitle?.({key, title: name ?? title}) ?? name ?? title, false)
          : undefined,
      cell,
      total:
        typeof total === 'function'
          ? (rows) => {
              const result = total(rows.map((row) => source.valueOf(row, column)))
              const last = rows.at(-1)
              return cell && last && typeof result === 'number'
                ? cell(last, String(result))
                : toCell(result, false)
            }
          : undefined
    }
  })
  const columns = isChoice && chosen.length > 0 ? {columns: chosen} : {}
  // `sort` and `where` may use a title that a column's `name` gives.
  const titles = own.flatMap(({name}, column) =>
    name === undefined ? [] : `#${column + 1}:${name}`
  )
  return shapeData(
    data,
    {...options, ...columns, total: [...(options.total ?? []), ...totals], titles},
    hooks
  )
}

/** No rows have no keys, but `columns` can still name a header. */
function headerOnly({data}: Source, {options, columns}: Checked): Shaped {
  const header = (options.columns ?? columns).map((item) =>
    typeof item === 'string' ? item.slice(item.indexOf(':') + 1) : (item.name ?? item.key ?? '')
  )
  return {header, rows: [], columns: header.map(() => ({})), notes: data.notes, warnings: []}
}
