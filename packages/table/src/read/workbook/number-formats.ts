import {format} from 'numfmt'
import type {VisitPart} from './parts.ts'

/** ECMA-376, 18.8.30. The short date follows the reader's computer, so here it is ISO's. */
const builtIn: Record<string, string> = {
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

/** The number format of each cell style. */
export function readNumberFormats(visit: VisitPart, path: string): string[] {
  const own = new Map<string, string>()
  const patterns: string[] = []
  let list = ''
  visit(path, {
    open(name, attribute) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name
      const id = attribute('numFmtId') ?? '0'
      if (list === 'numFmts' && name === 'numFmt') own.set(id, attribute('formatCode') ?? '')
      if (list === 'cellXfs' && name === 'xf')
        patterns.push(own.get(id) ?? builtIn[Number(id)] ?? '')
    }
  })
  return patterns
}

/** The days from the start of Windows' calendar to that of early Macs. */
const daysTo1904 = 1462

export function showNumber(
  value: number,
  pattern: string | undefined,
  countsFrom1904: boolean
): string {
  // A spreadsheet takes patterns of up to 255 characters.
  if (pattern && pattern.length < 256 && !/^(general|@)$/i.test(pattern)) {
    const isDate = countsFrom1904 && /[dy]/i.test(pattern.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''))
    // The country in `[$€-407]` is the currency's. A spreadsheet takes no separators from it.
    const plain = pattern.replace(/(\[\$[^\]-]+)-[^\]]*\]/g, '$1]')
    const text = format(plain, isDate ? value + daysTo1904 : value, {
      throws: false,
      invalid: '\0'
    })
    if (text !== '\0') return text.replace(/ +/g, ' ')
  }
  // Excel would show a barcode as 4.00638E+12, and its digits would be lost.
  return Number.isSafeInteger(value) ? String(value) : format('General', value)
}
