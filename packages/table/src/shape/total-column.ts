import {didYouMean, OptionError} from '@tidymark/options'
import Big from 'big.js'
import {DataError} from '../model/data.ts'
import {type Amount, isPlaceholder, type Reading, readAmounts, sortRows} from '../model/index.ts'
import {writeAmount} from './write-amount.ts'

const methods = ['sum', 'avg', 'min', 'max', 'count']

/** The total of a column, exactly and as the column writes its numbers. */
export function totalColumn(
  cells: readonly string[],
  name: string,
  method: string,
  reading: Reading,
  decimals?: number
): string {
  if (!methods.includes(method)) {
    throw new OptionError(
      `Unexpected \`${method}\` in \`total\`, expected ${methods.join(', ')}.${didYouMean(method, methods)}`
    )
  }
  if (method === 'count') return String(cells.filter(Boolean).length)
  const filled = cells.map((cell) => cell.trim()).filter((cell) => !isPlaceholder(cell))
  if (method === 'min' || method === 'max') {
    const order = [method === 'min' ? 'cell' : '-cell']
    return sortRows(filled, ['cell'], order, (cell) => cell, reading)[0] ?? ''
  }

  const read = readAmounts(filled, reading)
  if (read.includes(undefined)) {
    throw new DataError(
      `Unexpected "${filled[read.indexOf(undefined)]}" in column \`${name}\`, expected a number to total. Fix it, or leave the row out with \`where\`.`
    )
  }
  const amounts = read as Amount[]
  if (amounts.length === 0) return method === 'sum' ? '0' : ''
  const unit = ({prefix, suffix}: Amount): string => `${prefix}${suffix}`.trim()
  const model = amounts.find(unit) ?? (amounts[0] as Amount)
  const other = amounts.find((amount) => unit(amount) && unit(amount) !== unit(model))
  if (other) {
    throw new DataError(
      `Unexpected mix of ${unit(model)} and ${unit(other)} in column \`${name}\`, expected one unit to total.`
    )
  }

  const sum = amounts.reduce((total, {value}) => total.plus(value), new Big(0))
  const own = amounts.reduce((most, {scale}) => Math.max(most, scale), 0)
  const value = method === 'sum' ? sum : sum.div(amounts.length).round(decimals ?? Math.max(own, 2))
  // The average of 1 and 2 needs a digit that the column does not have.
  const scale = Math.max(own, value.toFixed().split('.')[1]?.length ?? 0)
  const {decimal} = amounts.find((amount) => amount.scale > 0) ?? model
  return writeAmount(value, {
    ...model,
    scale,
    decimal,
    group: amounts.find(({group}) => group)?.group
  })
}
