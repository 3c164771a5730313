import Big from 'big.js'
import {isPlaceholder, type Reading, readAmounts, sizeOf} from '../model/index.ts'

const words =
  '(?:(?:grand|sub)[ -]?)?totals?|sum|overall|(?:gesamt|end)?summe|gesamt|insgesamt|totale|totaal|totalt|somme|soma|suma|summa|razem|celkem|итого|всего|合计|合計|总计|總計|総計|합계|총계'
const label = new RegExp(String.raw`^(?:${words})(?: ?\(.*\))? ?[:：]?$`, 'iu')
const labelAndMore = new RegExp(String.raw`^(?:${words}|all)(?![\p{L}\d])`, 'iu')

/** Whether a cell says "Total" and no more. `own` is the user's `totalLabel`. */
export function isTotalLabel(text: string, own: string | undefined): boolean {
  return (
    label.test(text.trim()) ||
    (text.trim() !== '' && text.trim().toLowerCase() === own?.toLowerCase())
  )
}

/**
 * The column of the label, if the last row is a total of the others. Its label is not enough:
 * "Total Commander" is a program, so in some column the numbers have to add up.
 */
export function findOwnTotal<Row>(
  rows: readonly Row[],
  width: number,
  textAt: (row: Row, column: number) => string,
  readingOf: (column: number) => Reading,
  totalLabel: string | undefined
): number | undefined {
  const last = rows.at(-1)
  if (rows.length < 2 || last === undefined) return
  const columns = Array.from({length: width}, (_, column) => column)
  const found = columns.find((column) => {
    const text = textAt(last, column).trim()
    return labelAndMore.test(text) || isTotalLabel(text, totalLabel)
  })
  if (found === undefined) return
  const isSum = (column: number): boolean =>
    addsUp(
      rows.map((row) => textAt(row, column).trim()),
      {...readingOf(column), note: undefined}
    )
  return columns.some(isSum) ? found : undefined
}

function addsUp(cells: string[], reading: Reading): boolean {
  if (isPlaceholder(cells.at(-1) ?? '')) return false
  const amounts = readAmounts(
    cells.filter((cell) => !isPlaceholder(cell)),
    reading
  )
  const total = amounts.pop()
  if (!total || amounts.length === 0 || sizeOf(total).eq(0)) return false
  // Each number that is shown with decimals may have been rounded by half its last digit.
  let difference = sizeOf(total)
  let room = new Big(0)
  for (const amount of [...amounts, total]) {
    if (!amount) return false
    if (amount !== total) difference = difference.minus(sizeOf(amount))
    if (amount.scale > 0) room = room.plus(sizeOf({...amount, value: `5e-${amount.scale + 1}`}))
  }
  return difference.abs().lte(room)
}
