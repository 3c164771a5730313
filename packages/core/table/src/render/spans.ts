import type {Cell} from '../model/cell.ts'

/** A cell and the places that it covers. */
export interface Span {
  cell: Cell
  row: number
  column: number
  rows: number
  columns: number
}

/** The span that covers each place. A span ends at the edge, at another span, and above row `body`. */
export function placeSpans<Placed extends Span>(
  rows: readonly Cell[][],
  body: number,
  create: (span: Span) => Placed
): Placed[][] {
  const owners = rows.map((cells) => Array<Placed>(cells.length))
  for (let row = 0; row < rows.length; row++) {
    const cells = rows[row] as Cell[]
    const rowOwners = owners[row] as Placed[]
    for (let column = 0; column < cells.length; column++) {
      if (rowOwners[column]) continue
      const cell = cells[column] as Cell
      const span = {cell, row, column, rows: 1, columns: 1}
      if (typeof cell !== 'string') {
        const end = Math.min(cells.length, column + (cell.colSpan ?? 1))
        while (column + span.columns < end && !rowOwners[column + span.columns]) span.columns++
        span.rows = row < body ? 1 : Math.min(cell.rowSpan ?? 1, rows.length - row)
      }
      const placed = create(span)
      rowOwners[column] = placed
      if (span.rows + span.columns === 2) continue
      for (const covered of owners.slice(row, row + span.rows))
        covered.fill(placed, column, column + span.columns)
    }
  }
  return owners
}
