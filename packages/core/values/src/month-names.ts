// Dates as a language writes them, in the English spelling that `findDate` reads.
import {months} from './dates.ts'

const byLocale = new Map<string, Map<string, string>>()

/** The names change with their place in some languages: `март`, but `3 марта`. */
function monthsIn(locale: string): Map<string, string> {
  const names = new Map<string, string>()
  for (const month of ['long', 'short'] as const)
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(locale, {
        month,
        day,
        calendar: 'gregory',
        timeZone: 'UTC'
      })
      for (const [index, name] of months.entries()) {
        const part = format.formatToParts(Date.UTC(2001, index)).find(({type}) => type === 'month')
        names.set(part?.value.toLowerCase().replace(/\.$/, '') ?? '', name)
      }
    }
  return names
}

/** `3. März 2026` is `3. mar 2026`, and `15 de enero de 2026` is `15 jan 2026`. */
export function withEnglishMonths(text: string, locale: string | undefined): string {
  if (!locale || !/\p{L}.*\d{4}/u.test(text)) return text
  const names = byLocale.get(locale) ?? monthsIn(locale)
  byLocale.set(locale, names)
  return text.replace(
    /(?:(?<=\d )de )?([\p{L}\p{M}]+)\.?(?: de)? (\d{4})(?:\s[гр]\.)?/gu,
    (whole, word: string, year: string) => {
      const name = names.get(word.toLowerCase())
      return name ? `${name} ${year}` : whole
    }
  )
}
