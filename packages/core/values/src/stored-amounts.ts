import {type Cell, type Reading, storedOf, textOfCell} from './cell.ts'
import {exact, exactScale, toFixed} from './exact.ts'
import {type Amount, readAmounts} from './numbers.ts'
import {withoutFootnote} from './remarks.ts'

/** A format can show a number as it is, in percent, or in thousands, millions or billions. */
const exponents = [0, 2, -3, -6, -9]

/** The amounts of a column. Where a workbook shows a number rounded, the amount has all its digits. */
export function exactAmounts(cells: readonly Cell[], reading: Reading): (Amount | undefined)[] {
  const amounts = readAmounts(
    cells.map((cell) => withoutFootnote(textOfCell(cell).trim())),
    reading
  )
  let usual = 0
  return amounts.map((amount, index) => {
    const stored = storedOf(cells[index] as Cell)
    if (!amount || !stored || stored.isDate) return amount
    // A format may leave the minus out, and show the number in red.
    const [shown, size] = [Math.abs(Number(amount.value)), Math.abs(stored.value)]
    const room = 0.51 * 10 ** -amount.scale
    const exponent = [amount.suffix.includes('%') ? 2 : usual, ...exponents].find(
      (candidate) => Math.abs(size * 10 ** candidate - shown) <= room
    )
    if (exponent === undefined) return Math.abs(size * 1000 - shown) <= room ? undefined : amount
    usual = exponent === 2 ? usual : exponent
    const value = exact(stored.value.toPrecision(15)).mul(exact(`1e${exponent}`))
    if (value.equals(exact(amount.value))) return amount
    return {...amount, value: toFixed(value, exactScale(value, 0, 400) ?? 0), isRounded: true}
  })
}
