import {type Cell, withStyle} from '../../model/cell.ts'
import {type Look, toCell} from '../runs.ts'
import {isDatePattern, showNumber, showText, toTime} from './number-formats.ts'
import type {VisitPart} from './parts.ts'
import type {Text} from './rich-text.ts'
import type {Style} from './styles.ts'

/** What the sheets of a workbook share. */
export interface Book {
  visit: VisitPart
  strings: Text[]
  styles: Style[]
  countsFrom1904: boolean
  /** The program that wrote it has asked for all formulas to be calculated when it is opened. */
  needsCalculation: boolean
}

export function isOn(value: string | undefined): boolean {
  return value === '1' || value === 'true'
}

/** What a spreadsheet shows for a stored value. `look` has what the cell gets from elsewhere: its link. */
export function showCell(
  stored: Text,
  type: string,
  {pattern, font}: Style,
  book: Book,
  note: (text: string) => void,
  link?: Look
): Cell {
  // Most cells are plain texts and whole numbers.
  if (!(pattern || font || link) && typeof stored === 'string') {
    const text =
      type === 's' ? book.strings[Number(stored)] : type !== 'b' && type !== 'n' && stored
    if (typeof text === 'string') return text.trim()
    if (type === 'n' && /^[1-9]\d{0,14}$/.test(stored)) return stored
  }
  const value = typeof stored === 'string' ? numberOf(stored, type, pattern) : undefined
  const from1904 = book.countsFrom1904 && type === 'n'
  const content =
    value !== undefined
      ? showNumber(value, pattern, from1904)
      : type === 's'
        ? (book.strings[Number(stored)] ?? '')
        : type === 'b'
          ? String(isOn(stored as string)).toUpperCase()
          : stored
  const typed = typeof content === 'string' ? content : content.map(({text}) => text).join('')
  const text = value !== undefined || type === 'e' ? typed : showText(typed, pattern)
  if (!text.trim()) {
    if (typed.trim() || value) note(hiddenByFormat)
    return ''
  }
  const runs = typeof content === 'string' || text !== typed ? undefined : content
  const cell =
    runs || font || link
      ? toCell(
          (runs ?? [{text}]).map((run) => ({...font, ...link, ...run})),
          note
        )
      : text.trim()
  // Beside a text such as `2,5`, the number 1.125 would be read as a thousand and more.
  if (value === undefined || !(pattern || /\.\d{3}$/.test(text))) return cell
  const isDate = isDatePattern(pattern)
  const stands = {value: isDate ? toTime(value, from1904) : value, isDate}
  return typeof cell === 'string'
    ? {text: cell, stored: stands}
    : {...withStyle(cell, {}), stored: stands}
}

const hiddenByFormat =
  'Some values are hidden by their number format, such as `;;;`, and are left out here too.'

function numberOf(stored: string, type: string, pattern: string): number | undefined {
  if (type === 'd' && pattern) {
    const time = Date.parse(/T[\d:.]+$/.test(stored) ? `${stored}Z` : stored)
    return Number.isNaN(time) ? undefined : (time - Date.UTC(1899, 11, 30)) / 864e5
  }
  return type === 'n' && stored.trim() && Number.isFinite(Number(stored))
    ? Number(stored)
    : undefined
}
