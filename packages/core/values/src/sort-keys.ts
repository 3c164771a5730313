import {type Cell, type Reading, type Stored, storedOf, textOfCell} from './cell.ts'
import {readClocks} from './clocks.ts'
import {
  dayLength,
  type FoundDate,
  findDate,
  readDaysOfYear,
  resolveDates,
  withoutWeekday
} from './dates.ts'
import {withLatinDigits} from './digits.ts'
import {readDurations} from './durations.ts'
import {type Exact, exact} from './exact.ts'
import {readFractions} from './fractions.ts'
import {readMagnitudes} from './magnitudes.ts'
import {withEnglishMonths} from './month-names.ts'
import {type Amount, readAmounts, sizeOf} from './numbers.ts'
import {withoutFootnote, withoutRemark, withoutTolerance} from './remarks.ts'
import {compareTexts} from './text-order.ts'
import {compareVersions, findVersion, type Version} from './versions.ts'

/** `value` is near enough to order most numbers. `digits` settles the rest. */
type NumberKey = {kind: 'number'; value: number; digits: string | Exact}

export const exactOf = ({digits}: NumberKey): Exact =>
  typeof digits === 'string' ? exact(digits) : digits

/** What a cell is compared by. */
export type SortKey =
  | NumberKey
  | ({kind: 'date'; value: number} & Partial<Pick<FoundDate, 'span' | 'offset'>>)
  | {kind: 'version'; version: Version}
  | {kind: 'text' | 'empty'; text: string}

const ranks = {number: 0, date: 1, version: 2, text: 3, empty: 4}

/** The keys of a column's cells. The column as a whole decides what `1.10` or `1,200` is. */
export function sortKeys(column: readonly Cell[], reading: Reading): SortKey[] {
  const {type} = reading
  const texts = column.map((cell) => textOfCell(cell).trim())
  const cells = texts.map((text) => withoutFootnote(withoutRemark(withLatinDigits(text))))
  const stored = type === 'text' || type === 'version' ? [] : column.map(storedOf)
  const dates = !type || type === 'date' ? readDates(cells, stored, reading) : []
  const versions = !type || type === 'version' ? readVersions(cells, dates, reading) : undefined
  const numbers = (!type && !versions) || type === 'number' ? readNumbers(cells, reading) : []

  return texts.map((text, index): SortKey => {
    const [date, digits, version] = [dates[index], numbers[index], versions?.[index]]
    const {value, isDate} = stored[index] ?? {}
    if (value !== undefined)
      return isDate
        ? {kind: 'date', value, span: value % dayLength === 0 ? dayLength : undefined}
        : {kind: 'number', value, digits: String(value)}
    if (date) return date
    if (digits !== undefined) return {kind: 'number', value: Number(digits), digits}
    return version ? {kind: 'version', version} : {kind: text ? 'text' : 'empty', text}
  })
}

function readNumbers(typed: readonly string[], reading: Reading): (string | Exact | undefined)[] {
  const cells = typed.map(withoutTolerance)
  const digitsOf = (amount: Amount | undefined): string | Exact | undefined =>
    amount?.unit ? sizeOf(amount) : amount?.value
  return (
    readClocks(cells, reading) ??
    readMagnitudes(cells, reading)?.map(digitsOf) ??
    readDurations(cells, reading) ??
    readFractions(cells) ??
    readDaysOfYear(cells, reading) ??
    readAmounts(cells, reading).map(digitsOf)
  )
}

/** Without a `type`, a date or version has to be all of its cell. */
function ifWhole<Found extends {length: number}>(
  cell: string,
  found: Found | undefined,
  {type}: Reading
): Found | undefined {
  return type || found?.length === cell.length ? found : undefined
}

function wholeDate(cell: string, reading: Reading): FoundDate | undefined {
  const text = withEnglishMonths(withoutWeekday(cell), reading.locale)
  return ifWhole(text, findDate(text), reading)
}

function readDates(
  cells: string[],
  stored: readonly (Stored | undefined)[],
  reading: Reading
): (SortKey | undefined)[] {
  const found = cells.map((cell) => {
    const digits = reading.type && /^(\d{4})(?:(\d\d)(\d\d))?$/.exec(cell)
    if (digits) {
      const [, year, month, day = 1] = digits
      const date = findDate(`${year}-${month ?? 1}-${day}`)
      const span = Date.UTC(Number(year) + 1, 0) - Date.UTC(Number(year), 0)
      return month ? date : date && {...date, span}
    }
    return /^-?[\d.]{0,7}$/.test(cell) ? undefined : wholeDate(cell, reading)
  })
  // A workbook's own dates show which way round the others, and those in `where`, are meant.
  const settled = found.map((date, index) => {
    const time = stored[index]?.value
    if (!date || time === undefined || date.monthFirst === date.dayFirst) return date
    const isDayFirst = Math.abs((date.dayFirst ?? 0) - time) < dayLength
    return {...date, [isDayFirst ? 'monthFirst' : 'dayFirst']: undefined}
  })
  return resolveDates(settled, reading).map((value, index) =>
    value === undefined
      ? undefined
      : {kind: 'date', value, span: found[index]?.span, offset: found[index]?.offset}
  )
}

function readVersions(
  cells: string[],
  dates: (SortKey | undefined)[],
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
    // A fraction's float may be off in its last digits.
    const isFar = Math.abs(a.value - b.value) > Math.abs(a.value) * 1e-12
    return isFar ? a.value - b.value : a.digits === b.digits ? 0 : exactOf(a).compare(exactOf(b))
  }
  if (a.kind === 'date' && b.kind === 'date') return a.value - b.value
  if (a.kind === 'version' && b.kind === 'version') return compareVersions(a.version, b.version)
  if (a.kind === b.kind && 'text' in a && 'text' in b) return compareTexts(a.text, b.text, locale)
}

/** `450²` among numbers is text, and whoever typed it may expect it to count as one of them. */
export function noteStrays(keys: readonly SortKey[], {note, type}: Reading, effect: string): void {
  const isWanted = type === 'number' || type === 'date'
  const digit = isWanted ? /\d/ : /^\W{0,2}\d/
  const stray = keys.find((key) => key.kind === 'text' && digit.test(key.text))
  const values = stray ? keys.filter(({kind}) => kind === 'number' || kind === 'date') : []
  if (stray?.kind !== 'text' || (!isWanted && values.length * 2 < keys.length)) return
  const example = type === 'date' ? '2026-01-31' : '1200.50'
  const outcome =
    values.length > 0
      ? `${effect}. Write it as they are written`
      : `it is compared as text. Write it as in ${example}`
  note?.(
    `"${stray.text.slice(0, 40)}" was not read as a ${values[0]?.kind ?? type}, so ${outcome}.`
  )
}

/** Values come first and empty cells last, in both directions. `direction` is 1 or -1. */
export function orderKeys(a: SortKey, b: SortKey, direction: number, locale?: string): number {
  return ranks[a.kind] - ranks[b.kind] || direction * (compareKeys(a, b, locale) ?? 0)
}

/** As `compareKeys`, but a bound that is a day or a month is equal to each time in it, by the clock of that time. */
export function compareToBound(key: SortKey, bound: SortKey, locale?: string): number | undefined {
  if (key.kind !== 'date' || bound.kind !== 'date' || !bound.span)
    return compareKeys(key, bound, locale)
  return Math.floor((key.value + (key.offset ?? 0) - bound.value) / bound.span)
}
