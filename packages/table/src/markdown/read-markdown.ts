import type {Definition, Nodes, TableCell} from 'mdast'
import {
  type Cell,
  type ColumnStyle,
  type Data,
  DataError,
  type FullCell,
  isSafeLink
} from '../model/index.ts'
import {chooseTable} from '../read/choose-table.ts'
import {refuseConflict} from '../read/refuse-conflict.ts'
import {escapeCell, printDestination, showControls, unescapePipes} from '../render/index.ts'
import {parser} from './parse-inline.ts'

type Definitions = ReadonlyMap<string, Definition>

const inLabel = {isFirst: false, isLast: false, isAlone: false}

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
  const blocks = blocksIn(tree)
  const tables = blocks.filter((node) => node.type === 'table')
  const definitions: Definitions = new Map(
    blocks
      .flatMap((node) => (node.type === 'definition' ? [[node.identifier, node] as const] : []))
      .reverse()
  )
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
    return Array.from({length: width}, (_, column) => toCell(children[column], text, definitions))
  })
  return {
    header,
    rows,
    notes,
    format: 'markdown',
    columns: header.map((_, column) => ({align: table.align?.[column] ?? undefined}))
  }
}

function blocksIn(node: Nodes): Nodes[] {
  const holdsBlocks = 'children' in node && node.type !== 'paragraph' && node.type !== 'table'
  return holdsBlocks ? node.children.flatMap(blocksIn) : [node]
}

function toCell(node: TableCell | undefined, source: string, definitions: Definitions): Cell {
  if (!node || node.children.every(({type}) => type === 'text')) return node ? seenText(node) : ''
  const links: string[] = []
  /** A reference is spelled out, since its definition does not come along. */
  const spell = (own: Nodes, isSafeOnly: boolean): string => {
    const {start = 0, end = 0} = {start: own.position?.start.offset, end: own.position?.end.offset}
    const children = 'children' in own ? own.children : []
    const isReference = own.type === 'linkReference' || own.type === 'imageReference'
    const target = isReference ? definitions.get(own.identifier) : 'url' in own ? own : undefined
    const label = (): string =>
      'alt' in own
        ? escapeCell(own.alt ?? '', inLabel, '')
        : children.map((child) => spell(child, isSafeOnly)).join('')
    if (target && isSafeOnly) links.push(target.url)
    if (target && isSafeOnly && !isSafeLink(target.url)) return label()
    if (target && isReference) {
      const title = target.title ? ` "${target.title.replace(/["\\|]/g, '\\$&')}"` : ''
      return `${'alt' in own ? '!' : ''}[${label()}](${printDestination(target.url)}${title})`
    }
    // remark-gfm gives no place to some bare addresses, and the text around them.
    if (children.some(({position}) => !position)) return source.slice(start, end)
    let text = ''
    let from = start
    for (const child of children) {
      text += source.slice(from, child.position?.start.offset) + spell(child, isSafeOnly)
      from = child.position?.end.offset ?? from
    }
    return text + source.slice(from, end)
  }
  const [typed = '', safe = ''] = [false, true].map((isSafeOnly) =>
    showControls(spell(node, isSafeOnly).replace(/^\|?[ \t]*|[ \t]*(?<!\\)\|?[ \t]*$/g, ''))
  )
  const cell: FullCell = {text: seenText(node), typed, markup: unescapePipes(safe), links}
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
