// The totals and subtotals that a table has among its rows.
import Big from 'big.js'
import {
  type Amount,
  type Cell,
  exactAmounts,
  isPlaceholder,
  type Reading,
  sizeOf,
  textOfCell
} from '../model/index.ts'
import {withoutRepeats} from './total-column.ts'

const subtotal =
  'sub[ -]?totals?|zwischensumme|teilergebnis|sous-total|subtotale|subtotaal|小计|小計|소계'
const words = `${subtotal}|(?:grand[ -]?)?totals?|sum|overall|(?:gesamt|end)?summe|gesamt|insgesamt|totale|totaal|totalt|somme|soma|suma|summa|razem|celkem|итого|всего|合计|合計|总计|總計|総計|합계|총계`
const alone = (names: string): RegExp =>
  new RegExp(String.raw`^(?:${names})(?: ?\(.*\))? ?[:：]?$`, 'iu')
const [label, subtotalLabel] = [alone(words), alone(subtotal)]
/** `Total costs`, `All shops` and `North Total`. */
const labelAndMore = new RegExp(
  String.raw`^(?:${words}|all|world)(?![\p{L}\d])|(?<![\p{L}\d])(?:${words}) ?[:：]?$`,
  'iu'
)

const named = new RegExp(String.raw`\p{L} (?:${subtotal}|totals?) ?[:：]?$`, 'iu')

/** Whether a cell says "Total" or "Subtotal" and no more. `customLabel` is the user's `totalLabel`. */
export function isTotalLabel(text: string, customLabel: string | undefined): boolean {
  return (
    label.test(text.trim()) ||
    (text.trim() !== '' && text.trim().toLowerCase() === customLabel?.toLowerCase())
  )
}

export const isSubtotalLabel = (text: string): boolean => subtotalLabel.test(text.trim())

export interface OwnTotal {
  /** The index of its row. */
  line: number
  /** The column of its label, or -1 for a spreadsheet's row of formulas that has none. */
  labelColumn: number
  /** It is a total of all the rows above it, or for a first row of all below, and not of one group. */
  isGrand: boolean
}

export interface Cells {
  height: number
  width: number
  cellAt(line: number, column: number): Cell
  readingOf(column: number): Reading
}

/**
 * The rows that are totals of others, in order. A label is not enough: "Total Commander" is a program, so in some
 * column the numbers have to add up. `doubtful` has the rows that say "Total" or "Hardware total" and do not.
 */
export function findOwnTotals(
  cells: Cells,
  totalLabel: string | undefined
): {totals: OwnTotal[]; doubtful: OwnTotal[]} {
  const {height, width, cellAt} = cells
  const textAt = (line: number, column: number): string => textOfCell(cellAt(line, column)).trim()
  const columns = [...Array(width).keys()]
  // No label is as short as `p1` or `$5`, unless it is the user's.
  const customLabel = totalLabel?.toLowerCase()
  const mayBeLabel = (text: string): boolean =>
    text.length < 80 &&
    ((/[a-z]{3}|[^\0-\u00FF]/i.test(text) && (labelAndMore.test(text) || label.test(text))) ||
      (text !== '' && text.length === customLabel?.length && text.toLowerCase() === customLabel))

  const totals: OwnTotal[] = []
  const doubtful: OwnTotal[] = []
  let sums: ColumnSums[] | undefined
  for (let line = 0; line < height; line++) {
    let labelColumn = -1
    let isFormula = false
    for (let column = width - 1; column >= 0; column--) {
      const cell = cellAt(line, column)
      isFormula ||= typeof cell !== 'string' && Boolean(cell.isTotal)
      if (mayBeLabel(textOfCell(cell).trim())) labelColumn = column
    }
    if (labelColumn === -1 && !isFormula) continue
    sums ??= columns.map((column) => new ColumnSums(cells, column))
    const isPlain = labelColumn !== -1 && isTotalLabel(textAt(line, labelColumn), totalLabel)
    const found = sums.map((column) => column.covers(line, isPlain))
    const isGrand = found.includes('all')
    if (isGrand || found.includes('group') || isFormula) {
      totals.push({line, labelColumn, isGrand})
      for (const column of sums) column.leaveOut(line)
    } else if (isPlain || named.test(textAt(line, labelColumn)))
      doubtful.push({line, labelColumn, isGrand})
  }
  return {totals, doubtful}
}

interface Sum {
  size: Big
  /** How far rounding may have moved it: for numbers with decimals, and for all. */
  room: Big
  wholeRoom: Big
  count: number
  /** The cells that are text. */
  texts: number
}

const nothing: Sum = {size: new Big(0), room: new Big(0), wholeRoom: new Big(0), count: 0, texts: 0}

/** The running sum of a column, for questions about rows in their order. */
class ColumnSums {
  readonly #cells: Cell[]
  readonly #amounts: (Amount | undefined)[]
  #sum = nothing
  #next = 0
  /** The sums at the places where a group may start. A subtotal covers one of the last few. */
  #starts: Sum[] = []

  constructor({height, cellAt, readingOf}: Cells, column: number) {
    this.#cells = withoutRepeats(Array.from({length: height}, (_, line) => cellAt(line, column)))
    this.#amounts = exactAmounts(this.#cells, {...readingOf(column), note: undefined})
  }

  /** Which rows the number in this row is the sum of. With `mayBeRounded`, whole numbers may have been rounded too. */
  covers(line: number, mayBeRounded: boolean): 'all' | 'group' | undefined {
    const total = this.#amounts[line]
    if (!total || sizeOf(total).eq(0)) return
    for (; this.#next < line; this.#next++) {
      if (!this.#amounts[this.#next]) this.#startGroup()
      this.#sum = this.#plus(this.#sum, this.#next)
    }
    const addsUp = (end: Sum, start: Sum): boolean => {
      const {room, wholeRoom} = this.#plus(end, line)
      const rounding = wholeRoom.minus(start.wholeRoom)
      // 1 and 2 are not 4, however they were rounded.
      const isSlight = mayBeRounded && rounding.times(20).lte(sizeOf(total).abs())
      const difference = end.size.minus(start.size).minus(sizeOf(total)).abs()
      return (
        end.count > start.count &&
        end.texts === start.texts &&
        difference.lte(isSlight ? rounding : room.minus(start.room))
      )
    }
    const all =
      line === 0
        ? this.#cells.reduce<Sum>((sum, _, at) => (at > 0 ? this.#plus(sum, at) : sum), nothing)
        : this.#sum
    if (addsUp(all, nothing)) return 'all'
    return this.#starts.some((start) => addsUp(this.#sum, start)) ? 'group' : undefined
  }

  leaveOut(line: number): void {
    for (; this.#next < line; this.#next++) this.#sum = this.#plus(this.#sum, this.#next)
    this.#next = line + 1
    this.#startGroup()
  }

  #startGroup(): void {
    this.#starts = [...this.#starts.slice(-30), this.#sum]
  }

  #plus(sum: Sum, line: number): Sum {
    const amount = this.#amounts[line]
    if (!amount)
      return isPlaceholder(textOfCell(this.#cells[line] as Cell).trim())
        ? sum
        : {...sum, texts: sum.texts + 1}
    // A number may have been rounded by half its last digit.
    const half = sizeOf({...amount, value: `5e-${amount.scale + 1}`})
    return {
      size: sum.size.plus(sizeOf(amount)),
      room: amount.scale > 0 || amount.isRounded ? sum.room.plus(half) : sum.room,
      wholeRoom: sum.wholeRoom.plus(half),
      count: sum.count + 1,
      texts: sum.texts
    }
  }
}

/** The rows that are totals of others, or that say "Total" and may be out of date. */
export function totalLinesOf(cells: Cells, totalLabel: string | undefined): Set<number> {
  const {totals, doubtful} = findOwnTotals(cells, totalLabel)
  return new Set([...totals, ...doubtful].map(({line}) => line))
}

/** Whether a row starts with "Total". In a register, `3 | total` and `Total loss` are rows like any other. */
export function startsWithTotal(texts: readonly string[], totalLabel: string | undefined): boolean {
  const first = texts.find((text) => text.trim()) ?? ''
  return isTotalLabel(first, totalLabel) || named.test(first.trim())
}
