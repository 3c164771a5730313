import {spell} from '@tidymark/flavors/spell'
import {textOfCell} from '@tidymark/values'
import {alignOf, type Cell, type Grid, withText} from '../model/cell.ts'
import {displayWidth} from './display-width.ts'
import {linesOf} from './escape-placeholders.ts'
import {rowFitter} from './fit-grid.ts'
import {type LayoutRow, layOutMarkdown} from './markdown-layout.ts'
import type {OutputSettings} from './options.ts'
import {printLine} from './print-line.ts'

/** A GFM table, a string for each line. */
export function toMarkdownLines(grid: Grid, settings: OutputSettings): string[] {
  if (grid.header.length === 0) return []
  const fitRow = rowFitter(grid, settings, true)
  const hasWidths = grid.columns.some(({width, maxWidth}) => width ?? maxWidth)
  const rows: LayoutRow[] = []
  for (const row of [grid.header].concat(grid.rows)) {
    if (!hasWidths && row.every(isPlain)) rows.push({cells: row.map(textOfCell), isAscii: true})
    else {
      // A table has one header row, so the header keeps its <br />.
      const parts = settings.wrapRows && rows.length > 0 ? splitRow(fitRow(row)) : [fitRow(row)]
      for (const part of parts) rows.push({cells: part.map(printCell), isAscii: false})
    }
  }
  const {lines} = layOutMarkdown(
    rows,
    {align: grid.columns.map(alignOf)},
    {
      style: settings.style,
      padDelimiter: settings.padDelimiter,
      padLastColumn: settings.padLastColumn,
      maxLineWidth: settings.maxLineWidth,
      maxColumnWidth: settings.maxColumnWidth,
      minWidths: grid.columns.map(({width, minWidth}) => width ?? minWidth),
      measure: displayWidth
    }
  )
  const caption = grid.caption?.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  return caption ? [printCell({text: caption, bold: true}), '', ...lines] : lines
}

/** Printable ASCII with nothing to escape, which most cells are. */
function isPlain(cell: Cell): boolean {
  const hasLook =
    typeof cell !== 'string' &&
    (cell.bold || cell.italic || cell.code || cell.link || cell.markdown || cell.typed)
  return !hasLook && /^(?! )[ -#%'-)+-;=-Z^a-z}]*(?<! )$/.test(textOfCell(cell))
}

function splitRow(row: Cell[]): Cell[][] {
  const lines = row.map((cell) => textOfCell(cell).split('\n'))
  const length = Math.max(...lines.map((cellLines) => cellLines.length))
  return Array.from({length}, (_, index) =>
    row.map((cell, column) => withText(cell, lines[column]?.[index] ?? ''))
  )
}

function printCell(cell: Cell): string {
  if (typeof cell === 'string' && !cell.includes('\n')) return spell(cell, 'text')
  const full = typeof cell === 'string' ? {text: cell} : cell
  const lines = linesOf(full)
  return (
    full.typed ??
    lines.map((line) => line && printLine(line, full, lines.length === 1)).join('<br />')
  )
}
