import {nearestOrAll, normalizeName} from '@tidymark/options'
import {type Data, DataError} from '../../model/data.ts'
import {fromGrid, withoutSkipped} from '../from-grid.ts'
import type {ReadOptions} from '../options.ts'
import {readNumberFormats} from './number-formats.ts'
import {notAWorkbook, openParts, type VisitPart} from './parts.ts'
import {isOn, readSheet, readStrings} from './read-sheet.ts'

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
  if (main.endsWith('.xml')) {
    visit(main, {
      open(name, attribute) {
        if (name === 'workbookPr') countsFrom1904 ||= isOn(attribute('date1904'))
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
  const patterns = readNumberFormats(visit, pathOf('styles'))
  const read = readSheet({visit, strings, patterns, countsFrom1904}, sheet.path)
  const data = fromGrid(withoutSkipped(read.records, options), options)
  return {...data, notes: [...notes, ...read.notes, ...data.notes]}
}

/** The parts that the part at `from` refers to. */
function relationsOf(
  visit: VisitPart,
  from: string
): {id: string | undefined; type: string | undefined; path: string}[] {
  const folder = from.slice(0, from.lastIndexOf('/') + 1)
  const relations: ReturnType<typeof relationsOf> = []
  visit(`${folder}_rels/${from.slice(folder.length)}.rels`, {
    open(name, attribute) {
      if (name !== 'Relationship') return
      const target = attribute('Target')?.replace(/^\.\//, '') ?? ''
      const path = target.startsWith('/') ? target.slice(1) : folder + target
      relations.push({id: attribute('Id'), type: attribute('Type')?.split('/').at(-1), path})
    }
  })
  return relations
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
