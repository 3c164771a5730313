import {refuseConflict} from '@tidymark/formats'
import {DataError} from '@tidymark/report'
import {findSection, flatten, splitSections} from '@tidymark/sections'
import type {Nodes, Table} from 'mdast'
import type {Data} from '../model/index.ts'
import {chooseTable} from '../read/choose-table.ts'
import type {ReadOptions} from '../read/options.ts'
import {parser} from './parse-inline.ts'
import {blocksIn, type Context, type Relocate, toCell} from './read-cell.ts'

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
