import Big from 'big.js'
import {
  type Cell,
  isNumberColumn,
  type Reading,
  readAmounts,
  textOfCell,
  withText
} from '../model/index.ts'
import {separatorsOf, writeAmount} from './write-amount.ts'

/** Carries out `decimals`. `isNamed`: the key names this column, and not all that hold numbers. */
export function roundColumn(
  cells: Cell[],
  scale: number,
  isNamed: boolean,
  reading: Reading
): Cell[] {
  const texts = cells.map(textOfCell)
  // `007` is a code, not an amount.
  const isAmounts = reading.type
    ? reading.type === 'number'
    : isNumberColumn(texts) && !texts.some((text) => /^0\d/.test(text))
  if (!isNamed && !isAmounts) return cells
  const separators = reading.locale && separatorsOf(reading.locale)
  return readAmounts(texts, reading).map((amount, line) =>
    amount
      ? withText(
          cells[line] as Cell,
          writeAmount(new Big(amount.value), {...amount, ...separators, scale})
        )
      : (cells[line] as Cell)
  )
}
