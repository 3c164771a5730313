import type {Reading} from './cell.ts'
import {type Exact, exact} from './exact.ts'

export const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const month = `(?<name>(?:${months.join('|')})(?:[a-z]{0,4}ber|r?uary|ch|il|e|y|ust|t)?)\\.?`
const day = '(?<day>\\d\\d?)(?:st|nd|rd|th)?'
const time =
  '(?:[T ,]+(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d+)?))? ?(?<half>[ap]m)? ?(?:Z|UTC|(?<zone>[+-]\\d\\d):?(?<zoneMinute>\\d\\d))?)?'
const patterns = [
  '(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)',
  '(?<year>\\d{4}) ?[年년] ?(?<month>\\d\\d?) ?[月월](?: ?(?<day>\\d\\d?) ?[日일])?',
  '(?<day>\\d\\d?)\\. ?(?<month>\\d\\d?)\\. ?(?<year>\\d{4})',
  '(?<one>\\d\\d?)(?<mark>[-/])(?<two>\\d\\d?)\\k<mark>(?<year>\\d{4}|(?<=/)\\d\\d)',
  `${day}[ .-]+${month}[ ,-]+(?<year>\\d{4}|(?<=-)\\d\\d)`,
  `${month} +(?:${day},? +)?(?<year>\\d{4})`,
  '(?<year>\\d{4})-(?<month>\\d\\d)(?!-)'
].map((source) => new RegExp(`(?<![\\da-z])${source}${time}(?!\\d)`, 'i'))

export interface FoundDate {
  /** Milliseconds, with `01/02/2026` read as January 2 and as 1 February. A time without a zone is UTC. */
  monthFirst: number | undefined
  dayFirst: number | undefined
  length: number
  /** For a date without a time: the milliseconds of its day, or of its month. */
  span: number | undefined
  /** The milliseconds by which its zone is ahead of UTC. */
  offset: number
}

export const dayLength = 864e5

/** The first date in a text. `Date.parse` depends on the machine's zone, and takes `Item 5` for one. */
export function findDate(text: string): FoundDate | undefined {
  if (!/\d\d/.test(text)) return
  for (const pattern of patterns) {
    const match = pattern.exec(text)
    if (!match?.groups) continue
    const {groups} = match
    const named = groups.name && String(months.indexOf(groups.name.slice(0, 3).toLowerCase()) + 1)
    const monthFirst = toTime(groups, named ?? groups.month ?? groups.one, groups.day ?? groups.two)
    const dayFirst = groups.one ? toTime(groups, groups.two, groups.one) : monthFirst
    const start = monthFirst ?? dayFirst
    if (start === undefined) continue
    const next = new Date(start).setUTCMonth(new Date(start).getUTCMonth() + 1)
    const span = groups.hour ? undefined : (groups.day ?? groups.two) ? dayLength : next - start
    return {monthFirst, dayFirst, length: match[0].length, span, offset: offsetOf(groups) * 6e4}
  }
}

/** In minutes. */
function offsetOf({zone = '0', zoneMinute = '0'}: Record<string, string | undefined>): number {
  return Number(zone) * 60 + (zone.startsWith('-') ? -1 : 1) * Number(zoneMinute)
}

function toTime(
  parts: Record<string, string | undefined>,
  month = '',
  day = '1'
): number | undefined {
  const {year = '', hour = 0, minute = 0, second = 0, half} = parts
  if (Number(month) < 1 || Number(month) > 12 || Number(day) < 1) return
  const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900
  const days = new Date(Date.UTC(century + Number(year), Number(month), 0)).getUTCDate()
  if (Number(day) > days) return
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)
  const start = Date.UTC(
    century + Number(year),
    Number(month) - 1,
    Number(day),
    hours,
    Number(minute) - offsetOf(parts)
  )
  return start + Number(second) * 1000
}

/** The times of a column of dates. One `25/01/2026` among them says that the day comes first. */
export function resolveDates(
  dates: readonly (FoundDate | undefined)[],
  {locale, note}: Reading
): (number | undefined)[] {
  const needs = (order: 'monthFirst' | 'dayFirst'): boolean =>
    dates.some((date) => date && date[order] === undefined)
  let isDayFirst = needs('monthFirst')
  if (
    !isDayFirst &&
    !needs('dayFirst') &&
    dates.some((date) => date?.monthFirst !== date?.dayFirst)
  ) {
    const parts = locale ? new Intl.DateTimeFormat(locale).formatToParts(0) : []
    isDayFirst = parts[0]?.type === 'day'
    if (!locale)
      note?.(
        'Dates such as 01/02/2026 were read with the month first. For the day first, set `locale`, such as `locale=en-GB`.'
      )
  }
  return dates.map(
    (date) => (isDayFirst ? date?.dayFirst : date?.monthFirst) ?? date?.dayFirst ?? date?.monthFirst
  )
}

/** `Dec  3 10:00`, as `ls` and logs write it. */
export function readDaysOfYear(
  cells: readonly string[],
  {note}: Reading
): (Exact | undefined)[] | undefined {
  const values = cells.map((cell) => {
    const [, name = '', day = '', time = ''] =
      /^([a-z]{3}) +(\d\d?) (\d\d:\d\d(?::\d\d)?)$/i.exec(cell) ?? []
    const month = months.indexOf(name.toLowerCase()) + 1
    return month
      ? exact(month + day.padStart(2, '0') + time.replaceAll(':', '').padEnd(6, '0'))
      : undefined
  })
  const sample = cells[values.findIndex(Boolean)]
  if (sample) note?.(`"${sample}" has no year, so all of its column were taken for one year.`)
  return sample ? values : undefined
}

const weekday = String.raw`(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?`
const leadingWeekday = new RegExp(`^${weekday},? (?=.*\\d{4})`, 'i')

export const withoutWeekday = (text: string): string => text.replace(leadingWeekday, '')

const partOfDate = new RegExp(
  String.raw`^(?:${weekday}(?![a-z])|\d{4}-\d\d|\d\d?[./]\d\d?[./]\d|\d\d?/\d|\d\d?:\d\d|\d\d? ?[ap]m\b|(?:\d\d?\.? )?${month}(?:[ ,-]+\d|$)|q[1-4]\b)`,
  'i'
)

/** Whether a text names a place in a schedule: a date, or a part of one such as `Mon`, `3 May`, `9:00` or `Q1`. */
export function namesTime(text: string): boolean {
  return partOfDate.test(text) || findDate(text)?.length === text.length
}
