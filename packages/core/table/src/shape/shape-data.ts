import {OptionError, withDefaults} from '@tidymark/options'
import {isNumberColumn} from '@tidymark/values'
import {
  type Cell,
  type ColumnStyle,
  type Data,
  type Grid,
  textOfCell,
  UnknownColumn,
  withStyle
} from '../model/index.ts'
import {type Arranged, arrangeRows} from './arrange-rows.ts'
import {alignments, type Column, chooseColumns, numbered} from './column-options.ts'
import type {Unmet} from './expect-cells.ts'
import {unmetIn} from './expect-data.ts'
import type {Hooks} from './hooks.ts'
import {type ShapeOptions, type ShapeSettings, shapeDeclarations} from './options.ts'
import type {LastTotal, Unclear} from './select-rows.ts'
import {type ShownColumn, showColumn} from './show-column.ts'
import {createStylers} from './style-cells.ts'

/** A table as readers will see it, with what was guessed and what was not done as asked. */
export interface Shaped extends Grid {
  notes: string[]
  warnings: string[]
  /** The cells that fail `expect`. The column is -1 for a cell that has no place of its own in the result. */
  unmet?: Unmet[]
  /** Some rows may be totals. Then `total` adds no row. */
  unclear?: Unclear | undefined
  /** Its last row is one that `total` made. */
  hasTotal?: boolean
}

/** Filter, group, sort, total, choose columns, style and transpose, in that order. */
export function shapeData(data: Data, options: ShapeOptions, hooks: Hooks = []): Shaped {
  try {
    return shape(data, options, hooks)
  } catch (error) {
    if (!(error instanceof UnknownColumn)) throw error
    if (data.rowsElsewhere) throw new OptionError(`${error.message} ${data.rowsElsewhere}`)
    if (!data.jsonAt || error.column.startsWith('#')) throw error
    throw new OptionError(
      `${error.message} If it is a key that no row has now, add \`optional="${error.column}"\`.`
    )
  }
}

function shape(data: Data, options: ShapeOptions, hooks: Hooks): Shaped {
  // Only a `totalLabel` that was given declares a row.
  const {titles, totalLabel} = options
  const settings = {...withDefaults(shapeDeclarations, options), titles, totalLabel}
  const {transpose, rowHeader, caption} = settings
  const notes = new Set(data.notes)
  const warnings: string[] = []
  const warn = (text: string): void => void (warnings.length < 10 && warnings.push(text))
  const arranged = arrangeRows(data, settings, hooks, (text) => void notes.add(text), warn)
  const {names, lastTotal, methods, finished, unclear} = arranged
  const chosen = chooseColumns(arranged.header.map(textOfCell), arranged.shown, names, settings)
  const hidden = [...methods.keys()].find(
    (index) => !chosen.some((column) => column.index === index)
  )
  if (hidden !== undefined)
    throw new OptionError(
      `Unexpected \`${names.all[hidden]}\` in \`total\`, expected columns that are shown.`
    )

  const isTotalled =
    methods.size > 0 || (!finished && !unclear && chosen.some(({index}) => hooks[index]?.total))
  const isOwnRight = lastTotal?.meetsWhere && !finished && lastTotal.count === arranged.rows.length
  if (lastTotal && isOwnRight && !isTotalled) arranged.rows.push(lastTotal.row)
  if (lastTotal?.meetsWhere && (isTotalled || settings.sort || !isOwnRight))
    notes.add(ownTotalNote(lastTotal, isTotalled, Boolean(isOwnRight)))

  const unmet = settings.expect && unmetIn(arranged, settings, transpose ? [] : chosen)
  const stylerOf = createStylers(data, settings, names, warn, (text) => void notes.add(text))
  const columns = chosen.map((column) =>
    showColumn(column, arranged, settings, hooks, stylerOf(column.index))
  )
  let header = columns.map(({title}) => title)
  const isAsTyped =
    columns.length === arranged.header.length &&
    columns.every(({isAsTyped, index}, position) => isAsTyped && index === position)
  let rows = isAsTyped
    ? arranged.rows
    : arranged.rows.map((_, line) => columns.map(({cells}) => cells[line] as Cell))
  const hasTotal = isTotalled && rows.length > 0
  if (hasTotal) {
    const label =
      options.totalLabel ??
      (lastTotal?.meetsWhere ? lastTotal.row[lastTotal.labelColumn] : undefined)
    rows.push(totalRow(columns, label ?? 'Total', isOwnRight ? lastTotal : undefined))
  }
  const footer = finished ? [] : (lastTotal?.footer ?? [])
  for (const row of footer) rows.push(columns.map(({index}) => row[index] ?? ''))
  if (transpose) [header = [], ...rows] = transposeCells([header, ...rows])
  if (rowHeader)
    rows = rows.map(([first = '', ...rest]) => [first && withStyle(first, {bold: true}), ...rest])

  const isNumbers = (column: number): boolean =>
    transpose
      ? isNumberColumn(
          rows.map((row) => textOfCell(row[column] ?? '')).filter((text) => text !== settings.empty)
        )
      : Boolean(columns[column]?.isNumbers)
  const styles = styleColumns(transpose ? [] : chosen, header.length, arranged, settings, hooks)
  for (const [column, style] of styles.entries())
    style.align ??= isNumbers(column) ? 'right' : undefined
  return {
    header,
    rows,
    columns: styles,
    caption,
    rowHeader,
    notes: [...notes],
    warnings,
    unmet,
    unclear,
    hasTotal: hasTotal && !transpose && footer.length === 0
  }
}

function ownTotalNote(
  {row, labelColumn}: LastTotal,
  isTotalled: boolean,
  coversShown: boolean
): string {
  const fate = isTotalled
    ? 'it is not counted, and `total` takes its place'
    : coversShown
      ? 'it stays under the others'
      : 'it is left out with the rows that it covers. For a total of those that are shown, set `total`'
  return `The row "${textOfCell(row[labelColumn] ?? row.find(Boolean) ?? '')}" is the data's own total, so ${fate}.`
}

/** The data's own total still gives the cells that are not worked out here. */
function totalRow(columns: ShownColumn[], label: Cell, lastTotal: LastTotal | undefined): Cell[] {
  const cells = columns.map(
    ({total, index}) =>
      total ?? (index === lastTotal?.labelColumn ? '' : (lastTotal?.row[index] ?? ''))
  )
  const free = [...columns.keys()].filter(
    (column) => columns[column]?.total === undefined && !textOfCell(cells[column] as Cell)
  )
  const place = free.find((column) => columns[column]?.index === lastTotal?.labelColumn) ?? free[0]
  return place === undefined ? cells : cells.with(place, label)
}

export function transposeCells(rows: readonly Cell[][]): Cell[][] {
  const turn = (cell: Cell): Cell =>
    typeof cell === 'string' ? cell : {...cell, colSpan: cell.rowSpan, rowSpan: cell.colSpan}
  return (rows[0] ?? []).map((_, column) => rows.map((row) => turn(row[column] as Cell)))
}

/** `shown` is empty for a transposed table, whose columns are none of the data's. */
function styleColumns(
  shown: Column[],
  count: number,
  {names, readingOf}: Arranged,
  settings: ShapeSettings,
  hooks: Hooks
): ColumnStyle[] {
  const indexes = shown.map(({index}) => index)
  const [width, minWidth, maxWidth] = (['width', 'minWidth', 'maxWidth'] as const).map((key) =>
    numbered(settings[key], names, key, 1)
  )
  return alignments(settings.align ?? [], names, indexes, count).map((align, column) => {
    const index = indexes[column] ?? -1
    const {title: _title, cell: _cell, total: _total, ...style} = hooks[index] ?? {}
    return {
      ...style,
      type: readingOf(index).type,
      align: style.align ?? align,
      width: style.width ?? width?.(index),
      minWidth: style.minWidth ?? minWidth?.(index),
      maxWidth: style.maxWidth ?? maxWidth?.(index)
    }
  })
}
