// Numbers and dates that give the rows their order.
import {compareKeys, type SortKey, sortKeys} from '@tidymark/values'
import {countsEvenly, holdsDates, isRunning, uniqueCells, withoutMarkup} from './column-kinds.ts'
import {type Item, isInAll, isNew} from './items.ts'
import {columnOf, type Grid} from './match.ts'
import type {MergedGrid, MergedRow} from './merge-grids.ts'
import {otherSide, type Side, sides, type Three, versions} from './versions.ts'

/** Each side has numbered or dated its own rows, and knew nothing of the other's. */
export function breaksCount(
  grids: Three<Grid>,
  {columns, rows, cellOf}: MergedGrid,
  result: Grid,
  column: Item
): boolean {
  const typed = sides
    .filter((side) => side in column)
    .map((side) => columnOf(grids[side], column[side] as number))
  const cells = columnOf(result, columns.indexOf(column))
  // In the first column, 1 and 2 are a count. Further right they may well be two amounts.
  const base = columnOf(grids.base, column.base ?? -1)
  const runs =
    column === columns[0]
      ? [base, ...typed].some((values) => values.length >= 2 && isRunning(values))
      : [[base], typed].some((all) =>
          all.every((values) => values.length >= 3 && isRunning(values))
        )
  if (!runs) return false

  const isEven = (values: string[]): boolean => values.length < 2 || countsEvenly(values)
  const isDistinct = (values: string[]): boolean => new Set(values).size === values.length
  const startsAlike = (values: string[]): boolean => values[0] === typed[0]?.[0]
  const patterns = typed.every(isEven) ? [isEven, startsAlike] : [isDistinct]
  if (patterns.some((holds) => typed.every(holds) && !holds(cells))) return true

  const slots = new Set(base)
  const hasShifted = (side: Side): boolean =>
    rows.some(({item}) => {
      const [before, after = ''] = [cellOf('base', item, column), cellOf(side, item, column)]
      return isInAll(item) && before !== after && slots.has(after)
    })
  const hasAdded = (side: Side): boolean =>
    rows.some(({item}) => isNew(item) && !(otherSide[side] in item))
  return !isEven(cells) && sides.some((side) => hasShifted(side) && hasAdded(otherSide[side]))
}

/** Whether the dates, versions or numbers in front are in order in each version, and not in the result. */
export function breaksOrder(grids: Three<Grid>, {columns}: MergedGrid, result: Grid): boolean {
  const isOrdered = (cells: string[], direction: number): boolean => {
    const keys = sortKeys(cells.map(withoutMarkup), {})
    return keys.every(
      (key, index) =>
        /^(number|date|version)$/.test(key.kind) &&
        (index === 0 || (compareKeys(key, keys[index - 1] as SortKey) ?? 0) * direction >= 0)
    )
  }
  const typed = versions.map((version) => columnOf(grids[version], columns[0]?.[version] ?? -1))
  const directions = [1, -1].filter((sign) => typed.every((cells) => isOrdered(cells, sign)))
  return directions.length === 1 && !isOrdered(columnOf(result, 0), directions[0] as number)
}

/**
 * The rows to which one side has given the date of another row, while the other typed into them. "Holiday" belongs
 * to the date and "By video" to the speaker, and only a cell that has moved along with its row shows which it is.
 */
export function editedInShiftedSlots(
  grids: Three<Grid>,
  {columns, rows, cellOf}: MergedGrid
): MergedRow[] {
  return columns.flatMap((dates) => {
    const cells = columnOf(grids.base, dates.base ?? -1)
    if (!holdsDates(cells)) return []
    const slots = uniqueCells(cells)
    const isUnclear = (row: Item, side: Side): boolean => {
      const date = cellOf(side, row, dates) ?? ''
      const slot = slots.get(date)
      if (slot === undefined || date === cellOf(otherSide[side], row, dates)) return false
      return (
        slot + 1 !== row.base &&
        columns.some((column) => {
          const before = cellOf('base', row, column) ?? ''
          const isEdited = (cellOf(otherSide[side], row, column) ?? before) !== before
          return isEdited && before === (cellOf('base', {base: slot + 1}, column) ?? '')
        })
      )
    }
    return rows.filter(({item}) => isInAll(item) && sides.some((side) => isUnclear(item, side)))
  })
}
