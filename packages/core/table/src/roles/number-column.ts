import {type Addends, inLargestUnit, readAddends} from '@tidymark/values'
import {type Cell, textOfCell} from '../model/index.ts'
import {createTotal, isSameValue, type Total, withoutRepeats} from '../shape/total-column.ts'
import type {Rows, Span} from './rows.ts'

/** A column of numbers, for questions about which of them add up. */
export class NumberColumn {
  readonly method: string
  /** Each cell as a multiple of what all cells are multiples of. A cell without a number is 0. */
  readonly units: readonly bigint[]
  readonly #unit: number
  readonly #addends: Addends
  readonly #cells: Cell[]
  readonly #reading: ReturnType<Rows['readingOf']>
  readonly #name: string
  #total: Total | undefined

  constructor({header, height, cellAt, readingOf}: Rows, column: number, method = 'sum') {
    this.method = method
    this.#name = header[column] as string
    this.#cells = withoutRepeats(Array.from({length: height}, (_, line) => cellAt(line, column)))
    this.#reading = {...readingOf(column), note: undefined}
    this.#addends = readAddends(this.#cells, this.#reading)
    const {units, unit} = inLargestUnit(this.#addends)
    this.units = units
    this.#unit = unit.valueOf()
  }

  hasNumber(line: number): boolean {
    return this.#addends.units[line] !== undefined
  }

  isFilled(line: number): boolean {
    return textOfCell(this.#cells[line] as Cell).trim() !== ''
  }

  /** In units: how far the number may have been rounded. */
  roundingAt(line: number): number {
    return (this.#addends.roundingAt?.(line)?.valueOf() ?? 0) / this.#unit
  }

  /** Whether a cell is the average, least, greatest or count of other cells, as the column's method asks. */
  isResultOf(line: number, lines: readonly number[]): boolean {
    const needsNumbers = this.method === 'avg'
    this.#total ??= createTotal(
      this.#cells.map((cell, at) => (needsNumbers && !this.hasNumber(at) ? '' : cell)),
      this.#name,
      this.method,
      this.#reading
    )
    const texts = lines.map((at) => textOfCell(this.#cells[at] as Cell))
    return isSameValue(
      this.#total(lines),
      textOfCell(this.#cells[line] as Cell),
      texts,
      this.#reading
    )
  }

  /** Whether a cell is the average of other cells, to the digits that it has. */
  isAverageOf(line: number, lines: readonly number[]): boolean {
    const numbers = lines.filter((at) => this.hasNumber(at))
    const sum = numbers.reduce((all, at) => all + (this.units[at] as bigint), 0n)
    const off = Math.abs(Number(sum) / numbers.length - Number(this.units[line]))
    return off <= (this.roundingAt(line) || 0.5 / this.#unit)
  }

  /** Returns the sum of the items in any span, in units. */
  sums(isItem: (line: number) => boolean): (span: Span) => bigint {
    const before = [0n]
    let sum = 0n
    for (let line = 0; line < this.units.length; line++) {
      if (isItem(line)) sum += this.units[line] as bigint
      before.push(sum)
    }
    return ({from, to}) => (before[to] as bigint) - (before[from] as bigint)
  }
}

export function linesIn({from, to}: Span, isItem: (line: number) => boolean): number[] {
  const lines: number[] = []
  for (let line = from; line < to; line++) if (isItem(line)) lines.push(line)
  return lines
}
