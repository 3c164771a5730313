import {withDefaults} from '@tidymark/options'
import type {Data} from '../model/data.ts'
import {
  type Cell,
  type ColumnStyle,
  type Grid,
  isNumberColumn,
  type Reading,
  sortRows,
  textOfCell,
  withStyle,
  withText
} from '../model/index.ts'
import {alignments, type Column, chooseColumns, type Names, numbered} from './column-options.ts'
import {filterRows} from './filter-rows.ts'
import {changeCase} from './header-cases.ts'
import {type ShapeOptions, type ShapeSettings, shapeDeclarations} from './options.ts'
import {createStylers} from './style-cells.ts'
import {numberWriter} from './write-numbers.ts'

/** A table as readers will see it, with what was guessed and what was not done as asked. */
export interface Shaped extends Grid {
  notes: string[]
  warnings: string[]
}

/** What a program can say about one of the data's columns, beyond the keys. */
export interface ColumnHooks extends ColumnStyle {
  title?: ((title: string) => Cell) | undefined
  /** `row` is the data's row. */
  cell?: ((row: readonly Cell[]) => Cell) | undefined
  total?: ((rows: readonly Cell[][]) => Cell) | undefined
}

/** Filter, sort, total, choose columns, style and transpose, in that order. */
export function shapeData(
  data: Data,
  options: ShapeOptions,
  hooks: readonly (ColumnHooks | undefined)[] = []
): Shaped {
  const settings = withDefaults(shapeDeclarations, options)
  const {headerCase, transpose, rowHeader, caption} = settings
  const notes = new Set(data.notes)
  const warnings: string[] = []
  const reading = {
    locale: settings.locale,
    hasDecimalPoint: data.hasDecimalPoint,
    note: (text: string) => void notes.add(text)
  }
  const {chosen, names, renamed} = chooseColumns(
    data.header.map(textOfCell),
    settings.columns,
    settings.exclude
  )
  const stylerOf = createStylers(
    settings,
    names,
    (text) => warnings.length < 10 && warnings.push(text)
  )
  const writeNumbers = numberWriter(chosen, names, settings, reading)
  const selected = selectRows(data.rows, names, settings, reading)

  const columns = chosen.map((column, position) => {
    const {index} = column
    const own = hooks[index]
    const typed = selected.map((row) => row[index] as Cell)
    const {values, total} = writeNumbers(column, typed)
    const styler = stylerOf(index)
    const shown = own?.cell ? selected.map((row) => own.cell?.(row) ?? '') : values
    const title = renamed.has(column) ? column.title : changeCase(column.title, headerCase)
    return {
      title: own?.title?.(title) ?? withText(data.header[index] as Cell, title),
      cells: styler ? shown.map((cell, line) => styler(cell, selected[line] as Cell[])) : shown,
      isAsTyped: !styler && shown === typed && index === position,
      total: own?.total?.(selected) ?? total,
      // The values decide, not their style: `empty=none` leaves a column of numbers one.
      isNumbers: isNumberColumn(values)
    }
  })

  let header = columns.map(({title}) => title)
  const isAsTyped =
    columns.length === data.header.length && columns.every((column) => column.isAsTyped)
  let rows = isAsTyped
    ? selected
    : selected.map((_, line) => columns.map(({cells}) => cells[line] as Cell))
  const label = columns.findIndex(({total}) => total === undefined)
  if (rows.length > 0 && columns.some(({total}) => total !== undefined)) {
    rows.push(
      columns.map(({total}, column) => total ?? (column === label ? settings.totalLabel : ''))
    )
  }
  if (transpose) [header = [], ...rows] = transposeCells([header, ...rows])
  if (rowHeader)
    rows = rows.map(([first = '', ...rest]) => [first && withStyle(first, {bold: true}), ...rest])

  const isNumbers = (column: number): boolean =>
    transpose
      ? isNumberColumn(
          rows.map((row) => textOfCell(row[column] ?? '')).filter((text) => text !== settings.empty)
        )
      : Boolean(columns[column]?.isNumbers)
  const styles = styleColumns(transpose ? [] : chosen, header.length, names, settings, hooks)
  for (const [column, style] of styles.entries())
    style.align ??= isNumbers(column) ? 'right' : undefined
  return {header, rows, columns: styles, caption, rowHeader, notes: [...notes], warnings}
}

export function transposeCells(rows: readonly Cell[][]): Cell[][] {
  const turn = (cell: Cell): Cell =>
    typeof cell === 'string' ? cell : {...cell, colSpan: cell.rowSpan, rowSpan: cell.colSpan}
  return (rows[0] ?? []).map((_, column) => rows.map((row) => turn(row[column] as Cell)))
}

function selectRows(
  all: Cell[][],
  names: Names,
  {where = [], sort, limit}: ShapeSettings,
  reading: Reading
): Cell[][] {
  const textAt = (row: Cell[], column: number): string =>
    textOfCell(row[names.resolve(column)] as Cell)
  const kept = where.reduce(
    (rows, condition) => filterRows(rows, names.all, condition, textAt, reading),
    all
  )
  return (sort ? sortRows(kept, names.all, sort, textAt, reading) : kept).slice(0, limit)
}

/** `shown` is empty for a transposed table, whose columns are none of the data's. */
function styleColumns(
  shown: Column[],
  count: number,
  names: Names,
  settings: ShapeSettings,
  hooks: readonly (ColumnHooks | undefined)[]
): ColumnStyle[] {
  const indexes = shown.map(({index}) => index)
  const [width, minWidth, maxWidth] = (['width', 'minWidth', 'maxWidth'] as const).map((key) =>
    numbered(settings[key], names, key, 1)
  )
  return alignments(settings.align ?? [], names, indexes, count).map((align, column) => {
    const index = indexes[column] ?? -1
    const {title: _title, cell: _cell, total: _total, ...own} = hooks[index] ?? {}
    return {
      ...own,
      align: own.align ?? align,
      width: own.width ?? width?.(index),
      minWidth: own.minWidth ?? minWidth?.(index),
      maxWidth: own.maxWidth ?? maxWidth?.(index)
    }
  })
}
