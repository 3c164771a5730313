// The commands in a table, on its cells as they were typed.
import {withAlignment} from '@tidymark/remark-align-tables/plan'
import {Failure} from '@tidymark/report'
import {sortRows} from '@tidymark/table/model'
import {findOwnTotals} from '@tidymark/table/shape'
import type {AlignType} from 'mdast'

export interface Row {
  /** With their padding. */
  cells: string[]
  /** What a reader sees in them. */
  texts: string[]
}

export interface Grid {
  /** The first is the header. */
  rows: Row[]
  dashes: string[]
  /** Where the cursor is. */
  row: number
  column: number
}

interface GridEdit {
  title: string
  /** It cannot be done where a row's cells are unclear. */
  needsCells?: boolean
  run(grid: Grid): void
}

const emptyRow = ({dashes}: Grid): Row => ({cells: dashes.map(() => '  '), texts: []})
const cellLists = ({rows, dashes}: Grid): string[][] => [dashes, ...rows.map(({cells}) => cells)]

function insertRow(grid: Grid, at: number): void {
  grid.row = Math.max(1, at)
  grid.rows.splice(grid.row, 0, emptyRow(grid))
}

function moveRow(grid: Grid, step: number): void {
  const to = grid.row + step
  if (grid.row < 1 || to < 1 || to >= grid.rows.length) return
  grid.rows.splice(to, 0, ...grid.rows.splice(grid.row, 1))
  grid.row = to
}

function insertColumn(grid: Grid, at: number): void {
  for (const cells of cellLists(grid)) cells.splice(at, 0, cells === grid.dashes ? ' --- ' : '  ')
  grid.column = at
}

function moveColumn(grid: Grid, step: number): void {
  const to = grid.column + step
  if (to < 0 || to >= grid.dashes.length) return
  for (const cells of cellLists(grid)) cells.splice(to, 0, ...cells.splice(grid.column, 1))
  grid.column = to
}

function sort(grid: Grid, sign: string): void {
  const [header, ...body] = grid.rows
  const textAt = ({texts}: Row, column: number): string => texts[column] ?? ''
  const cellAt = (line: number, column: number): string => textAt(body[line] as Row, column)
  const cells = {height: body.length, width: grid.dashes.length, cellAt, readingOf: () => ({})}
  const isLast = findOwnTotals(cells, undefined).totals.at(-1)?.line === body.length - 1
  const total = isLast ? body.splice(-1) : []
  grid.rows = [
    header as Row,
    ...sortRows(
      body,
      ['a'],
      [`${sign}a`],
      (row) => textAt(row, grid.column),
      () => ({})
    ),
    ...total
  ]
}

const aligner = (title: string, side: AlignType): GridEdit => ({
  title,
  run({dashes, column}) {
    dashes[column] = withAlignment(dashes[column] ?? '', [side])
  }
})

/** Move the cursor by some cells. Past the last one comes a new row. */
function step(grid: Grid, count: number): void {
  const width = grid.dashes.length
  const index = Math.max(0, grid.row * width + grid.column + count)
  grid.row = Math.floor(index / width)
  grid.column = index % width
  if (grid.row === grid.rows.length) grid.rows.push(emptyRow(grid))
}

export const gridEdits = {
  nextCell: {title: 'Go to the next cell', run: (grid) => step(grid, 1)},
  previousCell: {title: 'Go to the previous cell', run: (grid) => step(grid, -1)},
  insertRowAbove: {title: 'Insert a row above', run: (grid) => insertRow(grid, grid.row)},
  insertRowBelow: {title: 'Insert a row below', run: (grid) => insertRow(grid, grid.row + 1)},
  deleteRow: {
    title: 'Delete this row',
    run(grid) {
      if (grid.row === 0) throw new Failure('A table needs its header row.')
      grid.rows.splice(grid.row, 1)
      grid.row = Math.min(grid.row, grid.rows.length - 1)
    }
  },
  moveRowUp: {title: 'Move this row up', run: (grid) => moveRow(grid, -1)},
  moveRowDown: {title: 'Move this row down', run: (grid) => moveRow(grid, 1)},
  insertColumnLeft: {
    title: 'Insert a column to the left',
    needsCells: true,
    run: (grid) => insertColumn(grid, grid.column)
  },
  insertColumnRight: {
    title: 'Insert a column to the right',
    needsCells: true,
    run: (grid) => insertColumn(grid, grid.column + 1)
  },
  deleteColumn: {
    title: 'Delete this column',
    needsCells: true,
    run(grid) {
      if (grid.dashes.length === 1) throw new Failure('A table needs one column at least.')
      for (const cells of cellLists(grid)) cells.splice(grid.column, 1)
      grid.column = Math.min(grid.column, grid.dashes.length - 1)
    }
  },
  moveColumnLeft: {
    title: 'Move this column left',
    needsCells: true,
    run: (grid) => moveColumn(grid, -1)
  },
  moveColumnRight: {
    title: 'Move this column right',
    needsCells: true,
    run: (grid) => moveColumn(grid, 1)
  },
  sortAscending: {title: 'Sort by this column', needsCells: true, run: (grid) => sort(grid, '')},
  sortDescending: {
    title: 'Sort by this column, descending',
    needsCells: true,
    run: (grid) => sort(grid, '-')
  },
  alignLeft: aligner('Align this column left', 'left'),
  alignCenter: aligner('Center this column', 'center'),
  alignRight: aligner('Align this column right', 'right'),
  alignNone: aligner('Give this column no alignment', null)
} satisfies Record<string, GridEdit>

export type {GridEdit}
