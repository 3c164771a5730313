import {
  type Directive,
  type Document,
  extentOf,
  leadOf,
  lineStart,
  type Original,
  pairsOf,
  reattach,
  type Span,
  typedText
} from '@tidymark/document'
import {type Edit, Failure} from '@tidymark/report'
import type {AlignType, Nodes, Table} from 'mdast'
import {findTables} from './find-tables.ts'
import {layOutTable, lineOfRow} from './layout/lay-out-table.ts'
import type {Settings} from './options.ts'
import {alignOf, type SplitRow, splitRow} from './split-row.ts'
import {TableDraft} from './table-draft.ts'
import {splitOriginal} from './typed-row.ts'

interface Context {
  /** There are none if the table is not to be laid out: the config or the site's engine forbids that. */
  settings: Settings | undefined
  /** As typed: the heading that the table stands under, and the paragraph straight above it. */
  heading: string
  lead: string
  /** The `data-table` whose region it stands in. */
  generator: Directive | undefined
}

export function typedLinesOf(table: Original): string[] {
  return typedText(table).split(/\r\n?|\n/)
}

/** A table of a document that no step has changed. Its span is its whole lines, without the last line ending. */
export class TypedTable implements Span {
  readonly node: Table
  readonly start: number
  readonly end: number
  readonly context: Context
  /** What stands before its first line, and before the others. */
  readonly prefixes: [string, string]
  readonly align: readonly AlignType[]
  readonly #original: Original
  #lines: string[] | undefined
  #rows: SplitRow[] | undefined

  constructor(original: Original, context: Context) {
    const {text} = original.source
    const {start, end} = extentOf(original)
    this.#original = original
    this.node = original.node as Table
    this.start = lineStart(text, start)
    this.end = end
    this.context = context
    this.prefixes = [text.slice(this.start, start), leadOf(original)]
    this.align = this.node.align ?? []
  }

  /** As they would stand at the top level. */
  get lines(): readonly string[] {
    this.#lines ??= typedLinesOf(this.#original)
    return this.#lines
  }

  /** The header is the first. */
  get rows(): readonly SplitRow[] {
    this.#rows ??= this.#original.children.map((row) => splitOriginal(row, this.align.length))
    return this.#rows
  }

  get delimiter(): SplitRow {
    return splitRow(this.lines[1]?.trim() ?? '', this.align.length)
  }

  /** Whether a directive sorts it, totals it or works a column of it out. */
  get isArranged(): boolean {
    const {sort, total, compute} = this.context.settings ?? {}
    return Boolean(sort ?? total ?? compute)
  }

  /** It throws a `Failure` for a generated table, in which formatting would undo an edit. */
  requireTyped(): void {
    const {generator} = this.context
    if (!generator) return
    const src = pairsOf(generator).find(([key]) => key === 'src')?.[1]
    throw new Failure(
      `This table is made from ${src ?? `the data above line ${generator.node.position?.start.line}`}, so an edit would be lost. Edit that data.`
    )
  }

  /** A copy that takes edits. */
  draft(): TableDraft {
    return new TableDraft(this, this.#original.source)
  }

  /** These lines of the table, padded as its settings say. No row is sorted or totalled. */
  layOut(lines = this.lines, settings = this.context.settings): string[] {
    if (!settings) return [...lines]
    const {flavor} = this.#original.source
    const align = splitRow(lines[1]?.trim() ?? '', 0).cells.map(alignOf)
    // A typed row knows of the protected ranges in it.
    const typed = new Map(this.rows.map((row, index) => [this.lines[lineOfRow(index)], row]))
    const rows = lines
      .toSpliced(1, 1)
      .map((line) => typed.get(line) ?? splitRow(line.trim(), align.length, flavor))
    const table = {
      rows,
      align,
      typedLines: () => lines,
      typedLineOf: (row: number) => lines[lineOfRow(row)]
    }
    return layOutTable(table, settings, this.prefixes[1].length, flavor).lines
  }

  /** The edit that puts other lines in the table's place. */
  editTo(lines: readonly string[]): Edit {
    const {start, end} = extentOf(this.#original)
    return {start, end, text: reattach(lines.join('\n'), this.#original)}
  }
}

/** The tables that are not protected. Without `defaults`, none is laid out and no directive counts. */
export function typedTables(document: Document, defaults: Settings | undefined): TypedTable[] {
  const {blocks, source} = document
  const found = defaults ? findTables(document, defaults, []).filter(({stays}) => !stays) : []
  const settingsOf = new Map<Nodes, Settings>(found.map(({table, settings}) => [table, settings]))
  const typed = ({position}: Nodes): string =>
    source.text.slice(position?.start.offset, position?.end.offset)
  let heading = ''
  let generator: Directive | undefined
  return blocks.flatMap(({node, type, parent, index, protection, directive}) => {
    if (type === 'heading') heading = typed(node)
    if (directive?.name.endsWith('data-table'))
      generator = directive.name === 'data-table' ? directive : undefined
    const original = type === 'table' && !protection && source.find(node)
    if (!original) return []
    const above = parent.children[index - 1]
    const lead = above?.type === 'paragraph' ? typed(above) : ''
    return new TypedTable(original, {settings: settingsOf.get(node), heading, lead, generator})
  })
}

/** The same for two tables that differ only in their padding. */
export function contentOf({rows, align}: TypedTable): string {
  return [align.join(), ...rows.map(({cells}) => cells.join('\0'))].join('\n')
}
