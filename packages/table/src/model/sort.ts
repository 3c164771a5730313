import Big from 'big.js'
import {findColumn} from './columns.ts'
import {findDate, resolveDates} from './dates.ts'
import {type Reading, readAmounts} from './numbers.ts'
import {compareVersions, findVersion, type Version} from './versions.ts'

/** What a cell is compared by. */
export type SortKey =
  | {kind: 'number'; value: number; exact: string}
  | {kind: 'date'; value: number}
  | {kind: 'version'; version: Version}
  | {kind: 'text' | 'empty'; text: string}

const ranks = {number: 0, date: 1, version: 2, text: 3, empty: 4}
const collators = new Map<string, Intl.Collator>()

/** `a2` before `a10`. The locale is never the machine's, so the order is the same everywhere. */
export function naturalOrder(locale = 'en'): (a: string, b: string) => number {
  const collator = collators.get(locale) ?? new Intl.Collator([locale, 'en'], {numeric: true})
  collators.set(locale, collator)
  return collator.compare
}

/** The keys of a column's cells. The column as a whole decides what `1.10` or `1,200` is. */
export function sortKeys(column: readonly string[], reading: Reading): SortKey[] {
  const cells = column.map((cell) => cell.trim())
  const whole = <Found extends {length: number}>(
    cell: string,
    found: Found | undefined
  ): Found | undefined => (found?.length === cell.length ? found : undefined)
  const dates = resolveDates(
    cells.map((cell) => (/^-?[\d.]{0,7}$/.test(cell) ? undefined : whole(cell, findDate(cell)))),
    reading
  )
  const versions = cells.map((cell, i) =>
    dates[i] === undefined ? whole(cell, findVersion(cell)) : undefined
  )
  // `1.200.000` is a million and more, and `1.10` is a version only beside a sure one.
  const hasVersions = cells.some(
    (cell, i) => versions[i] && !/^\d+(\.\d+|(\.\d{3}){2})$/.test(cell)
  )
  const amounts = hasVersions ? [] : readAmounts(cells, reading)

  return cells.map((text, index): SortKey => {
    const [date, amount] = [dates[index], amounts[index]]
    const version =
      hasVersions && (versions[index] ?? (/^\d+$/.test(text) && findVersion(`v${text}`)))
    if (date !== undefined) return {kind: 'date', value: date}
    if (amount) return {kind: 'number', value: Number(amount.value), exact: amount.value}
    return version ? {kind: 'version', version} : {kind: text ? 'text' : 'empty', text}
  })
}

/** Nothing, where the keys are of different kinds. */
export function compareKeys(a: SortKey, b: SortKey, locale?: string): number | undefined {
  if (a.kind === 'number' && b.kind === 'number') {
    return a.exact === b.exact ? 0 : a.value - b.value || new Big(a.exact).cmp(b.exact)
  }
  if (a.kind === 'date' && b.kind === 'date') return a.value - b.value
  if (a.kind === 'version' && b.kind === 'version') return compareVersions(a.version, b.version)
  if (a.kind === b.kind && 'text' in a && 'text' in b) return naturalOrder(locale)(a.text, b.text)
}

/** Sort stably by names such as `-price`. In both directions, values come first and empty cells last. */
export function sortRows<Row>(
  rows: readonly Row[],
  header: readonly string[],
  sort: readonly string[],
  textAt: (row: Row, column: number) => string,
  reading: Reading
): Row[] {
  const orders = sort.map((item) => {
    const hasSign = /^[-+]/.test(item) && !header.includes(item)
    const column = findColumn(header, hasSign ? item.slice(1).trim() : item, 'sort')
    const keys = sortKeys(
      rows.map((row) => textAt(row, column)),
      reading
    )
    return {keys, direction: hasSign && item.startsWith('-') ? -1 : 1}
  })
  const compare = (left: number, right: number): number => {
    for (const {keys, direction} of orders) {
      const a = keys[left] as SortKey
      const b = keys[right] as SortKey
      const order =
        ranks[a.kind] - ranks[b.kind] || direction * (compareKeys(a, b, reading.locale) ?? 0)
      if (order) return order
    }
    return 0
  }
  return [...rows.keys()].sort(compare).map((index) => rows[index] as Row)
}
