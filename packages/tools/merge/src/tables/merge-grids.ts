// The merge of three versions of a table's cells. It decides; it prints nothing.
import {checkRows} from './check-rows.ts'
import {holdsNames} from './column-kinds.ts'
import {type Item, isInAll, isNew} from './items.ts'
import {columnOf, type Grid, type Matches} from './match.ts'
import {confirmColumns, matchColumns} from './match-columns.ts'
import {matchRows} from './match-rows.ts'
import {mergeOrder} from './merge-order.ts'
import {reasons} from './reasons.ts'
import {
  mapVersions,
  otherSide,
  pickSide,
  type Side,
  sides,
  type Three,
  type Version
} from './versions.ts'

export interface MergedRow {
  /** Its indexes count the header as row 0. */
  item: Item
  /** For each column that is kept: the side whose cell holds, or undefined where each side keeps its own. */
  winners: (Side | undefined)[]
  /** Why a person has to decide. */
  conflict: string | undefined
}

export interface MergedGrid {
  columns: Item[]
  /** The header comes first. */
  rows: MergedRow[]
  /** The dropped columns in which a side has typed something into this row. */
  lostColumns(row: Item, side: Side): Item[]
  cellOf(version: Version, row: Item, column: Item): string | undefined
}

const isDropped = (item: Item): boolean => !isNew(item) && !isInAll(item)

/** Returns the reason instead, if no part of the table can be merged. With `isSorted`, a directive orders the rows. */
export function mergeGrids(grids: Three<Grid>, isSorted: boolean): MergedGrid | string {
  const matches = {
    ours: matchGrid(grids.base, grids.ours),
    theirs: matchGrid(grids.base, grids.theirs)
  }
  const columns = mergeColumns(grids, {ours: matches.ours.columns, theirs: matches.theirs.columns})
  if (!columns) return reasons.columns
  const kept = columns.filter((column) => !isDropped(column))
  const dropped = columns.filter(isDropped)
  const cellOf: MergedGrid['cellOf'] = (version, row, column) => {
    const [y, x] = [row[version], column[version]]
    return y === undefined || x === undefined ? undefined : (grids[version][y]?.[x] ?? '')
  }

  const shared = kept.filter((column) => sides.every((side) => side in column))
  const names = kept.find((column) => holdsNames(columnOf(grids.base, column.base ?? -1)))
  const contentOf = (side: Side, row: Item): string =>
    shared.map((column) => cellOf(side, row, column)).join('\0')
  const rows = mergeOrder(
    grids.base.length,
    {ours: matches.ours.rows, theirs: matches.theirs.rows},
    (side, index) => contentOf(side, {[side]: index})
  )
  if (!rows) return reasons.rowOrder

  const isCertain = (side: Side, kind: 'rows' | 'columns', item: Item): boolean =>
    matches[side][kind][item[side] ?? -1]?.isCertain ?? isNew(item)
  const isEdited = (side: Side, row: Item, column: Item): boolean => {
    const cell = cellOf(side, row, column)
    return cell !== undefined && cell !== (cellOf('base', row, column) ?? '')
  }
  const hasEdits = (side: Side, row: Item): boolean =>
    columns.some((column) => isEdited(side, row, column))
  const lostColumns: MergedGrid['lostColumns'] = (row, side) =>
    dropped.filter((column) => isEdited(side, row, column))
  const header = rows[0] as Item
  const hasOtherTitle = (column: Item): boolean =>
    cellOf('ours', header, column) !== cellOf('theirs', header, column)
  /** Whether one side has a row that may be what became of a row that is gone. */
  const isSuspect = (row: Item): boolean =>
    isNew(row)
      ? sides.some((side) => !(side in row))
      : sides.some((side) => side in row && !isCertain(side, 'rows', row))

  function conflictOf(row: Item, winners: MergedRow['winners']): string | undefined {
    if (row.isUnplaced && !isSorted) return reasons.place
    if (isDropped(row)) {
      const side = sides.find((one) => one in row)
      const isUnclear = side && (hasEdits(side, row) || !isCertain(side, 'rows', row))
      return isUnclear ? reasons.goneRow : undefined
    }
    // Without a name, one row that both add cannot be told from two.
    const isInBoth = sides.every((side) => side in row)
    if (isNew(row) && isInBoth && !names) return reasons.twins
    const differs = (column: Item): boolean =>
      cellOf('ours', row, column) !== cellOf('theirs', row, column)
    for (const side of sides) {
      const opposite = otherSide[side]
      const isInDoubt = (column: Item): boolean =>
        !isCertain(side, 'columns', column) && (differs(column) || hasOtherTitle(column))
      if (kept.some((column) => isEdited(opposite, row, column) && isInDoubt(column)))
        return reasons.unclearColumn
      const isUnclear = isInBoth && !isCertain(side, 'rows', row)
      // A new row has no cell in a new column of the other side.
      if (
        isUnclear &&
        kept.some((column) => !isCertain(opposite, 'columns', column) && hasOtherTitle(column))
      )
        return reasons.unclearColumn
      // The same edit on both sides leaves the row's first cell, or its name, to say that it is one row.
      const keepsFront = !isEdited(side, row, kept[0] as Item)
      if (isUnclear && hasEdits(opposite, row) && (!(names || keepsFront) || kept.some(differs)))
        return reasons.unclearRow
    }
    if (winners.includes(undefined)) return reasons.cell
    if (sides.some((side) => lostColumns(row, side).length > 0)) return reasons.goneColumn
  }

  const merged = rows.map((item): MergedRow => {
    const winners = kept.map((column) => {
      const cells = mapVersions(grids, (_, version) => cellOf(version, item, column))
      return pickSide(cells)
    })
    return {item, winners, conflict: conflictOf(item, winners)}
  })
  // One side may have deleted the row, and the other rewritten it.
  if (rows.some((row) => !isNew(row) && sides.every((side) => !(side in row))))
    for (const row of merged) if (isSuspect(row.item)) row.conflict ??= reasons.goneInBoth

  const result = {
    columns: kept,
    rows: merged.filter(({item, conflict}) => conflict || !isDropped(item)),
    lostColumns,
    cellOf
  }
  return checkRows(grids, result, names, isSorted) ?? result
}

/** The matches of a side's columns and rows. The header is row 0 in both versions. */
function matchGrid(base: Grid, side: Grid): {columns: Matches; rows: Matches} {
  const columns = matchColumns(base, side)
  const body = matchRows(base, side, columns)
  const rows = body.map((match) => match && {base: match.base + 1, isCertain: match.isCertain})
  return {
    columns: confirmColumns(base, side, columns, body),
    rows: [{base: 0, isCertain: true}, ...rows]
  }
}

/** Returns undefined if the order of the columns is unclear, or which columns there are. */
function mergeColumns(grids: Three<Grid>, matches: Record<Side, Matches>): Item[] | undefined {
  const titleOf = (version: Version, index = -1): string => grids[version][0]?.[index] ?? ''
  const columns = mergeOrder(grids.base[0]?.length ?? 0, matches, titleOf)
  if (!columns?.some(isInAll) || columns.some(({isUnplaced}) => isUnplaced)) return
  const added = (side: Side): Item[] =>
    columns.filter((column) => isNew(column) && !(otherSide[side] in column))
  const isUnclear = (side: Side, column: Item): boolean =>
    matches[side][column[side] ?? -1]?.isCertain === false
  const mayBeRewritten = sides.some(
    (side) => added(side).length > 0 || columns.some((column) => isUnclear(side, column))
  )
  const isLost = (column: Item): boolean =>
    sides.every((side) => !(side in column))
      ? mayBeRewritten
      : isDropped(column) && sides.some((side) => isUnclear(side, column))
  // Each side's own titles, which the other has in no such column.
  const [ours, theirs] = sides.map((side) =>
    columns
      .filter((column) => side in column)
      .filter((column) => titleOf(side, column[side]) !== titleOf('base', column.base))
      .filter(
        (column) =>
          titleOf(side, column[side]) !== titleOf(otherSide[side], column[otherSide[side]])
      )
      .map((column) => titleOf(side, column[side]))
  )
  const hasTwice = ours?.some((title) => theirs?.includes(title))
  return columns.some(isLost) || hasTwice ? undefined : columns
}
