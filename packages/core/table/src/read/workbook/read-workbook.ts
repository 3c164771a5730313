import {nearestOrAll, normalizeName} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import type {Data} from '../../model/data.ts'
import {fromGrid, withoutSkipped} from '../from-grid.ts'
import {withJoinedHeader} from '../merged-header.ts'
import type {ReadOptions} from '../options.ts'
import {notAWorkbook, openParts, relationsOf} from './parts.ts'
import {readSheet, readStrings} from './read-sheet.ts'
import {isOn} from './show-cell.ts'
import {readStyles} from './styles.ts'

interface Sheet {
  name: string
  path: string
  isHidden: boolean
}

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

  const {sheet, notes} = chooseSheet(sheets, options.sheet)
  const pathOf = (wanted: string): string => relations.find(({type}) => type === wanted)?.path ?? ''
  const strings = readStrings(visit, pathOf('sharedStrings'))
  const styles = readStyles(visit, pathOf('styles'))
  const read = readSheet({visit, strings, styles, countsFrom1904, needsCalculation}, sheet.path)
  const records = withJoinedHeader(read.records, read.merges, options)
  const data = fromGrid(withoutSkipped(records, options), options)
  const alternatives = sheets
    .filter((one) => one !== sheet && !one.isHidden)
    .map(({name}) => ({key: 'sheet', value: name}) as const)
  return {...data, alternatives, notes: [...notes, ...read.notes, ...data.notes]}
}

function chooseSheet(sheets: Sheet[], wanted: string | undefined): {sheet: Sheet; notes: string[]} {
  const shown = sheets.filter(({isHidden}) => !isHidden)
  const [first] = shown
  if (!first) throw notAWorkbook('it has no sheets')
  const names = shown.map(({name}) => name)
  if (wanted === undefined) {
    const note = `This is the sheet "${first.name}". For another, set \`sheet\` to one of: ${names.slice(1).join(', ')}.`
    return {sheet: first, notes: shown.length > 1 ? [note] : []}
  }
  const sheet =
    sheets.find(({name}) => normalizeName(name) === normalizeName(wanted)) ??
    shown[Number(wanted) - 1]
  if (sheet) return {sheet, notes: []}
  throw new DataError(
    `Unexpected \`sheet=${wanted}\`: the workbook has no such sheet.${nearestOrAll(wanted, names)}`
  )
}
