import {piecesOf, withAlignment} from '@tidymark/remark-align-tables/plan'
import {type Matches, matchColumns, matchRows} from './match.ts'
import {type Item, mergeOrder} from './merge-order.ts'
import type {Row, TypedTable} from './typed-tables.ts'

export type Version = 'base' | 'ours' | 'theirs'
export type Side = 'ours' | 'theirs'

/** A merged line, or for a conflict the line of each version that has the row. */
export type MergedRow = string | Partial<Record<Version, string>>

const sides = ['ours', 'theirs'] as const
const versions = ['base', ...sides] as const

/** The rows of the merged table, the header first, and its delimiter row. Nothing, in any doubt. */
export function mergeTable(
  tables: Record<Version, TypedTable>
): {rows: MergedRow[]; delimiter: string} | undefined {
  const {base, ours, theirs} = tables
  if (versions.some((version) => tables[version].rows.some(({split}) => split.flaw))) return
  const [ourColumns, theirColumns] = [matchColumns(base, ours), matchColumns(base, theirs)]
  if (!ourColumns || !theirColumns) return
  const [ourRows, theirRows] = [
    matchRows(base.rows, ours.rows, ourColumns),
    matchRows(base.rows, theirs.rows, theirColumns)
  ]
  const columns = mergeOrder(
    base.align.length,
    {ours: ourColumns, theirs: theirColumns},
    (side, index) => tables[side].rows[0]?.cells[index] ?? ''
  )
  if (
    !ourRows ||
    !theirRows ||
    !columns ||
    mayHideEdit(base.rows.length, ourRows, theirRows) ||
    mayHideEdit(base.align.length, ourColumns, theirColumns)
  )
    return

  const isDropped = (item: Item): boolean =>
    item.base !== undefined && sides.some((side) => item[side] === undefined)
  const kept = columns.filter((column) => !isDropped(column))
  const dropped = columns.filter(isDropped)
  const cellIn = (version: Version, row: number | undefined, column: Item): string | undefined =>
    row === undefined || column[version] === undefined
      ? undefined
      : (tables[version].rows[row]?.cells[column[version]] ?? '')
  const first = kept.find((column) => column.base !== undefined)
  if (!first) return
  // New rows with one first cell are one row. Without a first cell, only equal ones are.
  const rows = mergeOrder(
    base.rows.length,
    {ours: ourRows, theirs: theirRows},
    (side, row) =>
      cellIn(side, row, first) ||
      `\0${kept.map((column) => cellIn(side, row, column) ?? '').join('\0')}`
  )

  const dashes = kept.map((column) => {
    const side = pick(
      versions.map((version) =>
        column[version] === undefined ? undefined : String(tables[version].align[column[version]])
      ),
      'null'
    )
    const typed = ours.dashes[column.ours ?? -1] ?? theirs.dashes[column.theirs ?? -1] ?? ''
    return side && withAlignment(typed, [tables[side].align[column[side] ?? -1] ?? null])
  })
  if (!rows || dashes.includes(undefined)) return

  /** Whether a side has text in this cell that the base has not. */
  const isEdited = (side: Side, row: Item, column: Item): boolean => {
    const cell = cellIn(side, row[side], column)
    return cell !== undefined && cell !== (cellIn('base', row.base, column) ?? '')
  }
  const mergeRow = (row: Item): MergedRow | [] => {
    const winners = kept.map((column) => {
      const cells = versions.map((version) => cellIn(version, row[version], column))
      // In a row that both add, an empty cell is no more right than a full one.
      return pick(cells, row.base === undefined ? undefined : '')
    })
    const lost = (side: Side): Item[] => dropped.filter((column) => isEdited(side, row, column))
    const isConflict = isDropped(row)
      ? sides.some((side) => columns.some((column) => isEdited(side, row, column)))
      : winners.includes(undefined) || sides.some((side) => lost(side).length > 0)
    if (isDropped(row) && !isConflict) return []

    const pieces = (version: Version): string[] =>
      row[version] === undefined
        ? []
        : piecesOf((tables[version].rows[row[version]] as Row).split, false)
    const typed = {
      base: isConflict ? pieces('base') : [],
      ours: pieces('ours'),
      theirs: pieces('theirs')
    }
    const lineOf = (own: Version): string => {
      const from = (index: number): Version =>
        own === 'base' || isDropped(row) ? own : (winners[index] ?? own)
      const cells = kept.map((column, index) => typed[from(index)][column[from(index)] ?? -1])
      // What was typed into a column that is gone stands at the end, for a person to place.
      if (own !== 'base') cells.push(...lost(own).map((column) => typed[own][column[own] ?? -1]))
      const isShort = versions.some(
        (version) =>
          row[version] !== undefined &&
          typed[version].length > 0 &&
          typed[version].length < tables[version].align.length
      )
      const length = isShort
        ? Math.max(1, cells.findLastIndex((cell) => cell !== undefined) + 1)
        : cells.length
      return `|${cells
        .slice(0, length)
        .map((cell) => cell ?? '  ')
        .join('|')}|`
    }
    return isConflict
      ? Object.fromEntries(
          versions
            .filter((version) => row[version] !== undefined)
            .map((version) => [version, lineOf(version)])
        )
      : lineOf('ours')
  }
  return {rows: rows.flatMap(mergeRow), delimiter: `|${dashes.join('|')}|`}
}

/** The side whose value holds, or nothing where both have changed it. `empty` stands in where the base has none. */
function pick(
  [old, ours, theirs]: (string | undefined)[],
  empty: string | undefined
): Side | undefined {
  const base = old ?? empty
  if (theirs === undefined || theirs === ours) return 'ours'
  if (ours === undefined || ours === base) return 'theirs'
  return theirs === base ? 'ours' : undefined
}

/**
 * Whether one side has something new in the place of an old item that the other has not kept either.
 * That may be an edit which was too large to match.
 */
function mayHideEdit(count: number, ours: Matches, theirs: Matches): boolean {
  const replaces = (matches: Matches, other: Matches): boolean => {
    const [kept, keptByOther] = [new Set(matches), new Set(other)]
    return matches.some((match, index) => {
      const above = index === 0 ? -1 : matches[index - 1]
      if (match !== undefined || above === undefined) return false
      for (let old = above + 1; old < count && !kept.has(old); old++)
        if (!keptByOther.has(old)) return true
      return false
    })
  }
  return replaces(ours, theirs) || replaces(theirs, ours)
}
