// A table's way from the document to the grid, and back.
import {tablesIn} from '@tidymark/directives'
import {parse, print} from '@tidymark/engine'
import {typedRow} from '@tidymark/remark-align-tables/plan'
import {setPrinter} from '@tidymark/remark-keep-source'
import {type Source, typedText} from '@tidymark/source'
import {DataError} from '@tidymark/table/model'
import type {Table} from 'mdast'
import {type Input, open} from './engine.ts'
import type {Sheet} from './sheets.ts'

/** How the table is found again, after the text around it has been edited. */
export interface Origin {
  index: number
  typed: string
}

function typedOf(table: Table, source: Source): string {
  const original = source.find(table)
  return original ? typedText(original).replace(/\r\n?/g, '\n') : ''
}

export async function openTable(
  input: Input,
  index: number
): Promise<{sheet: Sheet; origin: Origin; count: number}> {
  const {blocks, source} = parse(...(await open(input)))
  const tables = tablesIn(blocks)
  const table = tables[index]
  if (!table)
    throw new DataError(
      'Unexpected Markdown without a table, expected a header row with a row of dashes under it.'
    )
  const columns = table.children[0]?.children.length ?? 0
  const rows = table.children.map((row) => {
    const {cells = [], flaw} = typedRow(row, columns, source) ?? {}
    if (flaw && (flaw.kind !== 'extra-cells' || cells.slice(columns).some(Boolean))) {
      const reason =
        'It is unclear where the cells of this row end, and the grid would lose some text. Fix the row first.'
      throw new DataError(reason, row.position?.start.line)
    }
    return Array.from({length: columns}, (_, column) => cells[column] ?? '')
  })
  const align = Array.from(
    {length: columns},
    (_, column) => table.align?.[column] ?? ('none' as const)
  )
  return {
    sheet: {rows, align, isMarkdown: true},
    origin: {index, typed: typedOf(table, source)},
    count: tables.length
  }
}

/** The document with `markdown` in the place of the table. */
export async function replaceTable(
  input: Input,
  origin: Origin,
  markdown: string
): Promise<{text: string; origin: Origin}> {
  const [engine, own] = await open(input)
  const document = parse(engine, own)
  const {blocks, source} = document
  const tables = tablesIn(blocks)
  const same = tables.filter((table) => typedOf(table, source) === origin.typed)
  const table = same.length === 1 ? same[0] : same.find((own) => own === tables[origin.index])
  if (!table) {
    throw new DataError(
      'That table has been changed in the document meanwhile, so nothing is overwritten. Copy the output there.'
    )
  }
  const typed = markdown.trimEnd()
  setPrinter(table, () => typed)
  return {text: print(engine, document), origin: {index: tables.indexOf(table), typed}}
}
