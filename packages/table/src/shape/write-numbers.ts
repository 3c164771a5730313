import {OptionError} from '@tidymark/options'
import Big from 'big.js'
import {
  type Cell,
  isNumberColumn,
  type Reading,
  readAmounts,
  textOfCell,
  withText
} from '../model/index.ts'
import {type Column, type Names, numbered} from './column-options.ts'
import type {ShapeSettings} from './options.ts'
import {totalColumn} from './total-column.ts'
import {separatorsOf, writeAmount} from './write-amount.ts'

type WriteNumbers = (column: Column, cells: Cell[]) => {values: Cell[]; total: string | undefined}

/** Carries out `total` and `decimals` for a column. */
export function numberWriter(
  chosen: Column[],
  names: Names,
  settings: ShapeSettings,
  reading: Reading
): WriteNumbers {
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

  return ({index, title}, cells) => {
    const method = methods.get(index)
    const scale = decimals(index)
    if (!method && scale === undefined) return {values: cells, total: undefined}
    const texts = cells.map(textOfCell)
    const total = method && totalColumn(texts, title, method, reading, scale)
    // `007` is a code, not an amount, unless the column was named.
    const isAmounts =
      typeof settings.decimals === 'object' ||
      (isNumberColumn(texts) && !texts.some((text) => /^0\d/.test(text)))
    if (scale === undefined || !isAmounts) return {values: cells, total}
    const rounded = round([...texts, total ?? ''], scale, reading)
    return {
      values: cells.map((cell, row) => withText(cell, rounded[row] as string)),
      total: total && method !== 'count' ? rounded.at(-1) : total
    }
  }
}

function round(cells: string[], scale: number, reading: Reading): string[] {
  const separators = reading.locale && separatorsOf(reading.locale)
  return readAmounts(cells, reading).map((amount, index) =>
    amount
      ? writeAmount(new Big(amount.value), {...amount, ...separators, scale})
      : (cells[index] as string)
  )
}
