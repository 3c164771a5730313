import {
  isNoRow,
  piecesOf,
  type SplitRow,
  splitRow,
  typedRow
} from '@tidymark/remark-align-tables/plan'
import {Failure} from '@tidymark/report'
import {typedText} from '@tidymark/source'
import {toString as textOf} from 'mdast-util-to-string'
import type {Position, Range} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {offsetAt, spanOf} from '../positions.ts'
import type {Page} from '../project.ts'
import type {Grid, GridEdit, Row} from './grid-edits.ts'
import {padTableAt, type TableAt, tableAt, withTable} from './table-at.ts'

/** The text after a command in the table at the cursor, and the cell to select there. */
export function editTable(
  page: Page,
  position: Position,
  edit: GridEdit
): {text: string; selection: Range | undefined} {
  const found = tableAt(page, page.input.text, position.line)
  if (!found) throw new Failure('The cursor is in no table.')
  const {table, original} = found
  const firstLine = (table.position?.start.line ?? 1) - 1
  const lines = typedText(original).split(/\r\n?|\n/)
  const split = splitRows(found)
  // Text that the table swallowed stays under it.
  const count = split.findLastIndex(({flaw}) => !isNoRow(flaw)) + 1
  const unclear = split.slice(0, count).findIndex(({flaw}) => flaw)
  if (edit.needsCells && unclear !== -1)
    throw new Failure(
      `It is unclear which cells line ${firstLine + unclear + 1 + Math.sign(unclear)} has. Fix that row first.`
    )

  const width = table.align?.length ?? 0
  const typedLines = new Map<Row, string>()
  const rows = split.slice(0, count).map((own, index) => {
    const cells = piecesOf(own, false)
    while (cells.length < width) cells.push('  ')
    const row = {
      cells,
      texts: table.children[index]?.children.map((cell) => textOf(cell, {includeHtml: false})) ?? []
    }
    if (!edit.needsCells) typedLines.set(row, lines[index + Math.sign(index)] as string)
    return row
  })
  const dashes = piecesOf(splitRow((lines[1] as string).trim(), width, width), false)
  const typedDashes = dashes.join()
  const index = position.line - firstLine
  const row = Math.min(Math.max(0, index - 1), count - 1)
  const column =
    index === 1
      ? columnIn(
          splitRow(lineAt(page.input.text, position.line), width, width),
          position.character,
          true
        )
      : columnIn(
          split[row] as SplitRow,
          offsetAt(page, position) - spanOf(table.children[row] ?? table).start
        )
  const grid: Grid = {
    rows: [...rows],
    dashes,
    row,
    column: Math.min(Math.max(column, 0), width - 1)
  }
  edit.run(grid)

  const join = (cells: string[]): string => `|${cells.join('|')}|`
  const printed = grid.rows.map((own, at) => {
    const line = typedLines.get(own)
    // The cursor needs a cell to go to.
    const lacksCell =
      at === grid.row &&
      (split[rows.indexOf(own)]?.cells.length ?? width) <= grid.column &&
      !split[rows.indexOf(own)]?.flaw
    return line === undefined || lacksCell ? join(own.cells) : line
  })
  printed.splice(1, 0, dashes.join() === typedDashes ? (lines[1] as string) : join(dashes))
  const text = padTableAt(
    page,
    withTable(found, [...printed, ...lines.slice(count + 1)].join('\n')),
    firstLine
  )
  const result = tableAt(page, text, firstLine)
  if (result?.table.children.length !== grid.rows.length + split.length - count)
    throw new Failure('The result would not read as this table, so it stays as it is.')
  return {text, selection: cellRange(page, text, result, grid)}
}

function splitRows({table, document}: TableAt): SplitRow[] {
  return table.children.map(
    (row) => typedRow(row, table.align?.length ?? 0, document.source) as SplitRow
  )
}

function lineAt(text: string, line: number): string {
  return text.split(/\r\n?|\n/, line + 1)[line] ?? ''
}

/** `hasPrefix`: the line still has the `>` of its quote, which is no cell. */
function columnIn({pipes, bareStart, line}: SplitRow, offset: number, hasPrefix = false): number {
  const startsWithPipe = hasPrefix ? /^[\s>]*\|/.test(line) : !bareStart
  return pipes.filter((pipe) => pipe < offset).length - Number(startsWithPipe)
}

/** The text of a cell. In an empty one, the place behind its first space. */
function cellRange(
  {bom}: Page,
  text: string,
  found: TableAt,
  {row, column}: Grid
): Range | undefined {
  const own = splitRows(found)[row]
  const node = found.table.children[row]
  const piece = own && piecesOf(own, true)[column]
  if (!node || piece === undefined || !own) return
  const from = spanOf(node).start + bom + (own.pipes[column - Number(own.bareStart)] ?? -1) + 1
  const start =
    from + (piece.trim() ? piece.length - piece.trimStart().length : Math.min(1, piece.length))
  const buffer = TextDocument.create('', '', 0, text)
  return {start: buffer.positionAt(start), end: buffer.positionAt(start + piece.trim().length)}
}
