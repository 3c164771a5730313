import {createNote, type Original} from '@tidymark/source'
import type {Settings} from './options.ts'
import type {SplitRow} from './split-row.ts'

/** What has been worked out from a table's typed text. Several rules and the plugin ask for the same. */
interface Memo {
  /** By the index of the row, for this many columns. */
  rows: SplitRow[]
  columns: number
  layout: {settings: Settings; text: string; tooLarge: boolean; changes: boolean} | undefined
}

const memos = createNote<Memo>()

export function memoOf(table: Original): Memo {
  if (!memos.get(table)) memos.set(table, {rows: [], columns: 0, layout: undefined})
  return memos.get(table) as Memo
}
