import type {BlockContent, PhrasingContent, Table, TableCell, TableRow} from 'mdast'
import {alignOf, type Cell, type FullCell, type Grid, isSafeLink} from '../model/cell.ts'
import {showControls} from './ansi.ts'
import {linesOf} from './escape-placeholders.ts'
import {fitGrid} from './fit-grid.ts'
import type {FitSettings} from './options.ts'

/** Reads one line of a `markdown` cell. It is handed in, because this package knows no parser. */
export type ParseInline = (line: string, isInLink: boolean) => PhrasingContent[]

type ToCells = (cells: Cell[]) => TableCell[]

/** `makeRow` may put off the building of a row's cells. */
export function toMdastTable(
  grid: Grid,
  settings: FitSettings,
  parseInline: ParseInline,
  makeRow = (cells: Cell[], toCells: ToCells): TableRow => ({
    type: 'tableRow',
    children: toCells(cells)
  })
): Table {
  const toCells: ToCells = (cells) =>
    cells.map((cell) => ({type: 'tableCell', children: toPhrasing(cell, parseInline)}))
  return {
    type: 'table',
    align: grid.columns.map(alignOf),
    children: fitGrid(grid, settings).map((cells) => makeRow(cells, toCells))
  }
}

/** mdast has no caption, so it is a bold paragraph to go above the table. */
export function toMdastCaption({caption = ''}: Grid): BlockContent[] {
  const value = showControls(caption.replace(/\s+/g, ' ').trim())
  return value
    ? [{type: 'paragraph', children: [{type: 'strong', children: [{type: 'text', value}]}]}]
    : []
}

function toPhrasing(cell: Cell, parseInline: ParseInline): PhrasingContent[] {
  if (typeof cell === 'string' && !cell.includes('\n'))
    return cell ? [{type: 'text', value: cell}] : []
  const own = typeof cell === 'string' ? {text: cell} : cell
  if (own.typed !== undefined) return parseInline(own.typed, false)
  const [first = '', ...rest] = linesOf(own)
  const nodes = toLine(first, own, parseInline)
  for (const line of rest) nodes.push({type: 'break'}, ...toLine(line, own, parseInline))
  return nodes
}

/** Each line has its own markup: emphasis cannot end in a break, and code cannot hold one. */
function toLine(
  value: string,
  {bold, italic, code, link, markdown}: FullCell,
  parseInline: ParseInline
): PhrasingContent[] {
  if (!value) return []
  // No spelling of code keeps a backslash before a pipe in all renderers.
  const asCode = code && !value.includes('\\|')
  let nodes: PhrasingContent[] =
    markdown && !code
      ? parseInline(value, Boolean(link))
      : [{type: asCode ? 'inlineCode' : 'text', value}]
  if (link && isSafeLink(link))
    nodes = [{type: 'link', url: link.replace(/\p{Cc}/gu, encodeURIComponent), children: nodes}]
  if (!value.trim()) return nodes
  if (bold && nodes[0]?.type !== 'strong') nodes = [{type: 'strong', children: nodes}]
  return italic && nodes[0]?.type !== 'emphasis' ? [{type: 'emphasis', children: nodes}] : nodes
}
