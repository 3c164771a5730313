import {applyEdits, type Document, leadOf, type Original, spanOf} from '@tidymark/document'
import {parse, tablesOf, withDrafts} from '@tidymark/engine'
import {type Edit, Failure} from '@tidymark/report'
import {splitRow, type TypedTable} from '@tidymark/typed-table'
import type {Position, Range} from 'vscode-languageserver'
import type {Page} from '../pages.ts'
import {blocksOnLine} from '../positions.ts'
import {type Cursor, rangeOfCell} from './cursor.ts'
import {type TableCommand, tableCommands} from './table-commands.ts'

export interface Edited {
  /** The whole text after a command. */
  text: string
  selection?: Range | undefined
  /** A choice that the user has to be told of. */
  note?: string | undefined
}

export const textOf = ({source}: Document): string => source.bom + source.text

export function editTable(
  page: Page,
  document: Document,
  cursor: Cursor | undefined,
  run: TableCommand['run']
): Edited {
  if (!cursor) throw new Failure('The cursor is in no row of a table.')
  const {draft} = cursor
  const place = run(cursor)
  // The cursor needs a cell to go to.
  draft.reach(place)
  const {document: result, tables} = withDrafts(page.engine, document, [draft])
  return {text: textOf(result), selection: rangeOfCell(result, tables[0] as TypedTable, place)}
}

/** The edit that makes a header of a line such as `| Part | Qty`, if it is the last line of a paragraph. */
export function headerEditAt({blocks, source}: Document, position: Position): Edit | undefined {
  const block = blocksOnLine(blocks, position).at(-1)
  if (
    block?.type !== 'paragraph' ||
    block.protection ||
    block.node.position?.end.line !== position.line + 1
  )
    return
  const {start, end} = spanOf(block.node)
  const lines = source.text.slice(start, end).split(/\r\n?|\n/)
  const line = (lines.at(-1) as string).replace(/^[\s>]+/, '')
  const {cells, flaw} = splitRow(line, Number.POSITIVE_INFINITY, source.flavor)
  if (!line.startsWith('|') || flaw || !cells.some(Boolean) || lines.at(-2)?.includes('|')) return
  const lineBreak = source.eol + leadOf(source.find(block.node) as Original)
  const closing = /(?<!\\)\|$/.test(line) ? '' : ' |'
  return {start: end, end, text: `${closing}${lineBreak}|${' --- |'.repeat(cells.length)}`}
}

/** Make a table of the header at the cursor, and go to the first cell of its first row. */
export function startTable(page: Page, typed: Document, header: Edit): Edited {
  const text = applyEdits(textOf(typed), [header])
  const document = parse(page.engine, {path: page.input.path, text})
  const table = tablesOf(page.engine, document).find(
    ({start, end}) => start <= header.start && header.start <= end
  )
  const cursor = table && {draft: table.draft(), row: 0, column: 0}
  return editTable(page, document, cursor, (place) => tableCommands.nextRow.run(place))
}
