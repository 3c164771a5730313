import {type Document, spanOf} from '@tidymark/document'
import {tablesOf} from '@tidymark/engine'
import type {SplitRow, TableDraft, TypedTable} from '@tidymark/typed-table'
import type {Place} from '@tidymark/typed-table/grid'
import type {Position, Range} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import type {Page} from '../pages.ts'
import {offsetAt} from '../positions.ts'

/** The cell that the cursor is in. The row of dashes counts as the header. */
export interface Cursor extends Place {
  draft: TableDraft
}

/** Returns undefined outside a table, in a protected one, and on text that a table has swallowed. */
export function cursorAt(page: Page, document: Document, position: Position): Cursor | undefined {
  const line = position.line + 1
  const table = tablesOf(page.engine, document).find(
    ({node: {position: place}}) => place && place.start.line <= line && line <= place.end.line
  )
  if (!table) return
  const draft = table.draft()
  const index = line - (table.node.position?.start.line ?? 0)
  const row = Math.max(0, index - 1)
  if (row >= draft.count('row')) return
  const offset = offsetAt(page, position)
  const typed = index === 1 ? table.delimiter : (table.rows[row] as SplitRow)
  const start =
    index === 1
      ? document.source.text.indexOf(typed.line, offset - position.character)
      : spanOf(table.node.children[row] ?? table.node).start
  const column =
    typed.pipes.filter((pipe) => pipe < offset - start).length - Number(!typed.bareStart)
  return {draft, row, column: Math.min(Math.max(column, 0), draft.count('column') - 1)}
}

/** The text of a cell. In an empty one, the place behind its first space. */
export function rangeOfCell(
  {source}: Document,
  table: TypedTable,
  {row, column}: Place
): Range | undefined {
  const [typed, node] = [table.rows[row], table.node.children[row]]
  if (!typed || !node || column >= typed.cells.length) return
  const from = (typed.pipes[column - Number(typed.bareStart)] ?? -1) + 1
  const cell = typed.cells[column] as string
  const inLine = cell ? typed.line.indexOf(cell, from) : from + Number(typed.line[from] === ' ')
  const start = source.bom.length + spanOf(node).start + inLine
  const buffer = TextDocument.create('', '', 0, source.bom + source.text)
  return {start: buffer.positionAt(start), end: buffer.positionAt(start + cell.length)}
}
