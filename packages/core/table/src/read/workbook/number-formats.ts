import {format} from 'numfmt'

/** ECMA-376, 18.8.30. The short date follows the reader's computer, so here it is ISO's. */
export const builtInPatterns: Record<string, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  5: '$#,##0;($#,##0)',
  6: '$#,##0;($#,##0)',
  7: '$#,##0.00;($#,##0.00)',
  8: '$#,##0.00;($#,##0.00)',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'yyyy-mm-dd h:mm',
  32: 'h:mm',
  33: 'h:mm:ss',
  37: '#,##0;(#,##0)',
  38: '#,##0;(#,##0)',
  39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;(#,##0.00)',
  41: '#,##0;(#,##0);-',
  42: '$#,##0;$(#,##0);$-',
  43: '#,##0.00;(#,##0.00);-',
  44: '$#,##0.00;$(#,##0.00);$-',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
  // All but the first are the dates of Chinese, Japanese and Korean editions.
  ...Object.fromEntries(
    [14, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58].map((id) => [
      id,
      'yyyy-mm-dd'
    ])
  )
}

/** The days from the start of Windows' calendar to that of early Macs. */
const daysTo1904 = 1462

/** What is known of a pattern. A sheet has few patterns and many cells. */
const known = new Map<string, Description>()

interface Description {
  plain: string
  isDate: boolean
  isTime: boolean
  /** The dates that it has shown. They repeat, and are slow to spell. */
  shown: Map<number, string>
}

function describe(pattern: string): Description {
  let description = known.get(pattern)
  if (!description) {
    const codes = pattern.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')
    // The country in `[$€-407]` is the currency's. A spreadsheet takes no separators from it.
    const plain = pattern.replace(/(\[\$[^\]-]+)-[^\]]*\]/g, '$1]')
    const isDate = /[dy]|mmm/i.test(codes)
    description = {plain, isDate, isTime: !isDate && /:(mm|ss)/i.test(codes), shown: new Map()}
    if (known.size > 1000) known.clear()
    known.set(pattern, description)
  }
  return description
}

export const isDatePattern = (pattern: string): boolean => describe(pattern).isDate

/** The milliseconds since 1970 of a spreadsheet's count of days. */
export function toTime(days: number, countsFrom1904: boolean): number {
  return Math.round((days + (countsFrom1904 ? daysTo1904 : 0) - 25_569) * 864e5)
}

const lenient = {throws: false, invalid: '\0'}

export function showNumber(value: number, pattern: string, countsFrom1904: boolean): string {
  if (pattern) {
    const {plain, isDate, isTime, shown} = describe(pattern)
    // numfmt counts a time below zero back from midnight.
    if (isTime && value < 0) {
      const [positive = '', negative = `-${positive}`] = plain.split(';')
      const text = format(negative, -value, lenient)
      if (text !== '\0') return text
    }
    const days = isDate && countsFrom1904 ? value + daysTo1904 : value
    const text = shown.get(days) ?? format(plain, days, lenient)
    if (isDate && shown.size < 5000) shown.set(days, text)
    if (text !== '\0') return text.replace(/ +/g, ' ')
  }
  // Excel would show a barcode as 4.00638E+12, and its digits would be lost.
  return Number.isSafeInteger(value) ? String(value) : format('General', value)
}

/** Only a pattern with `@` or a fourth part says anything about text. */
export function showText(text: string, pattern: string): string {
  const shown =
    text && /@|;.*;.*;/.test(pattern) ? format(describe(pattern).plain, text, lenient) : text
  return shown === '\0' || shown.trim() === text.trim() ? text : shown
}
