import {OptionError, resolveOptions} from '@tidymark/options'
import {
  declarations,
  findTables,
  type Settings,
  type SplitRow,
  splitRow,
  typedRow
} from '@tidymark/remark-align-tables/plan'
import {extentOf, leadOf, lineStart, type Span, typedText} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import {nameColumns, totalMethods} from '@tidymark/table/shape'
import type {AlignType, Nodes, Table} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {Engine} from '../create-engine.ts'

/** Its span is its whole lines, without the last line ending. */
export interface TypedTable extends Span {
  node: Table
  /** What stands before its first line, and before the others. */
  prefixes: [string, string]
  /** The header is a row too. */
  rows: SplitRow[]
  delimiter: SplitRow
  align: AlignType[]
  /** The heading that it stands under. */
  heading: string
  /** The paragraph above it, if there is one. */
  lead: string
  /** What a `format-table` directive keeps up. */
  isSorted: boolean
  totalled: number[]
  totalLabel: string | undefined
  /** It stands in a `data-table` region. */
  isGenerated: boolean
}

/** Returns undefined where the config turns align-tables off. */
export function tableSettings({options: {alignTables = true}}: Engine): Settings | undefined {
  if (!alignTables) return
  return resolveOptions(declarations, alignTables === true ? {} : alignTables, 'alignTables')
}

/** The tables that are not protected. Without `defaults`, no directive counts. */
export function typedTables(document: Document, defaults?: Settings): TypedTable[] {
  const {blocks, source} = document
  const {text} = source
  const arranged = defaults ? findTables(document, defaults, []).filter(({stays}) => !stays) : []
  const settings = new Map<Nodes, Settings>(arranged.map((found) => [found.table, found.settings]))
  let heading = ''
  let isGenerated = false
  const typed = ({position}: Nodes): string =>
    text.slice(position?.start.offset, position?.end.offset)
  return blocks.flatMap(({node, parent, index, protection, directive}) => {
    if (node.type === 'heading') heading = typed(node)
    if (directive?.name.endsWith('data-table')) isGenerated = directive.name === 'data-table'
    const original = node.type === 'table' && !protection && source.find(node)
    if (!original || node.type !== 'table') return []
    const align = node.align ?? []
    const {start, end} = extentOf(original)
    const from = lineStart(text, start)
    const headEnd = Math.min(end, node.children[1]?.position?.start.offset ?? end)
    const delimiter = typedText(original, start, headEnd).split(/\r\n?|\n/)[1] ?? ''
    const {sort, total, totalLabel} = settings.get(node) ?? {}
    const above = parent.children[index - 1]
    return {
      node,
      start: from,
      end,
      prefixes: [text.slice(from, start), leadOf(original)],
      rows: node.children.map((row) => typedRow(row, align.length, source) as SplitRow),
      delimiter: splitRow(delimiter.trim(), align.length, align.length),
      align,
      heading,
      lead: above?.type === 'paragraph' ? typed(above) : '',
      isSorted: Boolean(sort),
      totalled: total ? totalledColumns(node, total) : [],
      totalLabel,
      isGenerated
    }
  })
}

function totalledColumns(table: Table, total: readonly string[]): number[] {
  const titles = table.children[0]?.children.map((cell) => textOf(cell, {includeHtml: false}))
  try {
    return [...totalMethods(total, nameColumns(titles ?? [])).keys()]
  } catch (error) {
    // Formatting reports the directive, and works out no total.
    if (error instanceof OptionError) return []
    throw error
  }
}

/** The same for two tables that differ only in their padding. */
export function contentOf({rows, align}: TypedTable): string {
  return [align.join(), ...rows.map(({cells}) => cells.join('\0'))].join('\n')
}

/** A text with other texts in the place of some of its spans. */
export function replaceSpans(text: string, spans: Iterable<readonly [Span, string]>): string {
  let result = ''
  let from = 0
  for (const [{start, end}, replacement] of [...spans].sort(([a], [b]) => a.start - b.start)) {
    result += text.slice(from, start) + replacement
    from = end
  }
  return result + text.slice(from)
}

export function withPrefixes(
  [first, others]: TypedTable['prefixes'],
  lines: readonly string[]
): string[] {
  return lines.map((line, index) => (index === 0 ? first : others) + line)
}
