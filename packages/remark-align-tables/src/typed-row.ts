import {countChildren, type Source} from '@tidymark/source'
import type {TableRow} from 'mdast'
import {type SplitRow, splitRow} from './split-row.ts'

/** A row as it was typed, unless it is new or a plugin changed it. */
export function typedRow(row: TableRow, columns: number, source: Source): SplitRow | undefined {
  const original = row.position && source.find(row)
  if (!original || !source.isIntact(row)) return
  return splitRow(source.text.slice(original.start, original.end), columns, countChildren(row))
}
