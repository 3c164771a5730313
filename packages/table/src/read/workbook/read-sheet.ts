import {checkSize, padRow} from '../../model/data.ts'
import {showNumber} from './number-formats.ts'
import {notAWorkbook, type Visitor, type VisitPart} from './parts.ts'

/** What the sheets of a workbook share. */
export interface Book {
  visit: VisitPart
  strings: string[]
  patterns: string[]
  countsFrom1904: boolean
}

/** Gathers the text of `<t>` and `<v>`, without the reading aids of Japanese text in `<rPh>`. */
function gatherText(): Required<Visitor> & {take(): string | undefined} {
  let result: string | undefined
  let isInText = false
  let isInAid = false
  return {
    open(name) {
      isInAid ||= name === 'rPh'
      isInText = !isInAid && (name === 't' || name === 'v')
    },
    close(name) {
      isInAid &&= name !== 'rPh'
      isInText = false
    },
    text(text) {
      if (isInText) result = (result ?? '') + text
    },
    take() {
      const text = result
      result = undefined
      return text
        ?.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number(`0x${code}`)))
        .replace(/\r\n?/g, '\n')
    }
  }
}

export function readStrings(visit: VisitPart, path: string): string[] {
  const strings: string[] = []
  const content = gatherText()
  visit(path, {
    ...content,
    close(name) {
      content.close(name)
      if (name === 'si') strings.push(content.take() ?? '')
    }
  })
  return strings
}

const most = {rows: 2 ** 20, columns: 2 ** 14}

/** The shown text of a sheet. A row's index is its number less one, and a hidden row is empty. */
export function readSheet(book: Book, path: string): {records: string[][]; notes: string[]} {
  const records: string[][] = []
  const hiddenColumns: boolean[] = []
  const notes = new Set<string>()
  const content = gatherText()
  let row: string[] = []
  let isRowHidden = false
  let cells = 0
  let cell = {column: -1, type: '', style: 0, hasFormula: false}

  const isFound = book.visit(path, {
    text: content.text,
    open(name, attribute) {
      content.open(name, attribute)
      if (name === 'c') {
        const column = columnOf(attribute('r')) ?? cell.column + 1
        cell = {
          column,
          type: attribute('t') ?? 'n',
          style: Number(attribute('s')),
          hasFormula: false
        }
      } else if (name === 'f') cell.hasFormula = true
      else if (name === 'row') {
        const number = Number(attribute('r') ?? records.length + 1)
        if (!(number >= 1 && number <= most.rows)) throw notAWorkbook(`it has a row ${number}`)
        while (records.length < number) records.push([])
        row = records[number - 1] as string[]
        isRowHidden = isOn(attribute('hidden'))
        cell.column = -1
      } else if (name === 'col' && isOn(attribute('hidden'))) {
        hiddenColumns.length = most.columns
        hiddenColumns.fill(true, Number(attribute('min')) - 1, Number(attribute('max')))
      }
    },
    close(name) {
      content.close(name)
      if (name !== 'c') return
      const stored = content.take()
      if (stored === undefined && cell.hasFormula && cell.type !== 'str') notes.add(noResult)
      const text = stored && showCell(stored, cell.type, book.patterns[cell.style], book).trim()
      if (!text) return
      if (isRowHidden || hiddenColumns[cell.column]) return void notes.add(hidden)
      cells += Math.max(0, cell.column + 1 - row.length)
      checkSize(records.length, Math.floor(cells / records.length))
      padRow(row, cell.column)[cell.column] = text
    }
  })
  if (!isFound) throw notAWorkbook(`${path} is missing`)

  // A table often starts at B2.
  let first = most.columns
  for (const record of records)
    if (record.length > 0) first = Math.min(first, record.findIndex(Boolean))
  const isShown = (_: string, column: number): boolean => column >= first && !hiddenColumns[column]
  return {records: records.map((record) => record.filter(isShown)), notes: [...notes]}
}

const hidden =
  'Hidden rows or columns of this sheet were left out. Show them in the spreadsheet to have them here.'
const noResult =
  'Some formulas have no saved result, so their cells are empty. Open the workbook in a spreadsheet, and save it.'

export function isOn(value: string | undefined): boolean {
  return value === '1' || value === 'true'
}

/** `AB12` is in column 27. */
function columnOf(reference: string | undefined): number | undefined {
  const letters = reference && /^[A-Z]{1,3}/.exec(reference)?.[0]
  if (!letters) return
  let number = 0
  for (const letter of letters) number = number * 26 + letter.charCodeAt(0) - 64
  return number - 1
}

function showCell(stored: string, type: string, pattern: string | undefined, book: Book): string {
  if (type === 's') return book.strings[Number(stored)] ?? ''
  if (type === 'b') return isOn(stored) ? 'TRUE' : 'FALSE'
  if (type === 'd' && pattern) {
    const time = Date.parse(/T[\d:.]+$/.test(stored) ? `${stored}Z` : stored)
    if (!Number.isNaN(time))
      return showNumber((time - Date.UTC(1899, 11, 30)) / 864e5, pattern, false)
  }
  const isNumber = type === 'n' && stored.trim() && Number.isFinite(Number(stored))
  return isNumber ? showNumber(Number(stored), pattern, book.countsFrom1904) : stored
}
