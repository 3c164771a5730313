// The grid's table: reshaping it, and writing it out.
import {flavors} from '@tidymark/flavors'
import type {FlavorName} from '@tidymark/flavors/names'
import {ReadData, readTable, Table} from '@tidymark/table/api'
import {parseInline} from '@tidymark/table/markdown'
import {type Cell, type Side, textOfCell} from '@tidymark/table/model'
import {escapePipes} from '@tidymark/table/render'
import {columnReadings, nameColumns, transposeCells} from '@tidymark/table/shape'
import {
  type Body,
  isBold,
  planPaste,
  rolesWhileEditing,
  type Settings,
  sortBody,
  spellText,
  valueText
} from '@tidymark/typed-table'
import {type Place, withCells} from '@tidymark/typed-table/grid'
import {readPaste} from '@tidymark/typed-table/paste'
import type {TableCell} from 'mdast'
import {open} from './engine.ts'
import {toPreview} from './preview.ts'

export interface Sheet {
  /** The first is the header. */
  rows: Cell[][]
  /** None: numbers to the right. */
  align: (Side | null)[]
  /** Its cells hold Markdown as typed, and not plain text. */
  isMarkdown: boolean
  /** For a table of the document: how that reads text, and how its directive reads numbers. */
  context?: {isMdx: boolean; flavor: FlavorName} & Pick<
    Settings,
    'locale' | 'types' | 'total' | 'totalLabel' | 'subtotals'
  >
}

export interface Reshaped {
  sheet: Sheet
  /** A choice that the user has to be told of. */
  note?: string | undefined
}

export type Output = 'aligned' | 'compact' | 'preview' | 'text' | 'html' | 'csv' | 'json'

export function spellCell(text: string, {context}: Sheet): string {
  return spellText(text, {
    isMdx: context?.isMdx ?? false,
    flavor: flavors[context?.flavor ?? 'gfm']
  })
}

export const asMarkdown = (cell: Cell): string =>
  escapePipes(textOfCell(cell)).replaceAll('\n', '<br />')

function bodyOf({rows: [header = [], ...rows], isMarkdown, context}: Sheet): Body<Cell[]> {
  const nodes = new Map<string, TableCell>()
  const nodeOf = (cell: Cell = ''): TableCell => {
    const text = textOfCell(cell).replaceAll('\n', ' ')
    if (!nodes.has(text)) nodes.set(text, {type: 'tableCell', children: parseInline(text)})
    return nodes.get(text) as TableCell
  }
  const textAt = (row: Cell[], column: number): string =>
    isMarkdown ? valueText(nodeOf(row[column])) : textOfCell(row[column] ?? '')
  const names = nameColumns(header.map((_, column) => textAt(header, column)))
  return {
    rows,
    names,
    textAt,
    // A column that `types` names may have been removed or renamed.
    readingOf: columnReadings(
      context?.types?.filter((item) => names.has(item.replace(/:[^:]*$/, ''))),
      names,
      () => ({locale: context?.locale})
    ),
    isBoldAt: (row, column) => isMarkdown && isBold(nodeOf(row[column]))
  }
}

/** What a spreadsheet put on the clipboard is text, also in a sheet of Markdown. New rows go in above the total. */
export function pasteCells(sheet: Sheet, place: Place, pasted: string): Reshaped {
  const cells = readPaste(pasted).map((row) =>
    sheet.isMarkdown ? row.map((text) => spellCell(text, sheet)) : row
  )
  const body = bodyOf(sheet)
  const {added, note} = planPaste(body, sheet.context ?? {}, place, cells)
  const room = Array.from({length: added}, () => sheet.align.map((): Cell => ''))
  const rows = [...sheet.rows.slice(0, -1), ...room, ...sheet.rows.slice(-1)]
  const blank = {cell: '' as Cell, side: null}
  return {sheet: {...sheet, ...withCells({...sheet, rows}, place, cells, blank)}, note}
}

export function sortSheet(sheet: Sheet, column: number, isDescending: boolean): Sheet {
  const body = bodyOf(sheet)
  const roles = rolesWhileEditing(body, sheet.context ?? {})
  const sorted = sortBody(body, [`${isDescending ? '-' : ''}#${column + 1}`], roles)
  return {...sheet, rows: [sheet.rows[0] as Cell[], ...sorted]}
}

export function transposeSheet(sheet: Sheet): Sheet {
  return {...sheet, rows: transposeCells(sheet.rows), align: sheet.rows.map(() => null)}
}

const mostPreviewed = 500

/** `guarded` is the number of cells that CSV output has put a `'` before. */
export async function renderSheet(
  {rows: cells, align, isMarkdown}: Sheet,
  output: Output,
  formulaGuard: boolean
): Promise<{text: string; preview?: string; guarded?: number}> {
  const asTyped = (cell: Cell): Cell => ({text: textOfCell(cell), typed: asMarkdown(cell)})
  const [header = [], ...rows] = isMarkdown ? cells.map((row) => row.map(asTyped)) : cells
  const data = {header, rows, notes: [], columns: align.map((side) => ({align: side ?? undefined}))}
  const table = new Table(new ReadData(data))
  if (output === 'aligned' || output === 'compact') return {text: table.toMarkdown({style: output})}
  if (output === 'preview') {
    const text = table.toMarkdown()
    const rest = rows.length > mostPreviewed ? `\n\nThese are the first ${mostPreviewed} rows.` : ''
    const shown = text.split('\n', mostPreviewed + 2).join('\n') + rest
    return {text, preview: await toPreview(...(await open({text: shown, isMdx: false})))}
  }
  const plain = isMarkdown
    ? readTable(table.toMarkdown({style: 'compact'}), {format: 'markdown'})
    : table
  const text = plain.render(output, {color: false, formulaGuard})
  if (output !== 'csv') return {text}
  const quotesIn = (csv: string): number => csv.split("'").length
  return {text, guarded: quotesIn(text) - quotesIn(plain.toCsv({formulaGuard: false}))}
}
