import {
  exact,
  exactAmounts,
  isNumberColumn,
  notationIn,
  type Reading,
  withoutFootnote,
  writeAmount
} from '@tidymark/values'
import {type Cell, textOfCell, withText} from '../model/index.ts'

const footnoteOf = (text: string): string => text.trim().slice(withoutFootnote(text.trim()).length)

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
  const separators = reading.locale && notationIn(reading.locale)
  return exactAmounts(cells, reading).map((amount, line) =>
    amount
      ? withText(
          cells[line] as Cell,
          writeAmount(exact(amount.value), scale, {...amount, ...separators}, amount) +
            footnoteOf(texts[line] as string)
        )
      : (cells[line] as Cell)
  )
}
