import type {Given} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {splitColumnItem} from '../model/columns.ts'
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
  const byColumn: Column[] = []
  const keyOf = (item: Column): string | undefined =>
    item.key ?? (item.name !== undefined && keys.includes(item.name) ? item.name : undefined)
  const hasNames = checked.columns.some((item) => typeof item === 'string')
  const claimed = new Set(
    hasNames
      ? checked.columns.map((item) =>
          lookUp(
            keys,
            typeof item === 'string' ? splitColumnItem(keys, item)[0] : (keyOf(item) ?? '\0')
          )
        )
      : []
  )
  let hasPlaces = false
  const chosen = checked.columns.map((item, position) => {
    if (typeof item === 'string') return item
    const key = keyOf(item)
    // Shaping makes the columns for these keys.
    const isMadeLater =
      (options.json ?? options.optional ?? options.pivot ?? options.compute ?? options.template) &&
      key !== undefined &&
      lookUp(keys, key) === -1
    if (isMadeLater) return item.name === undefined ? key : `${key}:${item.name}`
    // An item that names no column is about the one at its own place or, if a name has taken that, the first free one.
    const place = claimed.has(position) ? keys.findIndex((_, at) => !claimed.has(at)) : position
    const column = findColumn(
      keys,
      key ?? `#${(place === -1 ? keys.length : place) + 1}`,
      'columns'
    )
    if (hasNames) claimed.add(column)
    hasPlaces ||= key === undefined
    byColumn[column] = item
    return `#${column + 1}`
  })
  // A list with such an item leaves no column out.
  if (hasPlaces && hasNames)
    chosen.push(...keys.flatMap((_, at) => (claimed.has(at) ? [] : `#${at + 1}`)))
  const isChoice = checked.isList && (hasNames || !hasPlaces)
  const totals = byColumn.flatMap(({total}, column) =>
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
    } = byColumn[column] ?? {}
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
  const titles = byColumn.flatMap(({name}, column) =>
    name === undefined ? [] : `#${column + 1}:${name}`
  )
  const shaped = shapeData(
    data,
    {...options, ...columns, total: [...(options.total ?? []), ...totals], titles},
    hooks
  )
  const {unmet = []} = shaped
  if (unmet.length === 0) return shaped
  const first = unmet.slice(0, 10).map(({line, reason}) => `Row ${line + 1}: ${reason}`)
  throw new DataError(
    first.join(' ') + (unmet.length > 10 ? ` ${unmet.length - 10} more cells fail.` : '')
  )
}

/** No rows have no keys, but `columns` can still name a header. */
function headerOnly({data}: Source, {options, columns}: Checked): Shaped {
  const header = (options.columns ?? columns).map((item) =>
    typeof item === 'string' ? item.slice(item.indexOf(':') + 1) : (item.name ?? item.key ?? '')
  )
  return {header, rows: [], columns: header.map(() => ({})), notes: data.notes, warnings: []}
}
