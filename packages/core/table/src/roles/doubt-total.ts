// A total that is not the sum of the items may be out of date. Or it shows that some row is no plain item.
import {quote} from '@tidymark/report'
import {deduction} from './labels.ts'
import {linesIn, type NumberColumn} from './number-column.ts'
import type {Roles} from './rows.ts'
import type {Table} from './table.ts'

/** Among smaller numbers, an edit would often make the last rows add up by chance. */
const leastUnlikely = 100n

export function doubtTotal({keys, labelAt, declared, columns}: Table, roles: Roles): void {
  const {total, subtotals, unclear} = roles
  if (total === undefined || unclear.size > 0 || !keys.methods?.size) return
  for (const column of columns.filter(({method}) => method === 'sum')) {
    const unitsAt = (line: number): bigint => column.units[line] as bigint
    const sumOf = (lines: number[]): bigint => lines.reduce((sum, at) => sum + unitsAt(at), 0n)
    const items = linesIn({from: 0, to: total}, (at) => !subtotals.has(at) && unitsAt(at) !== 0n)
    const surplus = sumOf(items) - unitsAt(total)
    if (!column.hasNumber(total) || surplus === 0n) continue
    // After an edit, the total still goes by the typed subtotal.
    const last = [...subtotals.keys()].at(-1) ?? -1
    const typedSurplus =
      last < 0 ? surplus : unitsAt(last) + sumOf(items.filter((at) => at > last)) - unitsAt(total)

    const taken = items.filter((line) => unitsAt(line) > 0n && deduction.test(labelAt(line).text))
    const [first] = taken
    const mayHaveNet = subtotals.size === 0 && !declared.isClosed
    const net = mayHaveNet ? netOf(column, items, surplus) : undefined
    if (first !== undefined && [surplus, typedSurplus].includes(sumOf(taken) * 2n))
      unclear.set(first, {
        label: labelAt(first).text,
        look: undefined,
        isSum: false,
        problem: `the row ${quote(labelAt(total).text || 'of totals')} has it taken off, and \`total\` would add it`,
        advice: 'Write its number with a minus.'
      })
    else if (net !== undefined)
      unclear.set(net, {label: labelAt(net).text, look: 'net', isSum: false})
    if (unclear.size > 0) return
  }
}

/** The row that the total has in place of all the rows above it, which add up to about as much. */
function netOf({units}: NumberColumn, items: number[], surplus: bigint): number | undefined {
  let [sum, largest] = [0n, 0n]
  for (const [count, line] of items.entries()) {
    const own = units[line] as bigint
    const isNear = own > largest && own * 2n > sum && own < sum * 2n
    if (sum === surplus && count > 1 && isNear && sum >= leastUnlikely) return line
    sum += own
    if (own > largest) largest = own
  }
}
