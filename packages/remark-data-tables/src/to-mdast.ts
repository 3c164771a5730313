import {type Cell, type DressedCell, showControls} from '@tidymark/table'
import type {Shaped} from '@tidymark/table-data'
import type {BlockContent, PhrasingContent, TableRow} from 'mdast'
import type {Position} from 'unist'
import {parseInline} from './parse-inline.ts'

/** The table, and its caption above it. The table stands at `position`, for messages about it. */
export function toMdast(
  {header, rows, align, caption}: Shaped,
  position: Position | undefined,
  isMdx: boolean
): BlockContent[] {
  const toRow = (cells: Cell[]): TableRow => ({
    type: 'tableRow',
    children: cells.map((cell) => ({type: 'tableCell', children: toPhrasing(cell, isMdx)}))
  })
  const table: BlockContent = {
    type: 'table',
    align,
    children: [header, ...rows].map(toRow),
    position
  }
  const text = caption?.replace(/\s+/g, ' ').trim()
  return text
    ? [{type: 'paragraph', children: toPhrasing({text, bold: true}, isMdx)}, table]
    : [table]
}

function toPhrasing(cell: Cell, isMdx: boolean): PhrasingContent[] {
  if (typeof cell === 'string' && !/\p{Cc}/u.test(cell))
    return cell ? [{type: 'text', value: cell}] : []
  const dressed = typeof cell === 'string' ? {text: cell} : cell
  const lines = showControls(dressed.text).split(/\r\n?|\n/)
  return lines
    .flatMap((line): PhrasingContent[] => [{type: 'break'}, ...toLine(line, dressed, isMdx)])
    .slice(1)
}

/** Each line has its own markup: emphasis cannot end in a break, and code cannot hold one. */
function toLine(
  value: string,
  {bold, italic, code, link, markdown}: DressedCell,
  isMdx: boolean
): PhrasingContent[] {
  if (!value) return []
  // No spelling of code keeps a backslash before a pipe in all renderers.
  const asCode = code && !value.includes('\\|')
  let nodes: PhrasingContent[] =
    markdown && !code
      ? parseInline(value, isMdx, Boolean(link))
      : [{type: asCode ? 'inlineCode' : 'text', value}]
  if (link)
    nodes = [{type: 'link', url: link.replace(/\p{Cc}/gu, encodeURIComponent), children: nodes}]
  if (!value.trim()) return nodes
  if (bold && nodes[0]?.type !== 'strong') nodes = [{type: 'strong', children: nodes}]
  return italic && nodes[0]?.type !== 'emphasis' ? [{type: 'emphasis', children: nodes}] : nodes
}
