// Carries out `compute`, for data and for a typed table alike.

import {OptionError} from '@tidymark/options'
import {DataError, quote} from '@tidymark/report'
import {
  exact,
  exactScale,
  isTooLong,
  Mismatch,
  type Notation,
  notationIn,
  type Quantity,
  type Reading,
  rounded,
  tellingScale,
  valueIn,
  writeAmount
} from '@tidymark/values'
import {type Cell, columnFinder, findColumn, lookUp, textOfCell} from '../model/index.ts'
import type {Role} from '../roles/rows.ts'
import {compile, lossWatcher} from './evaluate.ts'
import {columnsIn, type Formula, holdsForTotals, isRatio, numbersIn, parseItem} from './formula.ts'
import {readColumn, type Values} from './read-column.ts'

export interface Operands {
  header: readonly string[]
  /** Other names for a column: its index in `header`, or undefined. */
  findAlias?: ((name: string) => number | undefined) | undefined
  height: number
  cellAt(line: number, column: number): Cell
  readingOf(column: number): Reading
  roleAt(line: number): Role
  /** What an empty operand counts as. */
  blank: number | undefined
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

/** It throws an `OptionError` on a bad formula, and a `DataError` that names the row on a bad operand. */
export function computeColumns(items: readonly string[], table: Operands): Computed[] {
  const header = [...table.header]
  const parsed = items.filter(Boolean).map(parseItem)
  const values = new Map<number, Values>()
  const read = (column: number): Values =>
    readColumn(
      Array.from({length: table.height}, (_, line) => table.cellAt(line, column)),
      table.readingOf(column)
    )
  const indexOf = columnFinder(header)
  const titles = new Set(header.map((text) => text.trim()))
  const lastWriters = table.isKept ? lastWritersOf(table.header, parsed) : undefined
  return parsed.map(({name, formula}, position) => {
    const title = numbersIn(formula).find((number) => titles.has(number))
    if (title !== undefined)
      throw new OptionError(
        `Unexpected \`${title}\` in the formula for \`${name}\`: it is a number, and also the name of a column. Write \`[${title}]\` for the column, or \`0${title}\` for the number.`
      )
    const operands = new Map<string, Values>()
    for (const used of columnsIn(formula)) {
      const column =
        indexOf(used) === -1
          ? (table.findAlias?.(used) ?? findColumn(header, used, 'compute'))
          : indexOf(used)
      if ((lastWriters?.get(column) ?? -1) >= position)
        throw new OptionError(
          `Unexpected \`${used}\` in the formula for \`${name}\`: each run would change it again. A formula can use typed columns, and those that are computed before it.`
        )
      if (!values.has(column)) values.set(column, read(column))
      operands.set(used, values.get(column) as Values)
    }
    const known = indexOf(name)
    const isSummed = table.total?.some((item) => lookUp([name], item.replace(/:sum$/, '')) === 0)
    if (isSummed && isRatio(formula))
      table
        .readingOf(0)
        .note?.(
          `\`${name}\` holds ratios, and \`total\` adds them up. That is not the ratio of the totals. Leave the column out of \`total\`, or ask for \`${name}:avg\`.`
        )
    const typed = (): Values | undefined =>
      known === -1 ? undefined : (values.get(known) ?? read(known))
    const column = known === -1 ? header.push(name) - 1 : known
    if (known === -1) titles.add(name.trim())
    const {texts, made} = computeColumn(name, formula, operands, table, {
      typed,
      keepsValues: position < parsed.length - 1
    })
    values.set(column, made)
    return {name, column, texts, hasDecimalComma: made.notation?.decimal === ','}
  })
}

/** For each column, the position of the last formula that gives its cells. */
function lastWritersOf(
  header: readonly string[],
  formulas: readonly {name: string}[]
): Map<number, number> {
  const all = [...header]
  const indexOf = columnFinder(all)
  return new Map(
    formulas.map(({name}, position) => [
      indexOf(name) === -1 ? all.push(name) - 1 : indexOf(name),
      position
    ])
  )
}

/** The names of the columns that `compute` adds to a header. It throws an `OptionError` on a bad formula. */
export function newColumns(header: readonly string[], items: readonly string[] = []): string[] {
  const all = [...header]
  const indexOf = columnFinder(all)
  for (const {name} of items.filter(Boolean).map(parseItem))
    if (indexOf(name) === -1) all.push(name)
  return all.slice(header.length)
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
  const before = typed()
  const notation = notationFor(table.isKept && before ? [...all, before] : all, locale)
  const decimals = table.decimalsOf(name)
  // `Profit / Sales * 100` is in hundredths already.
  const isShare = table.isKept && !numbersIn(formula).includes('100')
  const percent = isShare ? percentOf(before, table.height) : undefined
  const quantities: ReturnType<Values['at']>[] = []
  const made: Values = {
    at: (line) => quantities[line],
    isBlank: (line) => !quantities[line],
    notation
  }
  const evaluate = compile(formula, operands, lossWatcher(name, note), table.blank)
  const isForTotals = holdsForTotals(formula)
  let endless: string | undefined
  const kept = new Map<string, number[]>()
  const keep = (line: number, why: string): void => {
    if (!kept.get(why)?.push(line)) kept.set(why, [line])
  }

  const texts = Array.from({length: table.height}, (_, line) => {
    const role = table.roleAt(line)
    const hasOperands = all.length === 0 || all.some(({at}) => at(line) !== undefined)
    let quantity: Quantity | undefined
    try {
      quantity = hasOperands && (role === 'item' || isForTotals) ? evaluate(line) : undefined
      if (quantity && isTooLong(quantity.value))
        throw new Mismatch('the result has over 400 digits.')
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error
      if (role === 'item')
        throw new DataError(
          `Cannot work out \`${name}\` in ${rowName(table, line)}: ${error.message}`
        )
    }
    const old = before?.at(line)
    if (keepsValues) quantities[line] = quantity ?? old
    if (!quantity) {
      if (role === 'unclear' && !isForTotals && all.every(({at}) => at(line) !== undefined))
        keep(line, 'which may be a total of others. If it is an item, set `subtotals=none`')
      // An invoice's shipping has an amount, and no quantity or price.
      if (role === 'item' && old !== undefined)
        keep(line, hasOperands && table.blank === undefined ? emptyOperand : noOperands)
      return undefined
    }
    const ownSign = quantity.sign
    if (percent && !ownSign) quantity = {...quantity, sign: percent.sign, scale: percent.scale}
    const isPercent = quantity.sign?.kind === 'percent'
    const shown = isPercent ? quantity.value.mul(100) : quantity.value
    const fixed = decimals ?? exactScale(shown, quantity.scale)
    const scale = fixed ?? tellingScale(shown, Math.max(quantity.scale, 2))
    const cut = (): Quantity['value'] => rounded(shown, scale).div(isPercent ? 100 : 1)
    // Whoever asks for cents wants the later columns to add up from those.
    if (decimals !== undefined && keepsValues)
      quantities[line] = {sign: ownSign, scale, value: cut()}
    const prior = table.isKept && typeof old === 'object' ? old : undefined
    if (
      prior &&
      isRight(
        prior,
        decimals === undefined ? quantity : {...quantity, value: cut()},
        decimals,
        fixed === undefined
      )
    )
      return undefined
    // Plain numbers times each other may well be money.
    const sign =
      quantity.sign ?? (prior?.sign?.kind === 'money' && !isRatio(formula) ? prior.sign : undefined)
    const text = writeAmount(shown, scale, notation, sign)
    if (fixed === undefined) endless ??= text
    return text
  })
  for (const [why, [line = 0, ...more]] of kept)
    note?.(
      `\`${name}\` is not worked out in ${rowName(table, line)}${more.length > 0 ? ` and ${more.length} more` : ''}, ${why}.`
    )
  if (endless)
    note?.(
      `\`${name}\` has results without an end, such as ${endless}, and they are shown rounded. To choose the digits, set \`decimals="${name}:2"\`.`
    )
  return {texts, made}
}

/** The first of a column's typed results, if all are percentages. */
function percentOf(typed: Values | undefined, height: number): Quantity | undefined {
  let first: Quantity | undefined
  for (let line = 0; typed && line < height; line++) {
    const quantity = typed.at(line)
    if (typeof quantity !== 'object') continue
    if (quantity.sign?.kind !== 'percent') return
    first ??= quantity
  }
  return first
}

const noOperands = 'which lacks its operands. Such a cell stays as typed'
const emptyOperand =
  'where an operand is empty. Such a cell stays as typed. To have it worked out with zero for the empty cell, set `blank=0`'

function notationFor(columns: readonly Values[], locale: string | undefined): Notation {
  const known = columns.flatMap(({notation}) => notation ?? [])
  const decimal = known[0]?.decimal ?? (locale ? notationIn(locale).decimal : '.')
  const {group, hasLakhs} = known.find((one) => one.group && one.decimal === decimal) ?? {}
  const script = columns.find((column) => column.script)?.script
  // Only Arabic digits go with the Arabic decimal separator.
  return {decimal: decimal === '٫' && !script ? '.' : decimal, group, hasLakhs, script}
}

/** Whether a typed result has the right value, in whatever notation. A result without an end may be rounded to two digits or more. */
function isRight(
  typed: Quantity,
  result: Quantity,
  decimals: number | undefined,
  isEndless: boolean
): boolean {
  const [given, wanted] = [typed.sign, result.sign]
  if (wanted && given?.family !== wanted.family) return false
  if (decimals !== undefined && typed.scale !== decimals) return false
  const value = given ? valueIn(result, given.size) : result.value
  if (!isEndless) return value.equals(typed.value)
  const scale = typed.scale + (given?.kind === 'percent' ? 2 : 0)
  return rounded(value, scale).equals(typed.value) && typed.value.abs().gte(exact(`10e${-scale}`))
}

function rowName({cellAt}: Operands, line: number): string {
  const label = textOfCell(cellAt(line, 0))
  return `row ${line + 1}${label && ` (${quote(label)})`}`
}
