// A table's way from the document to the grid, and back.
import {parse, tablesOf, withDrafts} from '@tidymark/engine'
import type {Options} from '@tidymark/presets'
import {Failure} from '@tidymark/report'
import {alignOf, type Cell, textOfCell} from '@tidymark/table/model'
import {chooseTable} from '@tidymark/table/read'
import {contentOf, type TableDraft, type TypedTable} from '@tidymark/typed-table'
import {type Input, type Mark, open} from './engine.ts'
import {asMarkdown, type Sheet, spellCell} from './sheets.ts'

/** How the table is found again, after the text around it has been edited. */
export interface Origin {
  id: number
  /** What it held when it was opened, and after each put-back. An Undo brings an earlier one back. */
  versions: string[]
  /** Another table was equal to one of those, so only the mark can tell them apart. */
  hasTwin: boolean
}

const lineOf = ({node}: TypedTable): number => node.position?.start.line ?? 1
const isTwin = (table: TypedTable, all: readonly TypedTable[]): boolean =>
  all.some((one) => one.start !== table.start && contentOf(one) === contentOf(table))

function toSheet(table: TypedTable, {isMdx}: Input, {flavor = 'gfm'}: Options): Sheet {
  const draft = table.draft()
  draft.requireClear()
  const rows = Array.from({length: draft.count('row')}, (_, row) =>
    draft.align.map((_side, column) => draft.markdownAt({row, column}))
  )
  const {locale, types, total, totalLabel, subtotals} = table.context.settings ?? {}
  const context = JSON.parse(
    JSON.stringify({isMdx, flavor, locale, types, total, totalLabel, subtotals})
  )
  return {rows, align: draft.align.map((side) => side ?? 'none'), isMarkdown: true, context}
}

/** `index` counts from 1. */
export async function importTable(
  given: Input,
  index: number | undefined
): Promise<{sheet: Sheet; notes: string[]}> {
  const [engine, input] = await open(given)
  const none = 'Markdown without a table, expected a header row with a row of dashes under it'
  const {table, notes} = chooseTable(tablesOf(engine, parse(engine, input)), index, none)
  return {sheet: toSheet(table, given, {}), notes}
}

export async function openTable(
  given: Input,
  options: Options,
  index: number
): Promise<{sheet: Sheet; origin: Origin; mark: Mark}> {
  const [engine, input] = await open(given, options)
  const all = tablesOf(engine, parse(engine, input))
  const table = all[index]
  if (!table) throw new Failure('That table is no longer in the document.')
  table.requireTyped()
  const origin = {id: Math.random(), versions: [contentOf(table)], hasTwin: isTwin(table, all)}
  const sheet = toSheet(table, given, options)
  // Until a cell is edited, it stays Markdown, also without "Markdown in cells".
  const keepTyped = (cell: Cell): Cell => {
    const text = textOfCell(cell)
    return spellCell(text, sheet) === text ? text : {text, typed: asMarkdown(text)}
  }
  return {
    sheet: {...sheet, rows: sheet.rows.map((row) => row.map(keepTyped))},
    origin,
    mark: {id: origin.id, line: lineOf(table)}
  }
}

/** The document with the sheet in the place of its table, laid out as the options say. */
export async function replaceTable(
  given: Input,
  options: Options,
  origin: Origin,
  sheet: Sheet
): Promise<{text: string; origin: Origin; mark: Mark}> {
  const [engine, input] = await open(given, options)
  const typed = parse(engine, input)
  const table = findOrigin(tablesOf(engine, typed), origin, given.mark)
  const draft = table.draft()
  fill(draft, sheet)
  const {document, tables} = withDrafts(engine, typed, [draft])
  const result = tables[0] as TypedTable
  return {
    text: document.source.bom + document.source.text,
    origin: {
      id: origin.id,
      versions: [...origin.versions, contentOf(result)],
      hasTwin: origin.hasTwin || isTwin(result, tablesOf(engine, document))
    },
    mark: {id: origin.id, line: lineOf(result)}
  }
}

function findOrigin(
  all: readonly TypedTable[],
  {id, versions, hasTwin}: Origin,
  mark: Mark | undefined
): TypedTable {
  const marked = mark?.id === id ? all.find((table) => lineOf(table) === mark.line) : undefined
  const [found, second] = (marked ? [marked] : all).filter((table) =>
    versions.includes(contentOf(table))
  )
  if (!found)
    throw new Failure(
      'That table has been changed in the document meanwhile, so nothing is overwritten. Copy the output there.'
    )
  if (!marked && (second || hasTwin))
    throw new Failure(
      'The document had equal tables, and it is unclear which of them this is, so nothing is overwritten. Copy the output there.'
    )
  return found
}

function fill(draft: TableDraft, sheet: Sheet): void {
  const {rows, align, isMarkdown} = sheet
  // In some flavors, a pipe in code needs no backslash.
  const typed = new Set(draft.table.rows.flatMap(({cells}) => cells))
  const spell = (cell: Cell): string => {
    const text = textOfCell(cell)
    if (!isMarkdown && (typeof cell === 'string' || !cell.typed)) return spellCell(text, sheet)
    return typed.has(text) ? text : asMarkdown(text).trim()
  }
  while (draft.count('row') > rows.length) draft.remove('row', rows.length)
  while (draft.count('column') > align.length) draft.remove('column', align.length)
  draft.setCells(
    {row: 0, column: 0},
    rows.map((row) => row.map(spell))
  )
  for (const [column, side] of align.entries())
    draft.setAlign(column, alignOf({align: side ?? undefined}))
}
