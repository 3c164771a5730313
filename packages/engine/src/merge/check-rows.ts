// Edits that are each in the right row can still add up to a wrong table.
import {countsEvenly, isRunning, isYesOrNo} from './column-kinds.ts'
import {type Item, isInAll, isNew} from './items.ts'
import {columnOf, type Grid, indexesBy} from './match.ts'
import type {MergedGrid, MergedRow} from './merge-grids.ts'
import {reasons} from './reasons.ts'
import {mapVersions, otherSide, pickSide, type Side, sides, type Three} from './versions.ts'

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
  if (names) for (const row of namesakes(merged, result, names)) row.conflict ??= reasons.name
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

/** Each side has numbered or dated its own rows, and knew nothing of the other's. */
function breaksCount(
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
  const least = column === columns[0] ? 2 : 3
  const base = columnOf(grids.base, column.base ?? -1)
  if (![base, ...typed].some((own) => own.length >= least && isRunning(own))) return false

  const isEven = (own: string[]): boolean => own.length < 2 || countsEvenly(own)
  const isDistinct = (own: string[]): boolean => new Set(own).size === own.length
  const startsAlike = (own: string[]): boolean => own[0] === typed[0]?.[0]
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

/** A label stands in the first row of its group, or in a row of its own above the group. */
function changesGroup(
  grids: Three<Grid>,
  {columns, rows}: MergedGrid,
  result: Grid,
  index: number
): boolean {
  const column = columns[index] as Item
  const hasBlanks = sides.some(
    (side) => side in column && columnOf(grids[side], column[side] as number).includes('')
  )
  const labelsOf = (grid: Grid, at = -1): string[] => {
    let label = ''
    return grid.map((cells, row) => {
      const standsAlone = grid[0]?.length !== 1 && cells.filter(Boolean).length === 1
      if (row > 0 && cells[at] && (hasBlanks || standsAlone)) label = cells[at]
      return label
    })
  }
  const typed = mapVersions(grids, (grid, version) =>
    version in column ? labelsOf(grid, column[version]) : []
  )
  return labelsOf(result, index).some((label, row) => {
    const {item} = rows[row] as MergedRow
    const labels = mapVersions(typed, (all, version) => all[item[version] ?? -1])
    const side = pickSide(labels)
    return !side || label !== (labels[side] ?? label)
  })
}
