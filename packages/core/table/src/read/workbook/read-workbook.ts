import {nearestOrAll} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import type {Data} from '../../model/data.ts'
import {fromGrid, withoutSkipped} from '../from-grid.ts'
import {withJoinedHeader} from '../merged-header.ts'
import type {ReadOptions} from '../options.ts'
import {contentOf, findSheet, otherSheets, type Sheet} from './other-sheets.ts'
import {notAWorkbook, openParts, relationsOf} from './parts.ts'
import {readSheet, readStrings} from './read-sheet.ts'
import {type Book, isOn} from './show-cell.ts'
import {readStyles} from './styles.ts'

/** The text that a spreadsheet shows in one sheet. A formula gives its saved result. */
export function readWorkbook(bytes: Uint8Array, options: ReadOptions): Data {
  const visit = openParts(bytes)
  const main = relationsOf(visit, '').find(({type}) => type === 'officeDocument')?.path ?? ''
  const relations = relationsOf(visit, main)
  const worksheets = new Map(
    relations.filter(({type}) => type === 'worksheet').map(({id, path}) => [id, path])
  )
  const sheets: Sheet[] = []
  let countsFrom1904 = false
  let needsCalculation = false
  if (main.endsWith('.xml')) {
    visit(main, {
      open(name, attribute) {
        if (name === 'workbookPr') countsFrom1904 ||= isOn(attribute('date1904'))
        if (name === 'calcPr') needsCalculation ||= isOn(attribute('fullCalcOnLoad'))
        const path = name === 'sheet' && worksheets.get(attribute(':id'))
        if (path)
          sheets.push({
            name: attribute('name') ?? '',
            path,
            isHidden: /hidden/i.test(attribute('state') ?? '')
          })
      }
    })
  }

  const sheet = chooseSheet(sheets, options.sheet)
  const pathOf = (wanted: string): string => relations.find(({type}) => type === wanted)?.path ?? ''
  const strings = readStrings(visit, pathOf('sharedStrings'))
  const styles = readStyles(visit, pathOf('styles'))
  const book = {visit, strings, styles, countsFrom1904, needsCalculation}
  const data = readRows(book, sheet, options)
  const alternatives = sheets
    .filter((one) => one !== sheet && !one.isHidden)
    .map(({name}) => ({key: 'sheet', value: name}) as const)
  if (options.sheet !== undefined) return {...data, alternatives}

  const {notes, rowsElsewhere} = otherSheets(sheets, contentOf(data), (other) => {
    try {
      return contentOf(readRows({...book, visit: openParts(bytes, smallSheet)}, other, {}))
    } catch (error) {
      // A larger sheet has rows. What is wrong with a damaged one is said when it is asked for.
      if (error instanceof DataError) return 'table'
      throw error
    }
  })
  return {...data, alternatives, rowsElsewhere, notes: [...notes, ...data.notes]}
}

/** The bytes of XML up to which a sheet is read just to see whether it has rows. */
const smallSheet = 100_000

function readRows(book: Book, {path}: Sheet, options: ReadOptions): Data {
  const read = readSheet(book, path)
  const records = withJoinedHeader(read.records, read.merges, options)
  const data = fromGrid(withoutSkipped(records, options), options)
  return {...data, notes: [...read.notes, ...data.notes]}
}

function chooseSheet(sheets: Sheet[], wanted: string | undefined): Sheet {
  const shown = sheets.filter(({isHidden}) => !isHidden)
  const [first] = shown
  if (!first) throw notAWorkbook('it has no sheets')
  const sheet = wanted === undefined ? first : findSheet(sheets, wanted)
  if (sheet) return sheet
  const hint = nearestOrAll(
    wanted as string,
    shown.map(({name}) => name)
  )
  throw new DataError(`Unexpected \`sheet=${wanted}\`: the workbook has no such sheet.${hint}`)
}
