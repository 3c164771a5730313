// A workbook often starts with a cover, or with a sheet that was never used.
import {normalizeName, printPair} from '@tidymark/options'
import type {Data} from '../../model/data.ts'

export interface Sheet {
  name: string
  path: string
  isHidden: boolean
}

export type Content = 'nothing' | 'text' | 'table'

/** The sheet that the key `sheet` names. */
export function findSheet(sheets: readonly Sheet[], wanted: string): Sheet | undefined {
  return (
    sheets.find(({name}) => name === wanted) ??
    sheets.find(({name}) => normalizeName(name) === normalizeName(wanted)) ??
    sheets.filter(({isHidden}) => !isHidden)[Number(wanted) - 1]
  )
}

export function contentOf({header, rows}: Pick<Data, 'header' | 'rows'>): Content {
  if (header.length === 0) return 'nothing'
  return header.length > 1 && rows.length > 0 ? 'table' : 'text'
}

const mostNamed = 10

/** What to say where no `sheet` was asked for, and the first one was read. */
export function otherSheets(
  sheets: readonly Sheet[],
  content: Content,
  contentIn: (sheet: Sheet) => Content
): Pick<Data, 'notes' | 'rowsElsewhere'> {
  const [first, ...later] = sheets.filter(({isHidden}) => !isHidden) as [Sheet, ...Sheet[]]
  const filled = later
    .slice(0, mostNamed)
    .map((sheet, index) => ({
      // A name with both kinds of quotes cannot be typed in a directive.
      key: `\`${printPair('sheet', sheet.name) ?? `sheet=${index + 2}`}\``,
      content: contentIn(sheet)
    }))
    .filter((sheet) => sheet.content !== 'nothing')
  const more = later.length > mostNamed ? `a number up to ${later.length + 1}` : []
  const tables = filled.filter((sheet) => sheet.content === 'table')
  const isCover = content !== 'table' && tables.length > 0
  const keys = (isCover ? tables : filled).map(({key}) => key).concat(more)
  if (keys.length === 0) return {notes: []}
  const choice = new Intl.ListFormat('en', {type: 'disjunction'}).format(keys)
  const note =
    content === 'nothing'
      ? `The sheet "${first.name}" is empty. For the rows of a later one, set ${choice}.`
      : `This is the sheet "${first.name}". For ${isCover ? 'the table on a later one' : 'another'}, set ${choice}.`
  return {notes: [note], rowsElsewhere: note}
}
