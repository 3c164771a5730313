import {countChildren, type Source} from '@tidymark/source'
import type {TableRow} from 'mdast'
import {type SplitRow, splitRow} from './split-row.ts'

/** Several rules and the plugin ask for each row. */
interface Memo {
  columns: number
  split: SplitRow
}

/** A row as it was typed, unless it is new or a plugin changed it. */
export function typedRow(row: TableRow, columns: number, source: Source): SplitRow | undefined {
  const original = row.position && source.find(row)
  if (!original || !source.isIntact(row, original)) return
  const known = original.memo as Memo | undefined
  if (known?.columns === columns) return known.split
  const split = splitRow(
    source.text.slice(original.start, original.end),
    columns,
    countChildren(row)
  )
  original.memo = {columns, split} satisfies Memo
  return split
}
