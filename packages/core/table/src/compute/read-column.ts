import {
  exactAmounts,
  isPlaceholder,
  isUsual,
  type Notation,
  notationOf,
  type Quantity,
  quantityReader,
  type Reading,
  readUsual
} from '@tidymark/values'
import {type Cell, textOfCell} from '../model/index.ts'

/** A column as numbers. */
export interface Values {
  /** A string is a cell that is no number, and undefined an empty cell. */
  at(line: number): Quantity | string | undefined
  /** The cell has nothing or a dash. `?` and `n/a` are empty too, but are no zero. */
  isBlank(line: number): boolean
  /** It is undefined where no cell has a separator to show it. */
  notation: Notation | undefined
  script?: number | undefined
}

/** Only a number of six digits shows how they are grouped. */
function usualNotation(cells: readonly string[], locale: string | undefined): Notation | undefined {
  const grouped = cells.filter((cell) => cell.includes(','))
  const samples = [
    cells.find((cell) => cell.includes('.')),
    grouped[0],
    grouped.find((cell) => /\d{3},/.test(cell))
  ]
  const telling = samples.filter((cell) => cell !== undefined)
  return telling.length > 0 ? notationOf(telling.map(readUsual), locale) : undefined
}

export function readColumn(cells: readonly Cell[], reading: Reading): Values {
  const read = quantityReader()
  const textAt = (line: number): string => textOfCell(cells[line] as Cell).trim()
  const isBlank = (line: number): boolean => /^[-–—]?$/.test(textAt(line))
  // Such cells are read one by one, so that their amounts need not all be in memory.
  if (cells.every(isUsual))
    return {
      at: (line) => (cells[line] ? read(readUsual(textAt(line))) : undefined),
      isBlank,
      notation: usualNotation(cells, reading.locale)
    }
  const amounts = exactAmounts(cells, reading)
  const notation = notationOf(amounts, reading.locale)
  return {
    at(line) {
      const amount = amounts[line]
      if (amount) return read(amount)
      return isPlaceholder(textAt(line)) ? undefined : textAt(line)
    },
    isBlank,
    notation: amounts.some((amount) => amount?.scale || amount?.group) ? notation : undefined,
    script: notation.script
  }
}
