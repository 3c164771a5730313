import type {Nodes, Table, TableCell} from 'mdast'
import {type Cell, type ColumnStyle, type Data, DataError, type FullCell} from '../model/index.ts'
import {chooseTable} from '../read/choose-table.ts'
import {refuseConflict} from '../read/refuse-conflict.ts'
import {showControls} from '../render/index.ts'
import {parser} from './parse-inline.ts'

/** The table at `index`, counted from 1, and how its columns are aligned. */
export function readMarkdown(
  text: string,
  index: number | undefined
): Data & {columns: ColumnStyle[]} {
  const tree = parser.parse(text)
  const examples = tree.children.filter(({type}) => type === 'code')
  refuseConflict(text, (offset) =>
    examples.some(
      ({position}) =>
        offset >= (position?.start.offset ?? 0) && offset < (position?.end.offset ?? 0)
    )
  )
  const tables = findTables(tree)
  const {table, notes} = chooseTable(
    tables,
    index,
    'Markdown without a table, expected a header row with a row of dashes under it'
  )
  const width = table.children[0]?.children.length ?? 0
  const [header = [], ...rows] = table.children.map(({children, position}) => {
    if (children.slice(width).some((cell) => cell.children.length > 0)) {
      throw new DataError(
        `Unexpected ${children.length} cells in this row, expected ${width}. Write \\| for a pipe inside a cell.`,
        position?.start.line
      )
    }
    return Array.from({length: width}, (_, column) => toCell(children[column], text))
  })
  return {
    header,
    rows,
    notes,
    format: 'markdown',
    columns: header.map((_, column) => ({align: table.align?.[column] ?? undefined}))
  }
}

function findTables(node: Nodes): Table[] {
  if (node.type === 'table') return [node]
  return 'children' in node && node.type !== 'paragraph' ? node.children.flatMap(findTables) : []
}

function toCell(node: TableCell | undefined, source: string): Cell {
  if (!node || node.children.every(({type}) => type === 'text')) return node ? seenText(node) : ''
  const typed = source
    .slice(node.position?.start.offset, node.position?.end.offset)
    .replace(/^\|?[ \t]*|[ \t]*(?<!\\)\|?[ \t]*$/g, '')
  const cell: FullCell = {text: seenText(node), typed: showControls(typed)}
  // A look that covers the whole cell can go into every output.
  for (let own: Nodes = node; 'children' in own && own.children.length === 1; ) {
    own = own.children[0] as Nodes
    if (own.type === 'strong') cell.bold = true
    if (own.type === 'emphasis') cell.italic = true
    if (own.type === 'inlineCode') cell.code = true
    if (own.type === 'link') cell.link = own.url
  }
  return cell
}

function seenText(node: Nodes): string {
  if (node.type === 'html') return /^<br\s*\/?>$/i.test(node.value) ? '\n' : node.value
  if ('children' in node) return node.children.map(seenText).join('')
  return 'value' in node ? node.value : 'alt' in node ? (node.alt ?? '') : ''
}
