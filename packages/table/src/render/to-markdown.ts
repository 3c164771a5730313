import {
  alignOf,
  type Cell,
  type FullCell,
  type Grid,
  isSafeLink,
  textOfCell,
  withText
} from '../model/cell.ts'
import {displayWidth} from './display-width.ts'
import {escapeCell} from './escape-cell.ts'
import {linesOf} from './escape-placeholders.ts'
import {rowFitter} from './fit-grid.ts'
import {type LayoutRow, layOutMarkdown} from './markdown-layout.ts'
import type {OutputSettings} from './options.ts'

const alone = {isFirst: true, isLast: true, isAlone: true}
const inMarkup = {...alone, isAlone: false}

/** A GFM table, a string for each line. */
export function toMarkdownLines(grid: Grid, settings: OutputSettings): string[] {
  if (grid.header.length === 0) return []
  const fitRow = rowFitter(grid, settings)
  const hasWidths = grid.columns.some(({width, maxWidth}) => width ?? maxWidth)
  const rows: LayoutRow[] = []
  for (const row of [grid.header].concat(grid.rows)) {
    if (!hasWidths && row.every(isPlain)) rows.push({cells: row as string[], isAscii: true})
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
  return typeof cell === 'string' && /^(?! )[ -#%'-)+-;=-Z^a-z}]*(?<! )$/.test(cell)
}

/** Markdown as it has to be written in a cell. */
export function escapePipes(markdown: string): string {
  return markdown.replace(/\\.|\|/g, (token) => (token === '|' ? '\\|' : token))
}

function splitRow(row: Cell[]): Cell[][] {
  const lines = row.map((cell) => textOfCell(cell).split('\n'))
  const length = Math.max(...lines.map((own) => own.length))
  return Array.from({length}, (_, index) =>
    row.map((cell, column) => withText(cell, lines[column]?.[index] ?? ''))
  )
}

function printCell(cell: Cell): string {
  if (typeof cell === 'string' && !cell.includes('\n')) return escapeCell(cell, alone, '')
  const own = typeof cell === 'string' ? {text: cell} : cell
  const lines = linesOf(own)
  return (
    own.typed ??
    lines.map((line) => line && printLine(line, own, lines.length === 1)).join('<br />')
  )
}

function printLine(
  line: string,
  {bold, italic, code, link, markdown}: FullCell,
  isOnly: boolean
): string {
  const target = link && isSafeLink(link) ? link : undefined
  const marks = line.trim() ? '*'.repeat((bold ? 2 : 0) + (italic ? 1 : 0)) : ''
  let text: string
  // No spelling of code keeps a backslash before a pipe in all renderers.
  if (code && !line.includes('\\|')) {
    const fence = '`'.repeat(
      1 + Math.max(0, ...Array.from(line.matchAll(/`+/g), ([run]) => run.length))
    )
    const space = /^`|`$|^ .*\S.* $/.test(line) ? ' ' : ''
    text = fence + space + line.replaceAll('|', '\\|') + space + fence
  } else if (markdown) text = escapePipes(line.trim())
  else text = escapeCell(line, isOnly && !marks && !target ? alone : inMarkup, '')
  if (target)
    text = `[${text}](${target.replace(/[\p{Cc} <>|\\]/gu, encodeURIComponent).replace(/[()]|&(?=#?\w+;)/g, '\\$&')})`
  return marks + text + marks
}
