import type {Cell, ColumnStyle} from '../model/index.ts'

/** What a program can say about one of the data's columns, beyond the keys. Rows are the data's own. */
export interface ColumnHooks extends ColumnStyle {
  title?: ((title: string) => Cell) | undefined
  /** `made` is the text of a cell that is not the row's own, such as a total. */
  cell?: ((row: readonly Cell[], made?: string) => Cell) | undefined
  total?: ((rows: readonly (readonly Cell[])[]) => Cell) | undefined
}

export type Hooks = readonly (ColumnHooks | undefined)[]
