import {piecesOf, type SplitRow, splitRow, typedRow} from '@tidymark/remark-align-tables/plan'
import {extentOf, leadOf, lineStart, type Original, typedText} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import type {AlignType, Table} from 'mdast'

/** A row's cells as typed. The header is a row too. */
export interface Row {
  cells: readonly string[]
  split: SplitRow
}

export interface TypedTable {
  node: Table
  original: Original
  /** Its whole lines, without the last line ending. */
  start: number
  end: number
  /** What stands before its first line, and before the others. */
  prefixes: [string, string]
  rows: Row[]
  align: AlignType[]
  /** The cells of the delimiter row, with their padding. */
  dashes: string[]
  /** The heading that it stands under. */
  heading: string
}

/** The tables that are not protected. */
export function typedTables({blocks, source}: Document): TypedTable[] {
  const {text} = source
  let heading = ''
  return blocks.flatMap(({node, protection}) => {
    if (node.type === 'heading')
      heading = text.slice(node.position?.start.offset, node.position?.end.offset)
    const original = node.type === 'table' && !protection && source.find(node)
    if (!original || node.type !== 'table') return []
    const align = node.align ?? []
    const {start, end} = extentOf(original)
    const from = lineStart(text, start)
    const delimiter =
      typedText(
        original,
        start,
        Math.min(end, node.children[1]?.position?.start.offset ?? end)
      ).split(/\r\n?|\n/)[1] ?? ''
    const rows = node.children.map((row) => {
      const split = typedRow(row, align.length, source) as SplitRow
      return {cells: split.cells, split}
    })
    const dashes = piecesOf(splitRow(delimiter.trim(), align.length, align.length), false)
    return {
      node,
      original,
      start: from,
      end,
      prefixes: [text.slice(from, start), leadOf(original)],
      rows,
      align,
      dashes,
      heading
    }
  })
}

/** A text with other lines in the place of some of its tables. */
export function replaceTables(
  text: string,
  tables: Iterable<readonly [TypedTable, string]>
): string {
  let result = ''
  let from = 0
  for (const [{start, end}, lines] of [...tables].sort(([a], [b]) => a.start - b.start)) {
    result += text.slice(from, start) + lines
    from = end
  }
  return result + text.slice(from)
}

export function withPrefixes(
  {prefixes: [first, others]}: TypedTable,
  lines: readonly string[]
): string[] {
  return lines.map((line, index) => (index === 0 ? first : others) + line)
}
