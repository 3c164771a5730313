import type {Reading} from '@tidymark/values'
import {type Cell, textOfCell} from '../model/index.ts'

/** The rows under a header. A `line` is the index of a row. */
export interface Rows {
  header: readonly string[]
  height: number
  cellAt(line: number, column: number): Cell
  isBoldAt(line: number, column: number): boolean
  readingOf(column: number): Reading
  /** Who made the numbers. A person's sums go out of date, and a program's do not. */
  origin: 'typed' | 'data' | 'program'
}

export const trimmedAt = (rows: Rows, line: number, column: number): string =>
  textOfCell(rows.cellAt(line, column)).trim()

/** What the keys say about the rows. */
export interface RoleKeys {
  /** The method for each column that `total` names and the rows have. It is undefined if no total is asked for. */
  methods: ReadonlyMap<number, string> | undefined
  /** The columns that `compute` fills. They hold no label. */
  computed: ReadonlySet<number>
  totalLabel: string | undefined
  subtotals: readonly string[] | undefined
}

/** The lines from `from` up to `to`, which is not one of them. */
export interface Span {
  from: number
  to: number
}

/** What makes a row look like a total without declaring it. */
export type Look =
  /** `Hardware total`, or a `Total` that is not the last. */
  | 'ends in word'
  /** `Total Recall`. */
  | 'has word'
  /** `All shops`. */
  | 'all'
  | 'average'
  | 'bold'
  | 'parent'
  | 'no label'
  /** The total counts it in place of the rows above it. */
  | 'net'
  /** It stands under the total, and is not plainly a new item. */
  | 'under'

export interface Hint {
  label: string
  look: Look | undefined
  /** Its number is the sum of its neighbours'. */
  isSum: boolean
  /** Those neighbours stand under it. */
  isAbove?: boolean
  /** What is unclear about it, if that is not whether it is a total. */
  problem?: string | undefined
  advice?: string
}

export type Role = 'item' | 'total' | 'unclear'

/** A row that is none of these is an item. */
export interface Roles {
  total: number | undefined
  /** The rows that each subtotal covers. One without a span is never rewritten. */
  subtotals: Map<number, Span | undefined>
  unclear: Map<number, Hint>
  /** The table is right as it stands, if the unclear rows are no items. */
  addsUp: boolean
  /** A row that is the sum of all others, and is counted, since the numbers are so small that it may be chance. */
  chance?: number | undefined
}
