// Carries out `compute`, for data and for a typed table alike.

import {OptionError} from '@tidymark/options'
import {quote} from '@tidymark/report'
import {
  type Cell,
  DataError,
  exactAmounts,
  findColumn,
  isPlaceholder,
  lookUp,
  type Reading,
  textOfCell
} from '../model/index.ts'
import {isUsual, readUsual} from '../model/numbers.ts'
import {isTotalLabel} from '../shape/own-total.ts'
import {separatorsOf} from '../shape/write-amount.ts'
import {columnsIn, type Formula, holdsForTotals, isRatio, parseItem} from './formula.ts'
import {exactScale, fractionOf, isTooLong, over, tellingScale, times, toFixed} from './fraction.ts'
import {combine, hundred, Mismatch, type Quantity, quantityReader, type Sign} from './quantity.ts'

export interface Operands {
  header: readonly string[]
  /** Other names for a column: its index in `header`, or undefined. */
  findAlias?: ((name: string) => number | undefined) | undefined
  height: number
  cellAt(line: number, column: number): Cell
  readingOf(column: number): Reading
  /** The rows that are totals of others. */
  totalLines: ReadonlySet<number>
  /** The items of `total`. */
  total: readonly string[] | undefined
  /** The decimals to round a computed column to. */
  decimalsOf(name: string): number | undefined
  /** The results go back into the cells, so a formula cannot use a column that is worked out later. */
  isKept?: boolean
}

export interface Computed {
  name: string
  /** From `header.length` on, the column is new. */
  column: number
  /** A text for each row. It is undefined where the cell is to stay as it is. */
  texts: (string | undefined)[]
  hasDecimalComma: boolean
}

/** A column as numbers. A string is a cell that is no number, and undefined an empty cell. */
interface Values {
  at(line: number): Quantity | string | undefined
  decimal: string | undefined
  group: string | undefined
}

/** It throws an `OptionError` on a bad formula, and a `DataError` that names the row on a bad operand. */
export function computeColumns(items: readonly string[], table: Operands): Computed[] {
  const header = [...table.header]
  const parsed = items.filter(Boolean).map(parseItem)
  const values = new Map<number, Values>()
  return parsed.map(({name, formula}, position) => {
    const operands = new Map<string, Values>()
    for (const used of columnsIn(formula)) {
      const column =
        (lookUp(header, used) === -1 ? table.findAlias?.(used) : undefined) ??
        findColumn(header, used, 'compute')
      if (
        table.isKept &&
        parsed.slice(position).some((later) => lookUp(header, later.name) === column)
      )
        throw new OptionError(
          `Unexpected \`${used}\` in the formula for \`${name}\`: each run would change it again. A formula can use typed columns, and those that are computed before it.`
        )
      if (!values.has(column)) values.set(column, readColumn(table, column))
      operands.set(used, values.get(column) as Values)
    }
    const known = lookUp(header, name)
    const isSummed = table.total?.some((item) => lookUp([name], item.replace(/:sum$/, '')) === 0)
    if (isSummed && isRatio(formula))
      table
        .readingOf(0)
        .note?.(
          `\`${name}\` holds ratios, and \`total\` adds them up. That is not the ratio of the totals. Leave the column out of \`total\`, or ask for \`${name}:avg\`.`
        )
    const typed = (): Values | undefined =>
      known === -1 ? undefined : (values.get(known) ?? readColumn(table, known))
    const column = known === -1 ? header.push(name) - 1 : known
    const {texts, made} = computeColumn(name, formula, operands, table, {
      typed,
      keepsValues: position < parsed.length - 1
    })
    values.set(column, made)
    return {name, column, texts, hasDecimalComma: made.decimal === ','}
  })
}

function readColumn({height, cellAt, readingOf}: Operands, column: number): Values {
  const cells = Array.from({length: height}, (_, line) => cellAt(line, column))
  const read = quantityReader()
  // Such cells are read one by one, so that their amounts need not all be in memory.
  if (cells.every(isUsual))
    return {
      at: (line) => (cells[line] ? read(readUsual(cells[line])) : undefined),
      decimal: cells.some((cell) => cell.includes('.')) ? '.' : undefined,
      group: undefined
    }
  const amounts = exactAmounts(cells, readingOf(column))
  return {
    at(line) {
      const amount = amounts[line]
      if (amount) return read(amount)
      const text = textOfCell(cells[line] as Cell).trim()
      return isPlaceholder(text) ? undefined : text
    },
    decimal: amounts.find((amount) => amount && (amount.scale > 0 || amount.group))?.decimal,
    group: amounts.find((amount) => amount?.group)?.group
  }
}

function computeColumn(
  name: string,
  formula: Formula,
  operands: ReadonlyMap<string, Values>,
  table: Operands,
  {typed, keepsValues}: {typed(): Values | undefined; keepsValues: boolean}
): {texts: Computed['texts']; made: Values} {
  const {locale, note} = table.readingOf(0)
  const all = [...operands.values()]
  const decimal =
    all.find((values) => values.decimal)?.decimal ?? (locale ? separatorsOf(locale).decimal : '.')
  const group = all.find((values) => values.group && values.decimal === decimal)?.group
  const decimals = table.decimalsOf(name)
  const quantities: ReturnType<Values['at']>[] = []
  const made: Values = {at: (line) => quantities[line], decimal, group}
  const evaluate = compile(formula, operands, lossWatcher(name, note))
  const isForTotals = holdsForTotals(formula)
  let rounded: string | undefined
  let before: Values | undefined
  let isKeptNoted = false
  const noteKept = (line: number, why: string): void => {
    if (!isKeptNoted) note?.(`\`${name}\` is not worked out in ${rowName(table, line)}, ${why}.`)
    isKeptNoted = true
  }

  const texts = Array.from({length: table.height}, (_, line) => {
    const isTotal = table.totalLines.has(line)
    let quantity: Quantity | undefined
    try {
      quantity = isTotal && !isForTotals ? undefined : evaluate(line)
      if (quantity && isTooLong(quantity.value))
        throw new Mismatch('the result has over 400 digits.')
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error
      if (!isTotal)
        throw new DataError(
          `Cannot work out \`${name}\` in ${rowName(table, line)}: ${error.message}`
        )
    }
    if (keepsValues) quantities[line] = quantity
    if (!quantity) {
      const hasOperand = all.some(({at}) => at(line) !== undefined)
      const isGuessed = isTotal && !isTotalLabel(textOfCell(table.cellAt(line, 0)), undefined)
      if (isGuessed && !isForTotals && all.every(({at}) => at(line) !== undefined))
        noteKept(line, 'which is taken for a total of others')
      if (hasOperand && !isTotal) return ''
      // An invoice's shipping has an amount, and no quantity or price.
      before ??= typed()
      const kept = before?.at(line)
      if (kept !== undefined && !isTotal)
        noteKept(line, 'which has none of its operands. Such a cell stays as typed')
      if (keepsValues) quantities[line] = kept
      return undefined
    }
    const {sign, value} = quantity
    const isPercent = sign?.kind === 'percent'
    const shown = isPercent ? times(value, hundred) : value
    const exact = decimals ?? exactScale(shown, quantity.scale)
    const scale = exact ?? tellingScale(shown, Math.max(quantity.scale, 2))
    const digits = toFixed(shown, scale)
    // Whoever asks for cents wants the later columns to add up from those.
    if (decimals !== undefined && keepsValues)
      quantities[line] = {
        sign,
        scale,
        value: isPercent ? over(fractionOf(digits), hundred) : fractionOf(digits)
      }
    const text = writeDigits(digits, sign, decimal, group)
    if (exact === undefined) rounded ??= text
    return text
  })
  if (rounded)
    note?.(
      `\`${name}\` has results without an end, such as ${rounded}, and they are shown rounded. To choose the digits, set \`decimals="${name}:2"\`.`
    )
  return {texts, made}
}

function rowName({cellAt}: Operands, line: number): string {
  const label = textOfCell(cellAt(line, 0))
  return `row ${line + 1}${label && ` (${quote(label)})`}`
}

type OnLoss = Parameters<typeof combine>[3]

/** A price times 2 h and the same times 30 min cannot both be meant. */
function lossWatcher(name: string, note: Reading['note']): OnLoss {
  const sizes = new Map<string, Sign>()
  let isNoted = false
  return (sign, isClear) => {
    const first = sizes.get(sign.family) ?? sign
    sizes.set(sign.family, first)
    if (first.size !== sign.size)
      throw new Mismatch(
        `it has${sign.suffix.replace(/^\s*/, ' ')} where another cell has${first.suffix.replace(/^\s*/, ' ')}, and the formula does not say which to count in. Use one unit.`
      )
    if (!isClear && !isNoted)
      note?.(`The unit of \`${name}\` is not clear, so its results have none.`)
    isNoted ||= !isClear
  }
}

/** The function gives undefined for a row in which an operand is empty. */
function compile(
  formula: Formula,
  operands: ReadonlyMap<string, Values>,
  onLoss: OnLoss
): (line: number) => Quantity | undefined {
  if (formula.kind === 'number') {
    const [digits = '', percent] = formula.text.split(/(?=%)/)
    const scale = digits.split('.')[1]?.length ?? 0
    const amount = {
      value: digits,
      scale,
      prefix: '',
      suffix: percent ?? '',
      decimal: '.',
      group: undefined
    }
    const constant = {...quantityReader()(amount), isConstant: true}
    return () => constant
  }
  if (formula.kind === 'column') {
    const {at} = operands.get(formula.name) as Values
    return (line) => {
      const quantity = at(line)
      if (typeof quantity !== 'string') return quantity
      throw new Mismatch(
        `${quote(quantity)} in \`${formula.name}\` is no number, or lacks the unit of the others. Fix it, or empty the cell.`
      )
    }
  }
  const [left, right] = [
    compile(formula.left, operands, onLoss),
    compile(formula.right, operands, onLoss)
  ]
  return (line) => {
    const a = left(line)
    const b = right(line)
    return a && b && combine(formula.operator, a, b, onLoss)
  }
}

function writeDigits(
  digits: string,
  sign: Sign | undefined,
  decimal: string,
  group: string | undefined
): string {
  const minus = digits.startsWith('-') ? '-' : ''
  let text = digits.slice(minus.length)
  if (group || decimal !== '.') {
    const [whole = '', fraction] = text.split('.')
    text =
      (group ? whole.replace(/\B(?=(\d{3})+$)/g, group) : whole) +
      (fraction ? decimal + fraction : '')
  }
  return sign ? minus + sign.prefix + text + sign.suffix : minus + text
}
