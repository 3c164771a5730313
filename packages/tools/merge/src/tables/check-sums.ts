import {mayBeAmount} from '@tidymark/values'
import {type Item, isInAll} from './items.ts'
import {columnOf, type Grid} from './match.ts'
import type {MergedGrid, MergedRow} from './merge-grids.ts'
import {mapVersions, otherSide, type Side, sides, type Three} from './versions.ts'

/**
 * The rows with a number that both sides have changed alike, while each also changed other numbers of its row or
 * column. If it is a total, each side has added only its own part.
 */
export function workedOutTwice(
  grids: Three<Grid>,
  {columns, rows, cellOf}: MergedGrid
): MergedRow[] {
  const isNumber = (cell = ''): boolean => /\p{Nd}/u.test(cell) && mayBeAmount(cell)
  const isOwnChange = (side: Side, row: Item, column: Item): boolean => {
    const [before, after] = [cellOf('base', row, column), cellOf(side, row, column)]
    return (
      before !== after &&
      after !== cellOf(otherSide[side], row, column) &&
      isNumber(after ?? before)
    )
  }
  const hasOwnChanges = (column: Item): boolean => {
    const numbers = mapVersions(grids, (grid, version) =>
      columnOf(grid, column[version] ?? -1).filter(isNumber)
    )
    // A row that a side has deleted is not among the merged rows.
    const hasChanged = (side: Side): boolean =>
      numbers[side].length !== numbers.base.length ||
      rows.some(({item}) => isOwnChange(side, item, column))
    return numbers.ours.join('\0') !== numbers.theirs.join('\0') && sides.every(hasChanged)
  }
  return columns.filter(isInAll).flatMap((column) => {
    const alike = rows.filter(({item}) => {
      const cell = cellOf('ours', item, column)
      const isAlike =
        cell === cellOf('theirs', item, column) && cell !== cellOf('base', item, column)
      return isAlike && isInAll(item) && isNumber(cell)
    })
    if (alike.length === 0 || hasOwnChanges(column)) return alike
    return alike.filter(({item}) =>
      sides.every((side) => columns.some((neighbour) => isOwnChange(side, item, neighbour)))
    )
  })
}
