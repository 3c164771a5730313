import {
  blankCode,
  countChildren,
  type Original,
  peekChildren,
  type Source,
  typedText
} from '@tidymark/source'
import {displayWidth, type LayoutRow, layOutMarkdown} from '@tidymark/table/render'
import type {Table, TableCell, TableRow} from 'mdast'
import type {} from 'mdast-util-gfm-table'
import type {Info, State} from 'mdast-util-to-markdown'
import {hasWidths, withAlignment} from './keep-widths.ts'
import {evenOut, type Line} from './nearest-style.ts'
import type {Settings} from './options.ts'
import {type SplitRow, splitRow} from './split-row.ts'
import {splitOriginal, typedRow} from './typed-row.ts'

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

type PrintRow = (row: TableRow, typed: SplitRow | undefined) => LayoutRow

export function typedTable(original: Original): string {
  const text = typedText(original)
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** The layout of a table whose cells are all as typed. */
export function layOutTyped(table: Table, layout: Layout): {text: string; tooLarge: boolean} {
  return layOut(table, layout)
}

export function printTable(table: Table, layout: Layout, state: State, info: Info): string {
  // `typed` is the handler that keep-source adds. Without it, remark-stringify prints the cells.
  const keepsSource = 'typed' in state.handlers
  const isAsPlanned = layout.text !== undefined && layout.source?.isIntact(table)
  if (isAsPlanned && (keepsSource || layout.stays)) return layout.text as string

  const exit = state.enter('table')
  const {text} = layOut(table, layout, (row, typed) => {
    if (typed && keepsSource) return typed
    const cells = peekChildren(row)
      .map((cell) => printCell(cell as TableCell, state, info))
      .map((cell) => (layout.source?.flavor.pipesInCodeSpans ? withBarePipesInCode(cell) : cell))
    // Only the typed text is known to be safe at the start or end of a line.
    const bareStart = Boolean(typed?.bareStart) && cells[0] === typed?.cells[0]
    return {cells, bareStart, bareEnd: Boolean(typed?.bareEnd) && cells.at(-1) !== ''}
  })
  exit()
  return text
}

function printCell(cell: TableCell, state: State, info: Info): string {
  const exitCell = state.enter('tableCell')
  const exit = state.enter('phrasing')
  const [first] = cell.children
  const context = {...info, before: '|', after: '|'}
  // Most cells of a large generated table are one text, which has no neighbours to look out for.
  const text =
    first?.type === 'text' && !first.position && cell.children.length === 1
      ? state.handle(first, cell, state, context)
      : state.containerPhrasing(cell, context)
  exit()
  exitCell()
  return text
}

/** GFM takes the backslash out of `` `a\|b` `` in a table. Other engines show it. */
function withBarePipesInCode(cell: string): string {
  const outside = blankCode(cell)
  return cell.replace(/\\\|/g, (escaped, at: number) => (outside[at] === ' ' ? '|' : escaped))
}

/** Without `printRow`, all rows are as typed. */
function layOut(
  table: Table,
  layout: Layout,
  printRow?: PrintRow
): {text: string; tooLarge: boolean} {
  const {settings, source, indent} = layout
  const original = source?.find(table)
  let typedLines: string[] | undefined
  const typedLine = (index: number): string | undefined => {
    typedLines ??= original ? typedText(original).split(/\r\n?|\n/) : []
    return typedLines[index]
  }
  const header = table.children[0]
  if (!header) return {text: '', tooLarge: false}
  // A table that a plugin made may have a short header, and GFM would hide the cells past it.
  const columns = original
    ? countChildren(header)
    : table.children.reduce((most, row) => Math.max(most, countChildren(row)), 1)
  const preserves = settings.outerPipes === 'preserve'
  const kept = new Map<number, string>()
  const rows: LayoutRow[] = []
  /** For the style `consistent`, with the typed line of each. */
  const asTyped: (Line & {text: string | undefined})[] = []
  const keepsStyle = settings.style === 'consistent' && original !== undefined

  for (let index = 0; index < table.children.length; index++) {
    const row = table.children[index] as TableRow
    const intact = !printRow && original?.children[index]
    const typed = intact ? splitOriginal(intact, columns) : source && typedRow(row, columns, source)
    const own = typed?.flaw && source?.find(row)
    if (own) {
      const line = own.parent === original ? typedLine(own.index && own.index + 1) : typed.line
      kept.set(index && index + 1, line ?? typed.line)
      rows.push({cells: []})
      if (keepsStyle) asTyped.push({cells: undefined, typed, text: line ?? typed.line})
      continue
    }
    const printed = printRow?.(row, typed) ?? (typed as SplitRow)
    const {cells, bareStart = false, bareEnd = false} = printed
    const isAscii = printed === typed && !settings.stringLength && /^[ -~]*$/.test(typed.line)
    const missing = Math.max(0, (index === 0 ? columns : 1) - cells.length)
    const all = missing > 0 ? [...cells, ...Array<string>(missing).fill('')] : cells
    if (keepsStyle) {
      const place = printed === typed ? source?.find(row) : undefined
      const text =
        place?.parent === original && place ? typedLine(place.index && place.index + 1) : undefined
      asTyped.push({cells: all, typed: text === undefined ? undefined : typed, text})
    }
    // With a space after it, the first cell of `-|a` would start a list.
    const needsStart = preserves && /^([-+*]|\d+[.)]|#+)$/.test(all[0] ?? '')
    rows.push({
      cells: all,
      isAscii,
      bareStart: preserves && bareStart && !needsStart,
      bareEnd: preserves && bareEnd
    })
  }

  const {bareStart, bareEnd} = splitRow((preserves && typedLine(1)) || '||', columns, columns)
  const align = Array.from({length: columns}, (_, column) => table.align?.[column] ?? null)
  const delimiter =
    preserves && (columns > 1 || !bareStart || !bareEnd) ? {align, bareStart, bareEnd} : {align}
  const maxLineWidth = settings.maxLineWidth && settings.maxLineWidth - indent
  const measure =
    settings.stringLength ?? ((text: string) => displayWidth(text, settings.ambiguousWide))
  const linesIn = (style: Settings['style']): {lines: string[]; tooLarge: boolean} => {
    const dashes = style === 'consistent' && keepsStyle && withAlignment(typedLine(1) ?? '', align)
    const split = dashes && splitRow(dashes.trim(), columns, columns)
    if (split && split.cells.length === columns) {
      const lines = asTyped.toSpliced(1, 0, {cells: split.cells, typed: split, text: dashes})
      const changed = evenOut(lines, {align, maxLineWidth, measure}, (line) =>
        splitRow(line, columns, columns, source?.flavor)
      )
      return {lines: lines.map(({text = ''}, index) => changed.get(index) ?? text), tooLarge: false}
    }
    const result = layOutMarkdown(rows, delimiter, {
      style: style === 'consistent' ? 'aligned' : style,
      padLastColumn: settings.padLastColumn,
      padDelimiter: settings.padDelimiter,
      maxColumnWidth: settings.maxColumnWidth,
      maxLineWidth,
      measure
    })
    for (const [index, line] of kept) result.lines[index] = line
    return result
  }

  const {lines, tooLarge} = linesIn(settings.style)
  const limit = source?.flavor.widthsPastColumn
  if (!limit) return {text: lines.join('\n'), tooLarge}

  const typedDelimiter = typedLine(1)
  const hadWidths = hasWidths(typedLines ?? [], limit)
  if (!hadWidths && !hasWidths(lines, limit)) return {text: lines.join('\n'), tooLarge}
  const compact = linesIn(settings.style === 'tight' ? 'tight' : 'compact').lines
  if (!hadWidths && !hasWidths(compact, limit)) return {text: compact.join('\n'), tooLarge}
  // A new table has widths in any style, and those of its padded cells are the better ones.
  if (typedDelimiter === undefined) return {text: lines.join('\n'), tooLarge}
  for (const [index, row] of table.children.entries()) {
    const own = source.find(row)
    if (own && own.parent === original && source.isIntact(row, own))
      compact[index && index + 1] = typedLine(own.index && own.index + 1) as string
  }
  compact[1] = withAlignment(typedDelimiter, align)
  return {text: compact.join('\n'), tooLarge: false}
}
