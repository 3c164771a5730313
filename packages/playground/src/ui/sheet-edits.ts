// Each edit gives a new sheet, so that the old ones are the undo history.
import type {Cell} from '@tidymark/table/model'
import type {Sheet} from '../worker/sheets.ts'

export interface Place {
  row: number
  column: number
}

export type Axis = keyof Place

/** Change the order or number of rows or columns. `blank` is a new one. */
function along(
  sheet: Sheet,
  axis: Axis,
  change: <Item>(items: Item[], blank: Item) => Item[]
): Sheet {
  if (axis === 'row')
    return {
      ...sheet,
      rows: change(
        sheet.rows,
        sheet.align.map((): Cell => '')
      )
    }
  return {
    ...sheet,
    align: change(sheet.align, null),
    rows: sheet.rows.map((row) => change(row, ''))
  }
}

export function lengthOf(sheet: Sheet, axis: Axis): number {
  return (axis === 'row' ? sheet.rows : sheet.align).length
}

export function insert(sheet: Sheet, axis: Axis, index: number): Sheet {
  return along(sheet, axis, (items, blank) => items.toSpliced(index, 0, blank))
}

export function remove(sheet: Sheet, axis: Axis, index: number): Sheet {
  return along(sheet, axis, (items) => items.toSpliced(index, 1))
}

export function move(sheet: Sheet, axis: Axis, from: number, to: number): Sheet {
  return along(sheet, axis, (items) =>
    items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1))
  )
}

/** Lay cells down from a place. The sheet grows as they need. */
export function fill(sheet: Sheet, {row, column}: Place, cells: Cell[][]): Sheet {
  const width = Math.max(sheet.align.length, column + (cells[0]?.length ?? 0))
  const height = Math.max(sheet.rows.length, row + cells.length)
  const rows = Array.from({length: height}, (_, y) => {
    const [old, given] = [sheet.rows[y], cells[y - row]]
    if (!given && old?.length === width) return old
    return Array.from({length: width}, (_, x) => given?.[x - column] ?? old?.[x] ?? '')
  })
  return {...sheet, rows, align: Array.from({length: width}, (_, x) => sheet.align[x] ?? null)}
}
