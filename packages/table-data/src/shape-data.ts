import {OptionError, withDefaults} from '@tidymark/options'
import {
  type Align,
  type Cell,
  dress,
  isNumberColumn,
  type Reading,
  readAmounts,
  sortRows,
  textOfCell
} from '@tidymark/table'
import Big from 'big.js'
import {alignments, type Column, chooseColumns, type Names, numbered} from './column-options.ts'
import type {Data} from './data.ts'
import {createDresser} from './dress-cells.ts'
import {filterRows} from './filter-rows.ts'
import {changeCase} from './header-cases.ts'
import {type ShapeOptions, type ShapeSettings, shapeDeclarations} from './options.ts'
import {totalColumn} from './total-column.ts'
import {separatorsOf, writeAmount} from './write-amount.ts'

/** A table as readers will see it. */
export interface Shaped {
  header: Cell[]
  rows: Cell[][]
  align: Align[]
  caption: string | undefined
  /** What was guessed, and what was not done as asked. */
  notes: string[]
  warnings: string[]
}

/** Filter, sort, total, choose columns, dress and transpose, in that order. */
export function shapeData(data: Data, options: ShapeOptions): Shaped {
  const settings = withDefaults(shapeDeclarations, options)
  const notes = new Set(data.notes)
  const warnings: string[] = []
  const reading = {
    locale: settings.locale,
    hasDecimalPoint: data.hasDecimalPoint,
    note: (text: string) => void notes.add(text)
  }
  const {chosen, names, renamed} = chooseColumns(data.header, settings.columns, settings.exclude)
  const dresser = createDresser(
    settings,
    names,
    (text) => warnings.length < 10 && warnings.push(text)
  )

  const rows = selectRows(data.rows, names, settings, reading)
  const {values, totals} = writeNumbers(rows, chosen, names, settings, reading)
  const {headerCase, transpose, rowHeader} = settings
  let grid: Cell[][] = [
    chosen.map((column) => {
      const {title, index} = column
      return dresser.header(renamed.has(column) ? title : changeCase(title, headerCase), index)
    }),
    ...rows.map((row, line) => {
      const textAt = (index: number): string => row[index] as string
      return chosen.map(({index}, column) =>
        dresser.body(values[column]?.[line] ?? '', index, textAt)
      )
    })
  ]
  if (totals) grid.push(totals)
  if (transpose) grid = chosen.map((_, column) => grid.map((row) => row[column] as Cell))
  const [header = [], ...body] = grid
  for (const row of rowHeader ? body : [])
    if (textOfCell(row[0] ?? '')) row[0] = dress(row[0] as Cell, {bold: true})

  const wanted = alignments(
    settings.align ?? [],
    names,
    transpose ? [] : chosen.map(({index}) => index),
    header.length
  )
  const align = wanted.map((side, column): Align => {
    if (side) return side === 'none' ? null : side
    // The values decide, not their dressing: `empty=none` leaves a column of numbers one.
    const cells = transpose
      ? body.map((row) => textOfCell(row[column] ?? '')).filter((text) => text !== settings.empty)
      : values[column]
    return isNumberColumn(cells ?? []) ? 'right' : null
  })
  return {header, rows: body, align, caption: settings.caption, notes: [...notes], warnings}
}

function selectRows(
  all: string[][],
  names: Names,
  {where = [], sort, limit}: ShapeSettings,
  reading: Reading
): string[][] {
  const textAt = (row: string[], column: number): string => row[names.resolve(column)] as string
  const kept = where.reduce(
    (rows, condition) => filterRows(rows, names.all, condition, textAt, reading),
    all
  )
  return (sort ? sortRows(kept, names.all, sort, textAt, reading) : kept).slice(0, limit)
}

/** The text of each chosen column, rounded where asked, and the row of totals. */
function writeNumbers(
  rows: string[][],
  chosen: Column[],
  names: Names,
  settings: ShapeSettings,
  reading: Reading
): {values: string[][]; totals: string[] | undefined} {
  const decimals = numbered(settings.decimals, names, 'decimals', 0)
  const methods = new Map<number, string>()
  for (const item of settings.total ?? []) {
    const [name, method = 'sum'] = names.split(item)
    const index = names.find(name, 'total')
    if (methods.has(index) || !chosen.some((column) => column.index === index)) {
      throw new OptionError(
        `Unexpected \`${item}\` in \`total\`, expected columns that are shown, each once.`
      )
    }
    methods.set(index, method)
  }

  const totals: string[] = []
  const values = chosen.map(({index, title}) => {
    const cells = rows.map((row) => row[index] as string)
    const method = methods.get(index)
    const scale = decimals(index)
    const total = method ? totalColumn(cells, title, method, reading, scale) : ''
    // `007` is a code, not an amount, unless the column was named.
    const isAmounts = (): boolean =>
      typeof settings.decimals === 'object' ||
      (isNumberColumn(cells) && !cells.some((cell) => /^0\d/.test(cell)))
    const written =
      scale !== undefined && isAmounts()
        ? round([...cells, total], scale, reading)
        : [...cells, total]
    const last = written.pop() as string
    totals.push(method === 'count' ? total : last)
    return written
  })
  const free = chosen.findIndex(({index}) => !methods.has(index))
  if (free !== -1) totals[free] = settings.totalLabel
  return {values, totals: methods.size > 0 && rows.length > 0 ? totals : undefined}
}

function round(cells: string[], scale: number, reading: Reading): string[] {
  const separators = reading.locale && separatorsOf(reading.locale)
  return readAmounts(cells, reading).map((amount, index) =>
    amount
      ? writeAmount(new Big(amount.value), {...amount, ...separators, scale})
      : (cells[index] as string)
  )
}
