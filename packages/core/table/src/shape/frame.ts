import type {Cell} from '../model/index.ts'

/** Data while it is shaped. Columns are only ever added at the end, so an index keeps its meaning. */
export interface Frame {
  header: Cell[]
  rows: Cell[][]
  /** The columns to show where `columns` names none. */
  shown: number[]
  /** For a row that shaping made: the data's row that it stands for. */
  origins: Map<readonly Cell[], readonly Cell[]>
  /** For a column that `pivot` made: the column that its values are from. */
  spread: Map<number, number>
}
