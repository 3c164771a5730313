import {Folded} from '@tidymark/document'
import type {Cell} from '@tidymark/table/model'
import type {TableCell, TableRow} from 'mdast'

/** As nodes, a table's cells take ten times the memory of their data. */
class FoldedRow extends Folded {
  readonly type = 'tableRow'
  readonly #cells: Cell[]
  readonly #toCells: (cells: Cell[]) => TableCell[]

  constructor(cells: Cell[], toCells: (cells: Cell[]) => TableCell[]) {
    super()
    this.#cells = cells
    this.#toCells = toCells
  }

  peek(): TableCell[] {
    return this.#toCells(this.#cells)
  }

  count(): number {
    return this.#cells.length
  }
}

export function foldedRow(...parts: ConstructorParameters<typeof FoldedRow>): TableRow {
  return new FoldedRow(...parts) as TableRow
}
