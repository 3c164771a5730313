import type {Flavor} from '@tidymark/flavors'
import {displayWidth, type LayoutRow, layOutMarkdown} from '@tidymark/table/render'
import type {AlignType} from 'mdast'
import type {Settings} from '../options.ts'
import {type SplitRow, splitRow} from '../split-row.ts'
import {hasWidths, withAlignment} from './keep-widths.ts'
import {evenOut, type Line} from './nearest-style.ts'

/** A row that is new or has changed. */
export type PrintedRow = Pick<SplitRow, 'cells' | 'bareStart' | 'bareEnd'>

export interface TableToLayOut {
  /** The header is the first. */
  rows: readonly (SplitRow | PrintedRow)[]
  /** One for each column. */
  align: readonly AlignType[]
  /** The lines of the typed table, as they would stand at the top level. A new table has none. */
  typedLines(): readonly string[]
  /** The one of those lines that a row is, unless the row has changed. */
  typedLineOf(row: number): string | undefined
}

export interface LaidOut {
  lines: string[]
  /** Padding would take too much room, so the lines are compact. */
  tooLarge: boolean
}

const isTyped = (row: SplitRow | PrintedRow): row is SplitRow => 'line' in row

/** `indent` is the number of columns before the table on its lines. */
export function layOutTable(
  table: TableToLayOut,
  settings: Settings,
  indent: number,
  flavor: Flavor | undefined
): LaidOut {
  const {rows, align, typedLines, typedLineOf} = table
  const maxLineWidth = settings.maxLineWidth && settings.maxLineWidth - indent
  const measure =
    settings.stringLength ?? ((text: string) => displayWidth(text, settings.ambiguousWide))
  const linesIn = (style: Settings['style']): LaidOut =>
    (style === 'consistent' && inTypedStyle(table, {align, maxLineWidth, measure}, flavor)) ||
    inStyle(table, settings, {
      style: style === 'consistent' ? 'aligned' : style,
      padLastColumn: settings.padLastColumn,
      padDelimiter: settings.padDelimiter,
      maxColumnWidth: settings.maxColumnWidth,
      maxLineWidth,
      measure
    })

  const usual = linesIn(settings.style)
  const limit = flavor?.widthsPastColumn
  if (!limit) return usual
  const hadWidths = hasWidths(typedLines(), limit)
  if (!hadWidths && !hasWidths(usual.lines, limit)) return usual
  const {lines} = linesIn(settings.style === 'tight' ? 'tight' : 'compact')
  if (!hadWidths && !hasWidths(lines, limit)) return {lines, tooLarge: usual.tooLarge}
  const [, typedDelimiter] = typedLines()
  // A new table has widths in any style, and those of its padded cells are the better ones.
  if (typedDelimiter === undefined) return usual
  for (const row of rows.keys())
    lines[lineOfRow(row)] = typedLineOf(row) ?? (lines[lineOfRow(row)] as string)
  lines[1] = withAlignment(typedDelimiter, align)
  return {lines, tooLarge: false}
}

/** The row of dashes is line 1. */
export const lineOfRow = (row: number): number => row && row + 1

/** A header has all the cells, and any other row one at least. */
function cellsOf({rows, align}: TableToLayOut, index: number): string[] {
  const {cells} = rows[index] as PrintedRow
  const missing = (index === 0 ? align.length : 1) - cells.length
  return missing > 0 ? [...cells, ...Array<string>(missing).fill('')] : cells
}

function inStyle(
  table: TableToLayOut,
  {outerPipes, stringLength}: Settings,
  options: Parameters<typeof layOutMarkdown>[2]
): LaidOut {
  const {rows, align, typedLines, typedLineOf} = table
  const preserves = outerPipes === 'preserve'
  const layoutRows = rows.map((row, index): LayoutRow => {
    if (isTyped(row) && row.flaw) return {cells: []}
    const cells = cellsOf(table, index)
    return {
      cells,
      isAscii: isTyped(row) && !stringLength && /^[ -~]*$/.test(row.line),
      // With a space after it, the first cell of `-|a` would start a list.
      bareStart: preserves && row.bareStart && !/^([-+*]|\d+[.)]|#+)$/.test(cells[0] ?? ''),
      bareEnd: preserves && row.bareEnd
    }
  })
  const {bareStart, bareEnd} = splitRow((preserves && typedLines()[1]) || '||', align.length)
  const keepsEdges = preserves && (align.length > 1 || !bareStart || !bareEnd)
  const result = layOutMarkdown(
    layoutRows,
    keepsEdges ? {align, bareStart, bareEnd} : {align},
    options
  )
  for (const [index, row] of rows.entries())
    if (isTyped(row) && row.flaw) result.lines[lineOfRow(index)] = typedLineOf(index) ?? row.line
  return result
}

/** Returns undefined for a table that has no style of its own. */
function inTypedStyle(
  table: TableToLayOut,
  options: Parameters<typeof evenOut>[1],
  flavor: Flavor | undefined
): LaidOut | undefined {
  const {rows, align, typedLines, typedLineOf} = table
  const dashes = withAlignment(typedLines()[1] ?? '', align)
  const delimiter = splitRow(dashes.trim(), align.length)
  if (!dashes || delimiter.cells.length !== align.length) return
  const lines = rows
    .map((row, index): Line & {text: string | undefined} => {
      const text = isTyped(row) ? typedLineOf(index) : undefined
      if (isTyped(row) && row.flaw) return {cells: undefined, typed: row, text: text ?? row.line}
      return {
        cells: cellsOf(table, index),
        typed: text === undefined ? undefined : (row as SplitRow),
        text
      }
    })
    .toSpliced(1, 0, {cells: delimiter.cells, typed: delimiter, text: dashes})
  const changed = evenOut(lines, options, (line) =>
    splitRow(line, align.length, flavor, align.length)
  )
  return {lines: lines.map(({text = ''}, index) => changed.get(index) ?? text), tooLarge: false}
}
