import type {BlockContent, PhrasingContent, Table, TableCell, TableRow} from 'mdast'
import {alignOf, type Cell, type FullCell, type Grid, isSafeLink} from '../model/cell.ts'
import {showControls} from './ansi.ts'
import {linesOf} from './escape-placeholders.ts'
import {fitGrid} from './fit-grid.ts'
import type {FitSettings} from './options.ts'

/** They are handed in, so that writing a table loads no parser. */
export interface Parsers {
  /** Reads one line of a `markdown` cell. */
  line(line: string, cell: FullCell): PhrasingContent[]
  /** Reads a cell as a Markdown table spelled it. */
  cell(typed: string): TableCell
}

/** `makeRow` may put off the building of a row's cells. */
export function toMdastTable(
  grid: Grid,
  settings: FitSettings,
  makeRow: (cells: Cell[]) => TableRow
): Table {
  return {
    type: 'table',
    align: grid.columns.map(alignOf),
    children: fitGrid(grid, settings, true).map(makeRow)
  }
}

export function toMdastCell(cell: Cell, parse: Parsers): TableCell {
  return typeof cell !== 'string' && cell.typed !== undefined
    ? parse.cell(cell.typed)
    : {type: 'tableCell', children: toPhrasing(cell, parse.line)}
}

/** mdast has no caption, so it is a bold paragraph to go above the table. */
export function toMdastCaption({caption = ''}: Grid): BlockContent[] {
  const value = showControls(caption.replace(/\s+/g, ' ').trim())
  return value
    ? [{type: 'paragraph', children: [{type: 'strong', children: [{type: 'text', value}]}]}]
    : []
}

function toPhrasing(cell: Cell, parseInline: Parsers['line']): PhrasingContent[] {
  if (typeof cell === 'string' && !cell.includes('\n'))
    return cell ? [{type: 'text', value: cell}] : []
  const full = typeof cell === 'string' ? {text: cell} : cell
  const [first = '', ...rest] = linesOf(full)
  const nodes = toLine(first, full, parseInline)
  for (const line of rest) nodes.push({type: 'break'}, ...toLine(line, full, parseInline))
  return nodes
}

/** Each line has its own markup: emphasis cannot end in a break, and code cannot hold one. */
function toLine(value: string, cell: FullCell, parseInline: Parsers['line']): PhrasingContent[] {
  const {bold, italic, code, link, markdown} = cell
  if (!value) return []
  // No spelling of code keeps a backslash before a pipe in all renderers.
  const asCode = code && !value.includes('\\|')
  let nodes: PhrasingContent[] =
    markdown && !code ? parseInline(value, cell) : [{type: asCode ? 'inlineCode' : 'text', value}]
  if (link && isSafeLink(link))
    nodes = [{type: 'link', url: link.replace(/\p{Cc}/gu, encodeURIComponent), children: nodes}]
  if (!value.trim()) return nodes
  if (bold && nodes[0]?.type !== 'strong') nodes = [{type: 'strong', children: nodes}]
  return italic && nodes[0]?.type !== 'emphasis' ? [{type: 'emphasis', children: nodes}] : nodes
}
