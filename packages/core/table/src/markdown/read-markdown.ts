import {indexAfter, parseWithPipesInCode, type Span, spanAt, spanOf} from '@tidymark/document'
import {refuseConflict} from '@tidymark/formats'
import {DataError} from '@tidymark/report'
import {
  type FindSection,
  flatten,
  type Section,
  sectionFinder,
  splitSections
} from '@tidymark/sections'
import type {Nodes, Root, Table} from 'mdast'
import type {Data} from '../model/index.ts'
import {chooseTable} from '../read/choose-table.ts'
import type {ReadOptions} from '../read/options.ts'
import {definitionFinder, typedBlock} from './definitions-for.ts'
import {parser} from './parse-inline.ts'
import {blocksIn, type Context, type Relocate, toCell} from './read-cell.ts'

/** A document as GFM reads it, except that a pipe in code may be left to its engine. */
export interface MarkdownPage {
  text: string
  /** The same section gives the same object. */
  tablesIn(section?: string): MarkdownTables
  /** Whether a top-level block starts at this offset. */
  startsBlock(offset: number): boolean
  /** The text that has to stand before and after `markdown`, for it to read as it would in place of `span`. */
  contextOf(span: Span, markdown: string): {before: string; after: string}
}

/** A document, or one of its sections. */
export interface MarkdownTables extends Span {
  text: string
  tables: Table[]
  /** Whether a block that starts at this offset is in it, and is not a line of code. */
  holds(offset: number): boolean
  /** Whether this offset is in it, and GFM reads code there. */
  isCode(offset: number): boolean
  /** A table's cells, and how its columns are aligned. */
  read(table: Table, relocate?: Relocate): Data
}

/** The table at `index`, counted from 1 in the document or in its `section`. */
export function readMarkdown(
  text: string,
  {index, section}: Pick<ReadOptions, 'index' | 'section'>
): Data {
  const {tables, read} = markdownPage(text).tablesIn(section)
  const {table, notes} = chooseIn(section, tables, index)
  return {...read(table), notes}
}

/** The one that `index` names, from 1, among the tables of a section or what stands for them. */
export function chooseIn<Choice>(
  section: string | undefined,
  all: readonly Choice[],
  index: number | undefined
): {table: Choice; notes: string[]} {
  const none = section
    ? `section \`${section}\` without a table`
    : 'Markdown without a table, expected a header row with a row of dashes under it'
  return chooseTable(all, index, none)
}

/** It ends any list or footnote, and keeps `---` from opening front matter. */
const separator = '\n\n#\n\n'

export function markdownPage(text: string, pipesInCodeSpans = false): MarkdownPage {
  // Front matter would read as a heading. Blanks keep the offsets.
  const body = text.replace(/^(---|\+\+\+)\r?\n[\w"'#][\s\S]*?\n\1(?=\r?\n|$)/, (matter) =>
    matter.replace(/[^\r\n]/g, ' ')
  )
  const parse = (markdown: string): Root => parser.parse(markdown)
  const tree = pipesInCodeSpans ? parseWithPipesInCode(parse, body) : parse(body)
  const examples = tree.children.filter(({type}) => type === 'code')
  refuseConflict(text, (offset) =>
    examples.some(
      ({position}) =>
        offset >= (position?.start.offset ?? 0) && offset < (position?.end.offset ?? 0)
    )
  )
  const blocks = blocksIn(tree)
  const definitions = new Map(
    blocks
      .flatMap((node) =>
        node.type === 'definition' || node.type === 'footnoteDefinition'
          ? [[(node.type === 'definition' ? '' : '^') + node.identifier, node] as const]
          : []
      )
      .reverse()
  )
  const read: MarkdownTables['read'] = (table, relocate) =>
    toData(table, {source: text, definitions, relocate})
  const starts = new Set(tree.children.map((node) => spanOf(node).start))
  const parts = new Map<Section | undefined, MarkdownTables>()
  let findSection: FindSection | undefined
  let findDefinitions: ((markdown: string) => Nodes[]) | undefined
  return {
    text,
    tablesIn(name) {
      if (name !== undefined) findSection ??= sectionFinder(splitSections(tree))
      const section = name === undefined ? name : findSection?.(name)
      if (!parts.has(section))
        parts.set(section, {text, read, ...partOf(section ? flatten(section) : tree.children)})
      return parts.get(section) as MarkdownTables
    },
    startsBlock: (offset) => starts.has(offset),
    contextOf({start, end}, markdown) {
      findDefinitions ??= definitionFinder(tree, text)
      const needed = findDefinitions(markdown)
      const join = (nodes: Nodes[]): string =>
        nodes.map((node) => separator + typedBlock(text, node)).join('')
      const above = needed.filter((node) => spanOf(node).start < start)
      return {
        before: start > 0 ? join(above) + separator : '',
        after: join(needed.filter((node) => spanOf(node).start >= end))
      }
    }
  }
}

function partOf(tops: readonly Nodes[]): Omit<MarkdownTables, 'text' | 'read'> {
  const topSpans = tops.map(spanOf)
  const blocks = tops.flatMap(blocksIn)
  const starts = blocks.map(spanOf).map(({start}) => ({start, end: start}))
  const blockAt = (offset: number): Nodes | undefined =>
    spanAt(topSpans, offset) && blocks[indexAfter(starts, offset) - 1]
  return {
    start: topSpans[0]?.start ?? 0,
    end: topSpans.at(-1)?.end ?? 0,
    tables: blocks.filter((node) => node.type === 'table'),
    holds(offset) {
      const last = blockAt(offset)
      return last !== undefined && (last.type !== 'code' || spanOf(last).start === offset)
    },
    isCode: (offset) => blockAt(offset)?.type === 'code'
  }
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
