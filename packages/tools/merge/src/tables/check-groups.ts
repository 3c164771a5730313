// Rows that belong to a label or a parent above them.
import {withoutMarkup} from './column-kinds.ts'
import type {Item} from './items.ts'
import {columnOf, type Grid} from './match.ts'
import type {MergedGrid, MergedRow} from './merge-grids.ts'
import {mapVersions, pickSide, sides, type Three} from './versions.ts'

/** Whether a row of the result stands under another label or parent than its authors gave it. */
export function changesGroup(
  grids: Three<Grid>,
  {columns, rows}: MergedGrid,
  result: Grid,
  index: number
): boolean {
  const column = columns[index] as Item
  const hasBlanks = sides.some(
    (side) => side in column && columnOf(grids[side], column[side] as number).includes('')
  )
  return [(grid: Grid, at: number) => labelsOf(grid, at, hasBlanks), parentsOf].some((groupsOf) => {
    const typed = mapVersions(grids, (grid, version) =>
      version in column ? groupsOf(grid, column[version] as number) : []
    )
    return groupsOf(result, index).some((label, row) => {
      const {item} = rows[row] as MergedRow
      const labels = mapVersions(typed, (all, version) => all[item[version] ?? -1])
      const side = pickSide(labels)
      return !side || label !== (labels[side] ?? label)
    })
  })
}

/** A label stands in the first row of its group, or in a row of its own above the group. */
function labelsOf(grid: Grid, at: number, hasBlanks: boolean): string[] {
  let label = ''
  return grid.map((cells, row) => {
    const standsAlone = grid[0]?.length !== 1 && cells.filter(Boolean).length === 1
    if (row > 0 && cells[at] && (hasBlanks || standsAlone)) label = cells[at]
    return label
  })
}

const indent = /^(?:&(?:nbsp|e[mn]sp|#160);|[\s↳⤷└├│─→»›·•]|[-–—.]+\s)*/

/** A parent is the nearest row above that is less indented, as by `↳` or `&nbsp;`. A bold row is above all others. */
function parentsOf(grid: Grid, at: number): string[] {
  const open: {cell: string; depth: number}[] = []
  return grid.map((cells, row) => {
    const cell = cells[at] ?? ''
    const depth = /^(\*\*|__|<b>|<strong>)/.test(cell)
      ? -1
      : (indent.exec(withoutMarkup(cell))?.[0].length ?? 0)
    while ((open.at(-1)?.depth ?? -2) >= depth) open.pop()
    const parent = open.at(-1)?.cell ?? ''
    if (row > 0) open.push({cell, depth})
    return parent
  })
}
