// Edits of rows and columns, for cells of any kind. Each returns a new grid, in which unchanged rows are the same arrays.

export interface Grid<Cell, Side> {
  /** The first is the header. All are as long as `align`. */
  rows: Cell[][]
  align: Side[]
}

/** What a new row or column is made of. */
export interface Blank<Cell, Side> {
  cell: Cell
  side: Side
}

export interface Place {
  row: number
  column: number
}

export type Axis = keyof Place

function along<Cell, Side>(
  {rows, align}: Grid<Cell, Side>,
  axis: Axis,
  change: <Item>(items: Item[]) => Item[]
): Grid<Cell, Side> {
  return axis === 'row'
    ? {rows: change(rows), align}
    : {rows: rows.map(change), align: change(align)}
}

export function lengthOf({rows, align}: Grid<unknown, unknown>, axis: Axis): number {
  return (axis === 'row' ? rows : align).length
}

export function withInserted<Cell, Side>(
  {rows, align}: Grid<Cell, Side>,
  axis: Axis,
  index: number,
  {cell, side}: Blank<Cell, Side>
): Grid<Cell, Side> {
  if (axis === 'row')
    return {
      rows: rows.toSpliced(
        index,
        0,
        align.map(() => cell)
      ),
      align
    }
  return {
    rows: rows.map((row) => row.toSpliced(index, 0, cell)),
    align: align.toSpliced(index, 0, side)
  }
}

export function withRemoved<Cell, Side>(
  grid: Grid<Cell, Side>,
  axis: Axis,
  index: number
): Grid<Cell, Side> {
  return along(grid, axis, (items) => items.toSpliced(index, 1))
}

export function withMoved<Cell, Side>(
  grid: Grid<Cell, Side>,
  axis: Axis,
  from: number,
  to: number
): Grid<Cell, Side> {
  return along(grid, axis, (items) =>
    items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1))
  )
}

/** Lay cells down from a place. The grid grows as they need. */
export function withCells<Cell, Side>(
  grid: Grid<Cell, Side>,
  {row, column}: Place,
  cells: readonly (readonly Cell[])[],
  blank: Blank<Cell, Side>
): Grid<Cell, Side> {
  const width = cells.reduce((most, {length}) => Math.max(most, column + length), grid.align.length)
  const align = Array.from({length: width}, (_, x) => grid.align[x] ?? blank.side)
  const rowWith = (old: Cell[] | undefined, given?: readonly Cell[]): Cell[] =>
    align.map((_, x) => given?.[x - column] ?? old?.[x] ?? blank.cell)
  const rows = width > grid.align.length ? grid.rows.map((old) => rowWith(old)) : [...grid.rows]
  for (const [offset, given] of cells.entries())
    rows[row + offset] = rowWith(rows[row + offset], given)
  return {rows, align}
}
