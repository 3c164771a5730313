// The commands in a table. Each edits the cursor's draft, and returns the cell that the cursor goes to.
import type {Axis, Place} from '@tidymark/typed-table/grid'
import type {AlignType} from 'mdast'
import type {Cursor} from './cursor.ts'

export interface TableCommand {
  title: string
  run(cursor: Cursor): Place
}

const inserter = (title: string, axis: Axis, step: 0 | 1): TableCommand => ({
  title,
  run({draft, ...place}) {
    const index = Math.max(place[axis] + step, Number(axis === 'row'))
    draft.insert(axis, index)
    return {...place, [axis]: index}
  }
})

const remover = (title: string, axis: Axis): TableCommand => ({
  title,
  run({draft, ...place}) {
    draft.remove(axis, place[axis])
    return {...place, [axis]: Math.min(place[axis], draft.count(axis) - 1)}
  }
})

const mover = (title: string, axis: Axis, step: 1 | -1): TableCommand => ({
  title,
  run({draft, ...place}) {
    const [from, to] = [place[axis], place[axis] + step]
    // The header stays where it is.
    if (Math.min(from, to) < Number(axis === 'row') || to >= draft.count(axis)) return place
    draft.move(axis, from, to)
    return {...place, [axis]: to}
  }
})

const sorter = (title: string, sign: string): TableCommand => ({
  title,
  run({draft, ...place}) {
    draft.sort([`${sign}#${place.column + 1}`])
    return place
  }
})

const aligner = (title: string, side: AlignType): TableCommand => ({
  title,
  run({draft, ...place}) {
    draft.setAlign(place.column, side)
    return place
  }
})

/** A row is added at the end of the data, which is above the total. */
function enterRow({draft}: Cursor, row: number, column: number): Place {
  const end = draft.endOfData
  if (row < end) return {row, column}
  draft.insert('row', end)
  return {row: end, column}
}

export const tableCommands = {
  nextCell: {
    title: 'Go to the next cell',
    run(cursor) {
      const {draft, row, column} = cursor
      if (column + 1 < draft.count('column')) return {row, column: column + 1}
      return enterRow(cursor, row + 1, 0)
    }
  },
  previousCell: {
    title: 'Go to the previous cell',
    run: ({draft, row, column}) =>
      column > 0 || row === 0
        ? {row, column: Math.max(0, column - 1)}
        : {row: row - 1, column: draft.count('column') - 1}
  },
  nextRow: {
    title: 'Go to the next row',
    run: (cursor) => enterRow(cursor, cursor.row + 1, cursor.column)
  },
  insertRowAbove: inserter('Insert a row above', 'row', 0),
  insertRowBelow: inserter('Insert a row below', 'row', 1),
  deleteRow: remover('Delete this row', 'row'),
  moveRowUp: mover('Move this row up', 'row', -1),
  moveRowDown: mover('Move this row down', 'row', 1),
  insertColumnLeft: inserter('Insert a column to the left', 'column', 0),
  insertColumnRight: inserter('Insert a column to the right', 'column', 1),
  deleteColumn: remover('Delete this column', 'column'),
  moveColumnLeft: mover('Move this column left', 'column', -1),
  moveColumnRight: mover('Move this column right', 'column', 1),
  sortAscending: sorter('Sort by this column', ''),
  sortDescending: sorter('Sort by this column, descending', '-'),
  alignLeft: aligner('Align this column left', 'left'),
  alignCenter: aligner('Center this column', 'center'),
  alignRight: aligner('Align this column right', 'right'),
  alignNone: aligner('Give this column no alignment', null)
} satisfies Record<string, TableCommand>
