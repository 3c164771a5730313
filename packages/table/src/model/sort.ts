import Big from 'big.js'
import {type Cell, type Stored, storedOf, textOfCell} from './cell.ts'
import {findColumn} from './columns.ts'
import {findDate, resolveDates} from './dates.ts'
import {type Amount, type Reading, readAmounts} from './numbers.ts'
import {readQuantities, withoutFootnote, withoutRemark, withoutTolerance} from './quantities.ts'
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
export function sortKeys(column: readonly Cell[], reading: Reading): SortKey[] {
  const {type} = reading
  const texts = column.map((cell) => textOfCell(cell).trim())
  const cells = texts.map((text) => withoutFootnote(withoutRemark(text)))
  const stored = type === 'text' || type === 'version' ? [] : column.map(storedOf)
  const dates = !type || type === 'date' ? readDates(cells, stored, reading) : []
  const versions = !type || type === 'version' ? readVersions(cells, dates, reading) : undefined
  const numbers = (!type && !versions) || type === 'number' ? readNumbers(cells, reading) : []

  return texts.map((text, index): SortKey => {
    const [date, exact, version] = [dates[index], numbers[index], versions?.[index]]
    const {value, isDate} = stored[index] ?? {}
    if (value !== undefined)
      return isDate ? {kind: 'date', value} : {kind: 'number', value, exact: String(value)}
    if (date !== undefined) return {kind: 'date', value: date}
    if (exact !== undefined) return {kind: 'number', value: Number(exact), exact}
    return version ? {kind: 'version', version} : {kind: text ? 'text' : 'empty', text}
  })
}

function readNumbers(typed: readonly string[], reading: Reading): (string | undefined)[] {
  const cells = typed.map(withoutTolerance)
  return (
    readQuantities(cells, reading) ??
    readAmounts(cells, reading).map((amount) =>
      amount?.unit ? sizeOf(amount).toString() : amount?.value
    )
  )
}

/** An amount in the smallest unit of its family. */
export function sizeOf({value, unit}: Amount): Big {
  return new Big(value).times(unit?.size ?? 1)
}

/** Without a `type`, a date or version has to be all of its cell. */
function ifWhole<Found extends {length: number}>(
  cell: string,
  found: Found | undefined,
  {type}: Reading
): Found | undefined {
  return type || found?.length === cell.length ? found : undefined
}

function readDates(
  cells: string[],
  stored: readonly (Stored | undefined)[],
  reading: Reading
): (number | undefined)[] {
  const found = cells.map((cell) => {
    const digits = reading.type && /^(\d{4})(?:(\d\d)(\d\d))?$/.exec(cell)
    if (digits) return findDate(`${digits[1]}-${digits[2] ?? 1}-${digits[3] ?? 1}`)
    return /^-?[\d.]{0,7}$/.test(cell) ? undefined : ifWhole(cell, findDate(cell), reading)
  })
  // A workbook's own dates show which way round the others, and those in `where`, are meant.
  const settled = found.map((date, index) => {
    const time = stored[index]?.value
    if (!date || time === undefined || date.monthFirst === date.dayFirst) return date
    const isDayFirst = Math.abs((date.dayFirst ?? 0) - time) < 864e5
    return {...date, [isDayFirst ? 'monthFirst' : 'dayFirst']: undefined}
  })
  return resolveDates(settled, reading)
}

function readVersions(
  cells: string[],
  dates: (number | undefined)[],
  reading: Reading
): (Version | undefined)[] | undefined {
  const versions = cells.map((cell, i) =>
    dates[i] === undefined ? ifWhole(cell, findVersion(cell), reading) : undefined
  )
  // `1.200.000` is a million and more, and `1.10` is a version only beside a sure one.
  const isSure = (cell: string, i: number): unknown =>
    versions[i] && !/^\d+(\.\d+|(\.\d{3}){2})$/.test(cell)
  if (!reading.type && !cells.some(isSure)) return
  return cells.map((cell, i) => {
    const major = (reading.type ? /\d+/ : /^\d+$/).exec(cell)
    return versions[i] ?? (major ? findVersion(`v${major[0]}`) : undefined)
  })
}

/** Nothing, where the keys are of different kinds. */
export function compareKeys(a: SortKey, b: SortKey, locale?: string): number | undefined {
  if (a.kind === 'number' && b.kind === 'number') {
    return a.exact === b.exact ? 0 : a.value - b.value || new Big(a.exact).cmp(b.exact)
  }
  if (a.kind === 'date' && b.kind === 'date') return a.value - b.value
  if (a.kind === 'version' && b.kind === 'version') return compareVersions(a.version, b.version)
  if (a.kind === b.kind && 'text' in a && 'text' in b)
    return naturalOrder(locale)(withoutGroups(a.text), withoutGroups(b.text))
}

/** So that `$1,000/mo` comes after `$9.50/yr`. */
const withoutGroups = (text: string): string =>
  text.includes(',') ? text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, '') : text

/** `450²` among numbers is text, and whoever typed it may expect it to count as one of them. */
export function noteStrays(keys: readonly SortKey[], {note}: Reading, effect: string): void {
  const stray = keys.find((key) => key.kind === 'text' && /^\W{0,2}\d/.test(key.text))
  const values = stray ? keys.filter(({kind}) => kind === 'number' || kind === 'date') : []
  if (stray?.kind === 'text' && values.length * 2 >= keys.length)
    note?.(
      `"${stray.text.slice(0, 40)}" was not read as a ${values[0]?.kind}, so ${effect}. Write it as they are written.`
    )
}

/** Sort stably by names such as `-price`. In both directions, values come first and empty cells last. */
export function sortRows<Row>(
  rows: readonly Row[],
  header: readonly string[],
  sort: readonly string[],
  cellAt: (row: Row, column: number) => Cell,
  readingOf: (column: number) => Reading
): Row[] {
  const orders = sort.map((item) => {
    const hasSign = /^[-+]/.test(item) && !header.includes(item)
    const column = findColumn(header, hasSign ? item.slice(1).trim() : item, 'sort')
    const reading = readingOf(column)
    const keys = sortKeys(
      rows.map((row) => cellAt(row, column)),
      reading
    )
    noteStrays(keys, reading, 'it is sorted after the others')
    return {keys, locale: reading.locale, direction: hasSign && item.startsWith('-') ? -1 : 1}
  })
  const compare = (left: number, right: number): number => {
    for (const {keys, locale, direction} of orders) {
      const a = keys[left] as SortKey
      const b = keys[right] as SortKey
      const order = ranks[a.kind] - ranks[b.kind] || direction * (compareKeys(a, b, locale) ?? 0)
      if (order) return order
    }
    return 0
  }
  return [...rows.keys()].sort(compare).map((index) => rows[index] as Row)
}
