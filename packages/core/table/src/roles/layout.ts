// A table with subtotals, and the sums of its items.
import {linesIn, type NumberColumn} from './number-column.ts'
import type {Span} from './rows.ts'

export interface Layout {
  height: number
  columns: readonly NumberColumn[]
  /** In order. */
  subtotals: readonly number[]
  total: number | undefined
  /** The subtotals stand above their items. */
  areAbove: boolean
  isItem(line: number): boolean
  /** A row with at most a label, after which a group may start. */
  isHeading(line: number): boolean
  /** Only `subtotals` declares the row, so its label does not say on which side its items stand. */
  isNamed(line: number): boolean
  isIndented(line: number): boolean
}

export interface Sums extends Layout {
  /** The subtotals, each after those that it may cover. */
  order: readonly number[]
  /** From a subtotal towards its items. */
  step: number
  /** The first line outside the table, in that direction. */
  edge: number
  /** The columns whose method is the sum. */
  summed: NumberColumn[]
  isTotalRight: boolean
  sumIn(column: NumberColumn, span: Span): bigint
  /** Whether a cell is right for the items in a span. */
  fitsIn(column: NumberColumn, line: number, span: Span): boolean
  /** Whether a row has numbers, and all are right for the items in a span. */
  fits(line: number, span: Span): boolean
}

export const between = (line: number, bound: number): Span => ({
  from: Math.min(line, bound) + 1,
  to: Math.max(line, bound)
})

export function withSums(layout: Layout): Sums {
  const {height, columns, subtotals, total, areAbove, isItem} = layout
  const sums = new Map(columns.map((column) => [column, column.sums(isItem)]))
  const sumIn: Sums['sumIn'] = (column, span) => sums.get(column)?.(span) as bigint
  const fitsIn: Sums['fitsIn'] = (column, line, span) => {
    const isSum = column.hasNumber(line) && column.units[line] === sumIn(column, span)
    if (column.method === 'sum') return isSum
    return (isSum && line !== total) || column.isResultOf(line, linesIn(span, isItem))
  }
  return {
    ...layout,
    order: areAbove ? subtotals.toReversed() : subtotals,
    step: areAbove ? 1 : -1,
    edge: areAbove ? height : -1,
    summed: columns.filter(({method}) => method === 'sum'),
    isTotalRight:
      total !== undefined &&
      columns.length > 0 &&
      columns.every((column) => fitsIn(column, total, {from: 0, to: height})),
    sumIn,
    fitsIn,
    fits(line, span) {
      const filled = columns.filter((column) => column.isFilled(line))
      return filled.length > 0 && filled.every((column) => fitsIn(column, line, span))
    }
  }
}
