import {didYouMean, OptionError} from '@tidymark/options'
import Big from 'big.js'
import {
  type Amount,
  type Cell,
  DataError,
  exactAmounts,
  isPlaceholder,
  type Reading,
  sizeOf,
  sortRows,
  textOfCell
} from '../model/index.ts'
import type {Names} from './column-options.ts'
import {addUpTimes, isTime} from './total-times.ts'
import {writeAmount} from './write-amount.ts'

const methods = ['sum', 'avg', 'min', 'max', 'count']

/** The method for each column that `total` names. */
export function totalMethods(items: readonly string[], names: Names): Map<number, string> {
  const result = new Map<number, string>()
  for (const item of items) {
    const [name, method = 'sum'] = names.split(item)
    const index = names.find(name, 'total')
    if (result.has(index))
      throw new OptionError(`Unexpected \`${item}\` in \`total\`, expected each column once.`)
    if (!methods.includes(method)) {
      throw new OptionError(
        `Unexpected \`${method}\` in \`total\`, expected ${methods.join(', ')}.${didYouMean(method, methods)}`
      )
    }
    result.set(index, method)
  }
  return result
}

/** The total of the cells at some indexes, or of all: exact, and as the column writes its numbers. */
export type Total = (lines?: readonly number[]) => string

/** The whole column decides how its numbers are read, also where only a group of them is totalled. */
export function createTotal(
  column: readonly Cell[],
  name: string,
  method: string,
  reading: Reading,
  decimals?: number
): Total {
  const cells = column.map((cell) => textOfCell(cell).trim())
  const all = [...cells.keys()]
  if (method === 'count')
    return (lines = all) => String(lines.filter((line) => textOfCell(column[line] as Cell)).length)
  const isFilled = (line: number): boolean => !isPlaceholder(cells[line] as string)

  if (method === 'min' || method === 'max') {
    const order = [method === 'min' ? 'cell' : '-cell']
    const sorted = sortRows(
      all.filter(isFilled),
      ['cell'],
      order,
      (line) => column[line] as Cell,
      () => reading
    )
    const ranks = new Map(sorted.map((line, rank) => [line, rank]))
    return (lines = all) => {
      const best = lines.reduce(
        (least, line) => Math.min(least, ranks.get(line) ?? least),
        sorted.length
      )
      return cells[sorted[best] ?? -1] ?? ''
    }
  }

  const once = withoutRepeats(column)
  const repeat = all.find((line) => isFilled(line) && !once[line])
  if (repeat !== undefined)
    reading.note?.(
      `"${cells[repeat]}" spans several rows of \`${name}\`. Such a number counts once, in the first of them.`
    )
  const counted = all.filter((line) => isFilled(line) && once[line])
  if (counted.length > 0 && counted.every((line) => isTime(cells[line] as string)))
    return (lines = all) =>
      addUpTimes(
        lines.flatMap((line) => (isFilled(line) && once[line] ? (column[line] as Cell) : [])),
        name,
        method === 'avg'
      )

  const amounts = exactAmounts(once, reading)
  const wrong = counted.find((line) => !amounts[line])
  if (wrong !== undefined) {
    throw new DataError(
      `Unexpected "${cells[wrong]}" in column \`${name}\`, expected a number to total, in a unit that the others share. Fix it, or leave the row out.`
    )
  }
  return (lines = all) =>
    addUp(
      lines.flatMap((line) => amounts[line] ?? []),
      name,
      method === 'avg',
      decimals,
      reading
    )
}

/** The cells with those left empty that only repeat a merged cell. */
export function withoutRepeats(cells: readonly Cell[]): Cell[] {
  const seen = new Set<object>()
  return cells.map((cell) => {
    if (typeof cell === 'string' || !cell.span) return cell
    const isRepeat = seen.has(cell.span)
    seen.add(cell.span)
    return isRepeat ? '' : cell
  })
}

function addUp(
  amounts: Amount[],
  name: string,
  isAverage: boolean,
  decimals: number | undefined,
  {note}: Reading
): string {
  if (amounts.length === 0) return isAverage ? '' : '0'
  const sign = ({prefix, suffix, unit}: Amount): string =>
    `${prefix}${unit?.family ?? suffix}`.trim()
  const first = amounts.find(sign) ?? (amounts[0] as Amount)
  const odd = amounts.find((amount) => sign(amount) && sign(amount) !== sign(first))
  if (odd) {
    const [a, b] = [first, odd].map(({prefix, suffix}) => `${prefix}${suffix}`.trim())
    throw new DataError(
      `Unexpected mix of ${a} and ${b} in column \`${name}\`, expected one unit to total.`
    )
  }

  const size = amounts.reduce((total, amount) => total.plus(sizeOf(amount)), new Big(0))
  const model = first.unit ? chooseUnit(amounts, size, isAverage ? amounts.length : 1) : first
  const sum = model.unit ? size.div(model.unit.size).round(model.scale + 6) : size
  const typedScale = amounts.reduce(
    (most, {scale, unit}) => (unit?.size === model.unit?.size ? Math.max(most, scale) : most),
    0
  )
  const isRounded = amounts.some((amount) => amount.isRounded)
  if (isRounded && decimals === undefined)
    note?.(
      `The total of \`${name}\` is of the numbers that the workbook holds, as its own would be. The rounded ones that it shows may not add up to it.`
    )
  const value = isAverage
    ? sum.div(amounts.length).round(decimals ?? Math.max(typedScale, 2))
    : isRounded
      ? sum.round(Math.max(typedScale, decimals ?? 0))
      : sum
  // The average of 1 and 2 needs a digit that the column does not have.
  const scale = Math.max(typedScale, value.toFixed().split('.')[1]?.length ?? 0)
  const {decimal} = amounts.find((amount) => amount.scale > 0) ?? model
  return writeAmount(value, {
    ...model,
    scale,
    decimal,
    group: amounts.find(({group}) => group)?.group
  })
}

/** A cell with the largest unit in which the result is 1 or more and exact: 1 h and 20 min are 80 min. */
function chooseUnit(amounts: Amount[], sum: Big, count: number): Amount {
  const bySize = new Map<number, Amount>()
  for (const amount of amounts) {
    const size = amount.unit?.size
    // Of `1 day` and `2 days`, the plural.
    if (size && amount.suffix.length > (bySize.get(size)?.suffix.length ?? 0))
      bySize.set(size, amount)
  }
  const sizes = [...bySize.keys()].sort((a, b) => b - a)
  const suits = (size: number): boolean => {
    const value = sum.div(size)
    return value.abs().gte(count) && value.round(6).eq(value)
  }
  return bySize.get(sizes.find(suits) ?? (sizes.at(-1) as number)) as Amount
}
