import {countChildren, hintsOf, type Original, peekChildren, type Source} from '@tidymark/document'
import {
  type LaidOut,
  layOutTable,
  type PrintedRow,
  type Settings,
  type SplitRow,
  splitOriginal,
  typedLinesOf,
  typedRow
} from '@tidymark/typed-table'
import type {Table, TableCell, TableRow} from 'mdast'
import type {} from 'mdast-util-gfm-table'
import type {Info, State} from 'mdast-util-to-markdown'

/** How a table is to be printed. */
export interface Layout {
  settings: Settings
  /** Columns before the table on its lines. */
  indent: number
  source?: Source
  stays?: boolean
  /** The new text, valid for as long as the table is as typed. */
  text?: string | undefined
}

/** The layout of a table whose cells are all as typed. */
export function layOutTyped(table: Table, original: Original, layout: Layout): LaidOut {
  const columns = countChildren(table.children[0])
  const rows = original.children.map((row) => splitOriginal(row, columns))
  return layOutRows(table, rows, columns, layout)
}

export function printTable(table: Table, layout: Layout, state: State, info: Info): string {
  const {source} = layout
  // `typed` is the handler that keep-source adds. Without it, remark-stringify prints the cells.
  const keepsSource = 'typed' in state.handlers
  const isAsPlanned = layout.text !== undefined && source?.isIntact(table)
  if (isAsPlanned && (keepsSource || layout.stays)) return layout.text as string
  if (table.children.length === 0) return ''
  // A table that a plugin made may have a short header, and GFM would hide the cells past it.
  const columns = source?.find(table)
    ? countChildren(table.children[0])
    : table.children.reduce((most, row) => Math.max(most, countChildren(row)), 1)

  const printRow = (row: TableRow): SplitRow | PrintedRow => {
    const typed = source && typedRow(row, columns, source)
    if (typed && (keepsSource || typed.flaw)) return typed
    const cells = peekChildren(row).map((cell) => printCell(cell as TableCell, state, info))
    // Only the typed text is known to be safe at the start or end of a line.
    const bareStart = Boolean(typed?.bareStart) && cells[0] === typed?.cells[0]
    return {cells, bareStart, bareEnd: Boolean(typed?.bareEnd) && cells.at(-1) !== ''}
  }
  const exit = state.enter('table')
  const rows = table.children.map(printRow)
  exit()
  return layOutRows(table, rows, columns, layout).lines.join('\n')
}

function layOutRows(
  table: Table,
  rows: (SplitRow | PrintedRow)[],
  columns: number,
  {settings, indent, source}: Layout
): LaidOut {
  const original = source?.find(table)
  let lines: string[] | undefined
  const typedLines = (): string[] => (lines ??= original ? typedLinesOf(original) : [])
  const typedLineOf = (index: number): string | undefined => {
    const row = table.children[index] as TableRow
    const typed = source?.find(row)
    const isAsTyped = typed && typed.parent === original && source?.isIntact(row, typed)
    return isAsTyped ? typedLines()[typed.index && typed.index + 1] : undefined
  }
  const align = Array.from({length: columns}, (_, column) => table.align?.[column] ?? null)
  return layOutTable({rows, align, typedLines, typedLineOf}, settings, indent, source?.flavor)
}

function printCell(cell: TableCell, state: State, info: Info): string {
  const exitCell = state.enter('tableCell')
  const exit = state.enter('phrasing')
  const [first] = cell.children
  const context = {...info, before: '|', after: '|'}
  // Most cells of a large generated table are one text, which has no neighbours to look out for.
  const text =
    first?.type === 'text' && !first.position && cell.children.length === 1 && !hintsOf(cell)
      ? state.handle(first, cell, state, context)
      : state.containerPhrasing(cell, context)
  exit()
  exitCell()
  return text
}
