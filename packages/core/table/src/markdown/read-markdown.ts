import {refuseConflict} from '@tidymark/formats'
import {DataError} from '@tidymark/report'
import {findSection, flatten, splitSections} from '@tidymark/sections'
import type {Definition, FootnoteDefinition, Nodes, Table, TableCell} from 'mdast'
import {type Cell, type Data, type FullCell, isSafeLink} from '../model/index.ts'
import {chooseTable} from '../read/choose-table.ts'
import type {ReadOptions} from '../read/options.ts'
import {escapeCell, printDestination, showControls, unescapePipes} from '../render/index.ts'
import {escapePipes} from '../render/print-line.ts'
import {parser} from './parse-inline.ts'

interface Context {
  source: string
  definitions: ReadonlyMap<string, Definition | FootnoteDefinition>
  relocate: Relocate | undefined
}

/** For cells that go into another document: the address that a link needs there. Footnotes then become remarks. */
type Relocate = (url: string) => string

/** A document, or one of its sections. */
export interface MarkdownTables {
  text: string
  tables: Table[]
  /** Whether a block that starts at this offset is in it, and is not a line of code. */
  holds(offset: number): boolean
  /** Whether this offset is in it, and GFM reads code there. */
  isCode(offset: number): boolean
  /** The one that `index` names, from 1, among its tables or what stands for them. */
  choose<Choice>(
    all: readonly Choice[],
    index: number | undefined
  ): {table: Choice; notes: string[]}
  /** A table's cells, and how its columns are aligned. */
  read(table: Table, relocate?: Relocate): Data
}

const inLabel = {isFirst: false, isLast: false, isAlone: false}

/** The table at `index`, counted from 1 in the document or in its `section`. */
export function readMarkdown(
  text: string,
  {index, section}: Pick<ReadOptions, 'index' | 'section'>
): Data {
  const {tables, choose, read} = markdownTables(text, section)
  const {table, notes} = choose(tables, index)
  return {...read(table), notes}
}

export function markdownTables(text: string, section?: string): MarkdownTables {
  // Front matter would read as a heading. Blanks keep the offsets.
  const tree = parser.parse(
    text.replace(/^(---|\+\+\+)\r?\n[\w"'#][\s\S]*?\n\1(?=\r?\n|$)/, (matter) =>
      matter.replace(/[^\r\n]/g, ' ')
    )
  )
  const examples = tree.children.filter(({type}) => type === 'code')
  refuseConflict(text, (offset) =>
    examples.some(
      ({position}) =>
        offset >= (position?.start.offset ?? 0) && offset < (position?.end.offset ?? 0)
    )
  )
  const blocks = blocksIn(tree)
  const tops =
    section === undefined ? tree.children : flatten(findSection(splitSections(tree), section))
  const definitions = new Map(
    blocks
      .flatMap((node) =>
        node.type === 'definition' || node.type === 'footnoteDefinition'
          ? [[(node.type === 'definition' ? '' : '^') + node.identifier, node] as const]
          : []
      )
      .reverse()
  )
  const none = section
    ? `section \`${section}\` without a table`
    : 'Markdown without a table, expected a header row with a row of dashes under it'
  return {
    text,
    tables: tops.flatMap(blocksIn).filter((node) => node.type === 'table'),
    holds: (offset) => holdsBlockAt(tops, offset),
    isCode: (offset) => blockAt(tops, offset)?.type === 'code',
    choose: (all, index) => chooseTable(all, index, none),
    read: (table, relocate) => toData(table, {source: text, definitions, relocate})
  }
}

const startOf = ({position}: Nodes): number => position?.start.offset ?? 0

function blockAt(nodes: readonly Nodes[], offset: number): Nodes | undefined {
  const top = nodes.find(
    (node) => offset >= startOf(node) && offset < (node.position?.end.offset ?? 0)
  )
  return top && blocksIn(top).findLast((node) => startOf(node) <= offset)
}

function holdsBlockAt(nodes: readonly Nodes[], offset: number): boolean {
  const last = blockAt(nodes, offset)
  return last !== undefined && (last.type !== 'code' || startOf(last) === offset)
}

function toData(table: Table, context: Context): Data {
  const width = table.children[0]?.children.length ?? 0
  const [header = [], ...rows] = table.children.map(({children, position}) => {
    if (children.slice(width).some((cell) => cell.children.length > 0)) {
      throw new DataError(
        `Unexpected ${children.length} cells in this row, expected ${width}. Write \\| for a pipe inside a cell.`,
        position?.start.line
      )
    }
    return Array.from({length: width}, (_, column) => toCell(children[column], context))
  })
  return {
    header,
    rows,
    notes: [],
    format: 'markdown',
    columns: header.map((_, column) => ({align: table.align?.[column] ?? undefined}))
  }
}

function blocksIn(node: Nodes): Nodes[] {
  const holdsBlocks = 'children' in node && node.type !== 'paragraph' && node.type !== 'table'
  return holdsBlocks ? [node, ...node.children.flatMap(blocksIn)] : [node]
}

function toCell(node: TableCell | undefined, {source, definitions, relocate}: Context): Cell {
  if (!node) return ''
  const isPlain = node.children.every(({type}) => type === 'text')
  // `[[page]]`, `$x$` and `{{ a }}` are text to the parser, and must not be escaped.
  if (
    isPlain &&
    !/[\\&[{$<*_~]/.test(source.slice(node.position?.start.offset, node.position?.end.offset))
  )
    return seenText(node)
  const links: string[] = []
  /** A reference is spelled out, since its definition does not come along. */
  const spell = (inner: Nodes, isSafeOnly: boolean, isInNote = false): string => {
    const {start = 0, end = 0} = {
      start: inner.position?.start.offset,
      end: inner.position?.end.offset
    }
    const children = 'children' in inner ? inner.children : []
    const isReference = inner.type === 'linkReference' || inner.type === 'imageReference'
    const found = isReference
      ? (definitions.get(inner.identifier) as Definition | undefined)
      : 'url' in inner
        ? inner
        : undefined
    const target = found && {url: relocate?.(found.url) ?? found.url, title: found.title}
    const note =
      relocate &&
      inner.type === 'footnoteReference' &&
      !isInNote &&
      definitions.get(`^${inner.identifier}`)
    if (note)
      return ` (${escapePipes(
        blocksIn(note)
          .filter(({type}) => type === 'paragraph')
          .map((block) => spell(block, isSafeOnly, true))
          .join(' ')
          .replace(/\s+/g, ' ')
      )})`
    if (relocate && inner.type === 'html')
      return source
        .slice(start, end)
        .replace(/(?<=\s(?:href|src)=["'])[^"']+|(?<=\s(?:href|src)=)[^\s"'>]+/gi, (url) =>
          relocate(url)
        )
    const label = (): string =>
      'alt' in inner
        ? escapeCell(inner.alt ?? '', inLabel, '')
        : children.map((child) => spell(child, isSafeOnly, isInNote)).join('')
    if (target && isSafeOnly) links.push(target.url)
    if (target && isSafeOnly && !isSafeLink(target.url)) return label()
    if (target && (isReference || target.url !== found?.url)) {
      const title = target.title ? ` "${target.title.replace(/["\\|]/g, '\\$&')}"` : ''
      return `${'alt' in inner ? '!' : ''}[${label()}](${printDestination(target.url)}${title})`
    }
    // remark-gfm gives no place to some bare addresses, and the text around them.
    if (children.some(({position}) => !position)) return source.slice(start, end)
    let text = ''
    let from = start
    for (const child of children) {
      text += source.slice(from, child.position?.start.offset) + spell(child, isSafeOnly, isInNote)
      from = child.position?.end.offset ?? from
    }
    return text + source.slice(from, end)
  }
  const [typed = '', safe = ''] = [false, true].map((isSafeOnly) =>
    showControls(spell(node, isSafeOnly).replace(/^\|?[ \t]*|[ \t]*(?<!\\)\|?[ \t]*$/g, ''))
  )
  if (isPlain) return {text: seenText(node), typed}
  const cell: FullCell = {text: seenText(node), typed, markup: unescapePipes(safe), links}
  // A look that covers the whole cell can go into every output.
  for (let inner: Nodes = node; 'children' in inner && inner.children.length === 1; ) {
    inner = inner.children[0] as Nodes
    if (inner.type === 'strong') cell.bold = true
    if (inner.type === 'emphasis') cell.italic = true
    if (inner.type === 'inlineCode') cell.code = true
    if (inner.type === 'link') cell.link = relocate?.(inner.url) ?? inner.url
  }
  return cell
}

function seenText(node: Nodes): string {
  if (node.type === 'html') return /^<br\s*\/?>$/i.test(node.value) ? '\n' : node.value
  if ('children' in node) return node.children.map(seenText).join('')
  return 'value' in node ? node.value : 'alt' in node ? (node.alt ?? '') : ''
}
