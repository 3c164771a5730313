// Edits that are each in the right row can still add up to a wrong table.
import {changesGroup} from './check-groups.ts'
import {breaksCount, breaksOrder, editedInShiftedSlots} from './check-order.ts'
import {workedOutTwice} from './check-sums.ts'
import {isDistinct, isRunning, isYesOrNo} from './column-kinds.ts'
import {type Item, isNew} from './items.ts'
import {columnOf, type Grid, indexesBy} from './match.ts'
import type {MergedGrid, MergedRow} from './merge-grids.ts'
import {reasons} from './reasons.ts'
import {otherSide, type Side, sides, type Three} from './versions.ts'

/**
 * Turns rows into conflicts where the merged table breaks a pattern that both sides keep. Returns the
 * reason if no row is to blame. `names` is the column that names the rows.
 */
export function checkRows(
  grids: Three<Grid>,
  merged: MergedGrid,
  names: Item | undefined,
  isSorted: boolean
): string | undefined {
  const {columns, rows, cellOf} = merged
  const result = rows.map(({item, winners}) =>
    columns.map((column, index) => cellOf(winners[index] ?? 'ours', item, column) ?? '')
  )
  // A status code or a port in front is no name, but two rows cannot have it either.
  const [front] = columns
  const ids = columnOf(grids.base, front?.base ?? -1)
  const hasIds = front !== names && ids.length > 1 && isDistinct(ids) && !isRunning(ids)
  for (const column of [names, hasIds ? front : undefined])
    for (const row of column ? namesakes(merged, result, column) : []) row.conflict ??= reasons.name
  for (const row of editedInShiftedSlots(grids, merged)) row.conflict ??= reasons.slot
  for (const row of workedOutTwice(grids, merged)) row.conflict ??= reasons.total
  const keys = result.map(
    (cells) => (names ? cells[columns.indexOf(names)] : cells.join('\0')) ?? ''
  )
  for (const row of isSorted ? [] : besideCopies(rows, keys)) row.conflict ??= reasons.copy
  if (isSorted || rows.some(({conflict}) => conflict)) return

  const [first = 0, second] = columns.keys()
  const isNumbered = isRunning(columnOf(result, first))
  const reason = columns.slice(0, 2).some((column) => breaksCount(grids, merged, result, column))
    ? reasons.numbers
    : changesGroup(grids, merged, result, isNumbered ? (second ?? first) : first)
      ? reasons.group
      : breaksOrder(grids, merged, result)
        ? reasons.order
        : undefined
  const added = rows.filter(({item}) => isNew(item))
  if (added.length === 0) return reason
  for (const row of added) row.conflict = reason
}

/** The rows that differ, and to which the two sides have given one name. */
function namesakes({columns, rows, cellOf}: MergedGrid, result: Grid, names: Item): MergedRow[] {
  const isNamedBy = (side: Side, {item}: MergedRow): boolean =>
    [cellOf('base', item, names), cellOf(otherSide[side], item, names), undefined].every(
      (name) => name !== cellOf(side, item, names)
    )
  const groups = indexesBy(result.map((cells) => cells[columns.indexOf(names)] as string))
  return [...groups].flatMap(([name, indexes]) => {
    if (indexes.length < 2 || isYesOrNo(name)) return []
    const group = indexes.map((index) => rows[index] as MergedRow)
    const contents = new Set(indexes.map((index) => result[index]?.join('\0')))
    const isByBoth = sides.every((side) => group.some((row) => isNamedBy(side, row)))
    return isByBoth && contents.size > 1 ? group : []
  })
}

/** The new rows of both sides in one place, if one is a copy of a row next to them: either may be the original. */
function besideCopies(rows: readonly MergedRow[], keys: readonly string[]): MergedRow[] {
  const old = [...rows.keys()].filter((index) => !isNew(rows[index]?.item as Item))
  return old.flatMap((above, nth) => {
    const below = old[nth + 1] ?? rows.length
    const added = rows.slice(above + 1, below)
    const hasCopy = keys
      .slice(above + 1, below)
      .some((key) => key && (key === keys[above] || key === keys[below]))
    if (keys[above] && keys[above] === keys[below]) return added
    return hasCopy && sides.every((side) => added.some(({item}) => side in item)) ? added : []
  })
}
