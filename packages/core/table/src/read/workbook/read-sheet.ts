import {textOfCell} from '@tidymark/values'
import {type Cell, withStyle} from '../../model/cell.ts'
import {checkSize, padRow} from '../../model/data.ts'
import {type Merge, repeatDown} from '../merged-cells.ts'
import {toCell} from '../runs.ts'
import {notAWorkbook, relationsOf, type VisitPart} from './parts.ts'
import {areaOf, columnOf, isTotalFormula} from './references.ts'
import {gatherText, type Text} from './rich-text.ts'
import {type Book, isOn, showCell} from './show-cell.ts'
import {plainStyle} from './styles.ts'

export function readStrings(visit: VisitPart, path: string): Text[] {
  const strings: Text[] = []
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

export interface Sheet {
  /** A row's index is its number less one, and a hidden row is empty. */
  records: Cell[][]
  merges: Merge[]
  notes: string[]
}

/** The cells of a sheet as it shows them. */
export function readSheet(book: Book, path: string): Sheet {
  const records: Cell[][] = []
  const merges: Merge[] = []
  const links: {area: Merge; id: string}[] = []
  const hidden = {rows: new Set<number>(), columns: [] as boolean[]}
  const formulas = {count: 0, zeros: [] as [row: Cell[], column: number][]}
  const notes = new Set<string>()
  const note = (text: string): void => void notes.add(text)
  const content = gatherText()
  let line = 0
  let cells = 0
  let cell = {column: -1, type: '', style: 0, formula: undefined as string | undefined}
  let isInFormula = false
  let hasResult = false

  const isFound = book.visit(path, {
    text(text) {
      if (isInFormula) cell.formula += text
      else content.text(text)
    },
    open(name, attribute) {
      content.open(name, attribute)
      hasResult = name === 'v' || (hasResult && name !== 'c')
      if (name === 'c') {
        const column = columnOf(attribute('r')) ?? cell.column + 1
        cell = {
          column,
          type: attribute('t') ?? 'n',
          style: Number(attribute('s') ?? 0),
          formula: undefined
        }
      } else if (name === 'f') {
        cell.formula = ''
        isInFormula = true
      } else if (name === 'row') {
        const number = Number(attribute('r') ?? records.length + 1)
        if (!(number >= 1 && number <= most.rows)) throw notAWorkbook(`it has a row ${number}`)
        while (records.length < number) records.push([])
        line = number - 1
        if (isOn(attribute('hidden'))) hidden.rows.add(line)
        cell.column = -1
      } else if (name === 'col' && isOn(attribute('hidden'))) {
        hidden.columns.length = most.columns
        hidden.columns.fill(true, Number(attribute('min')) - 1, Number(attribute('max')))
      } else if (name === 'mergeCell' || name === 'hyperlink') {
        const [area, id] = [areaOf(attribute('ref')), attribute(':id')]
        if (area && name === 'mergeCell') merges.push(area)
        else if (area && id) links.push({area, id})
      }
    },
    close(name) {
      content.close(name)
      isInFormula = false
      if (name !== 'c') return
      const {column, type, formula} = cell
      const row = records[line] ?? []
      const stored = content.take()
      if (formula !== undefined) {
        formulas.count++
        // An empty text is a result too.
        if (!stored && !(type === 'str' && hasResult)) note(noResult)
        if (stored === '0') formulas.zeros.push([row, column])
      }
      if (!stored) return
      const link = formula && /^HYPERLINK\("([^"]*)"[,;)]/.exec(formula)?.[1]
      const style = book.styles[cell.style] ?? plainStyle
      const shown = showCell(stored, type, style, book, note, link ? {link} : undefined)
      if (!shown) return
      cells += Math.max(0, column + 1 - row.length)
      checkSize(records.length, Math.floor(cells / records.length))
      const isTotal = formula && isTotalFormula(formula, column)
      padRow(row, column)[column] = isTotal ? withStyle(shown, {isTotal: true}) : shown
    }
  })
  if (!isFound) throw notAWorkbook(`${path} is missing`)

  // Libraries that write a formula cannot calculate it, and save 0 as its result.
  const areAllZero = formulas.zeros.length === formulas.count
  if (formulas.zeros.length > 0 && book.needsCalculation && areAllZero) {
    note(noResult)
    for (const [row, column] of formulas.zeros) row[column] &&= ''
  } else if (book.needsCalculation ? formulas.zeros.length > 0 : areAllZero && formulas.count > 1)
    note(maybeNoResult)
  addLinks(records, links, book, path, note)
  repeatDown(records, merges)
  return {...withoutHidden(records, merges, hidden, note), notes: [...notes]}
}

const again = 'Open the workbook in a spreadsheet, calculate it, and save it.'
const noResult = `Some formulas have no saved result, so their cells are empty. ${again}`
const maybeNoResult = `Some formulas show 0, and may never have been calculated. ${again}`

function addLinks(
  records: Cell[][],
  links: readonly {area: Merge; id: string}[],
  {visit}: Book,
  path: string,
  note: (text: string) => void
): void {
  const targets = new Map(
    links.length > 0 ? relationsOf(visit, path).map(({id, target}) => [id, target]) : []
  )
  for (const {area, id} of links) {
    const row = records[area.top]
    const cell = row?.[area.left]
    const linked = cell && toCell([{text: textOfCell(cell), link: targets.get(id)}], note)
    if (row && cell && typeof linked === 'object')
      row[area.left] = {...withStyle(cell, {}), ...linked}
  }
}

function withoutHidden(
  records: Cell[][],
  merges: readonly Merge[],
  hidden: {rows: ReadonlySet<number>; columns: readonly boolean[]},
  note: (text: string) => void
): Omit<Sheet, 'notes'> {
  const isShown = (line: number, column: number): boolean =>
    !hidden.rows.has(line) && !hidden.columns[column]
  // A table often starts at B2.
  let first = most.columns
  let hasLeftOut = false
  const mayHide = hidden.rows.size + hidden.columns.length > 0
  for (const [line, record] of records.entries()) {
    const start = record.findIndex((cell, column) => cell && isShown(line, column))
    if (start !== -1) first = Math.min(first, start)
    hasLeftOut ||= mayHide && record.some((cell, column) => cell && !isShown(line, column))
  }
  if (hasLeftOut)
    note(
      'Hidden rows or columns of this sheet were left out. Show them in the spreadsheet to have them here.'
    )
  if (first === 0 && !mayHide) return {records, merges: [...merges]}

  const shownBefore = [0]
  for (let column = 0; column < most.columns; column++)
    shownBefore.push(
      (shownBefore[column] as number) + Number(column >= first && !hidden.columns[column])
    )
  const moved = (column: number): number => shownBefore[Math.min(column, most.columns)] as number
  return {
    records: records.map((record, line) =>
      record.filter((_, column) => column >= first && isShown(line, column))
    ),
    merges: merges
      .filter(({top, left}) => left >= first && isShown(top, left))
      .map((merge) => ({...merge, left: moved(merge.left), right: moved(merge.right)}))
  }
}
