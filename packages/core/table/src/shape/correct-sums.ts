// The cells of the declared totals that are out of date.

import {DataError} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import type {Reading} from '@tidymark/values'
import {type Cell, textOfCell} from '../model/index.ts'
import {linesIn} from '../roles/number-column.ts'
import type {Span} from '../roles/rows.ts'
import {createTotal, isSameValue} from './total-column.ts'

export interface SummedTable {
  height: number
  header: readonly string[]
  cellAt(line: number, column: number): Cell
  readingOf(column: number): Reading
  isItem(line: number): boolean
  methods: ReadonlyMap<number, string>
  /** Whether an empty cell is to be filled, even where its row has numbers in other summed columns. */
  isWanted(line: number, column: number): boolean
}

export interface Correction {
  line: number
  column: number
  text: string
}

/** `spans` has the rows that each total covers. */
export function correctSums(
  table: SummedTable,
  spans: ReadonlyMap<number, Span | undefined>
): Correction[] {
  const {height, header, cellAt, readingOf, isItem, methods, isWanted} = table
  const targets = [...spans].flatMap(([line, span]) => (span ? {line, span} : []))
  if (targets.length === 0) return []
  if (targets.reduce((sum, {span}) => sum + span.to - span.from, 0) > limits.cells)
    throw new DataError(
      'Unexpected number of running subtotals: they cover too many rows to add up. Split the table.'
    )
  const textAt = (line: number, column: number): string => textOfCell(cellAt(line, column)).trim()
  const isEmpty = (line: number): boolean =>
    [...methods.keys()].every((column) => !textAt(line, column))

  return [...methods].flatMap(([column, method]) => {
    const cells = Array.from({length: height}, (_, line) =>
      isItem(line) ? cellAt(line, column) : ''
    )
    const reading = readingOf(column)
    const totalBy = (way: string): ReturnType<typeof createTotal> =>
      createTotal(cells, header[column] as string, way, reading)
    const total = totalBy(method)
    // A few cells of the whole column show what `1.200` is.
    const telling = cells
      .map(textOfCell)
      .filter((text) => /[.,]/.test(text))
      .slice(0, 100)
    let sum: typeof total | undefined
    return targets.flatMap(({line, span}) => {
      const typed = textAt(line, column)
      if (!typed && !isEmpty(line) && !isWanted(line, column)) return []
      const lines = linesIn(span, isItem)
      const isRight = (text: string): boolean =>
        isSameValue(text, typed, [...telling, ...lines.map((at) => textAt(at, column))], reading)
      const text = total(lines, typed)
      if (isRight(text)) return []
      // A subtotal may be a sum, above a row of averages.
      if (method === 'avg' && span.to - span.from < height) {
        sum ??= totalBy('sum')
        if (isRight(sum(lines))) return []
      }
      return {line, column, text}
    })
  })
}
