import {piecesOf, type SplitRow, type TypedTable, withAlignment} from '@tidymark/typed-table'
import {type Item, isNew} from './items.ts'
import {type MergedGrid, type MergedRow, mergeGrids} from './merge-grids.ts'
import {reasons} from './reasons.ts'
import {gridOf, settleTotal, sumsOf} from './totals.ts'
import {mapVersions, pickSide, sides, type Three, type Version, versions} from './versions.ts'

/** A merged line, or for a conflict the line of each version that has the row. */
export type MergedLine = string | Partial<Three<string>>

export interface MergedTable {
  /** Its totals or computed cells were left out of the merge. */
  isWorkedOut?: boolean
  /** The header first. */
  rows: MergedLine[]
  delimiter: string
  /** Why there are conflicts. */
  reasons: string[]
  /** The rows that both sides added, each in another place. */
  repeated: string[]
}

/** Returns the reason instead, if no part of the table can be merged. */
export function mergeTable(tables: Three<TypedTable>): MergedTable | string {
  const sorts = mapVersions(tables, ({context}) => Boolean(context.settings?.sort))
  const isSorted = sorts[pickSide(sorts) ?? 'ours']
  const sums = mapVersions(tables, sumsOf)
  const merged = mergeGrids(
    mapVersions(tables, (table, version) => gridOf(table, sums[version])),
    isSorted
  )
  if (typeof merged === 'string') return merged
  const keepsColumns = versions.every(
    (version) =>
      tables[version].align.length === merged.columns.length &&
      merged.columns.every((column, index) => column[version] === index)
  )
  const splitOf = (version: Version, {item}: MergedRow): SplitRow | undefined =>
    tables[version].rows[item[version] ?? -1]
  const hasFlaw = (row: MergedRow): boolean =>
    versions.some((version) => splitOf(version, row)?.flaw)
  if (!keepsColumns && merged.rows.some(hasFlaw)) return reasons.strayPipe
  const delimiter = mergeDelimiters(tables, merged.columns)
  if (!delimiter) return reasons.alignment
  settleTotal(tables, sums, merged)

  const rows = merged.rows.map((row): MergedLine => {
    const splits = mapVersions(tables, (_, version) => splitOf(version, row))
    const isWhole = hasFlaw(row)
    const side = isWhole && pickSide(mapVersions(splits, (split) => split?.cells.join('\0')))
    if (isWhole && !side) row.conflict ??= reasons.strayPipe
    const lineOf = (version: Version): string =>
      isWhole
        ? (splits[version] as SplitRow).line
        : printRow(tables, splits, merged, row, version, keepsColumns)
    if (!row.conflict) return lineOf(side || 'ours')
    const known = versions.filter((version) => splits[version])
    return Object.fromEntries(known.map((version) => [version, lineOf(version)]))
  })
  const conflicts = merged.rows.flatMap(({conflict}) => conflict ?? [])
  return {
    rows,
    delimiter,
    reasons: [...new Set(conflicts)],
    repeated: repeatedRows(tables, merged),
    isWorkedOut: versions.every((version) => sums[version].isWorkedOut)
  }
}

function mergeDelimiters(tables: Three<TypedTable>, columns: readonly Item[]): string | undefined {
  const pieces = mapVersions(tables, ({delimiter}) => piecesOf(delimiter, true))
  const dashes = columns.map((column) => {
    const aligns = mapVersions(tables, ({align}, version) =>
      version in column || version === 'base' ? (align[column[version] ?? -1] ?? null) : undefined
    )
    const side = pickSide(aligns)
    const typed = pieces.ours[column.ours ?? -1] ?? pieces.theirs[column.theirs ?? -1] ?? ''
    return side && withAlignment(typed, [aligns[side] ?? null])
  })
  if (dashes.includes(undefined)) return
  const delimiters = mapVersions(tables, ({delimiter}) => delimiter)
  return joinPieces(dashes as string[], delimiters, () => dashes.length > 1)
}

/** The line of a merged row. In a conflict, each version shows its own cells where the sides differ. */
function printRow(
  tables: Three<TypedTable>,
  splits: Three<SplitRow | undefined>,
  {columns, lostColumns}: MergedGrid,
  {item, winners, conflict}: MergedRow,
  version: Version,
  keepsColumns: boolean
): string {
  // Where the match itself is in doubt, no side's cells are mixed into the other's row.
  const isMixed = !conflict || conflict === reasons.cell || conflict === reasons.goneColumn
  const sourceOf = (index: number): Version =>
    version === 'base' || !isMixed ? version : (winners[index] ?? version)
  const [first, ...rest] = columns.map((_, index) => sourceOf(index))
  if (keepsColumns && rest.every((source) => source === first))
    return splits[first as Version]?.line ?? ''

  const typed = mapVersions(splits, (split) => (split ? piecesOf(split, false) : []))
  const pieces = columns.map(
    (column, index) => typed[sourceOf(index)][column[sourceOf(index)] ?? -1]
  )
  // What was typed into a column that is gone stands at the end, for a person to place.
  if (version !== 'base')
    for (const column of lostColumns(item, version))
      pieces.push(typed[version][column[version] ?? -1])
  const isShort = versions.some(
    (each) => splits[each] && typed[each].length < tables[each].align.length
  )
  const length = isShort
    ? Math.max(1, pieces.findLastIndex((piece) => piece !== undefined) + 1)
    : pieces.length
  // Without its pipe, an empty cell would vanish, and `- a` would start a list.
  const canBeBare = (piece: string, edge: Edge): boolean =>
    length > 1 &&
    (edge === 'bareEnd'
      ? /\S/.test(piece)
      : !/^\s*($|[-+*]\s|#+\s|[>~=<]|```|\d+[.)]\s)/.test(piece))
  const filled = pieces.slice(0, length).map((piece) => piece ?? '  ')
  return joinPieces(filled, splits, canBeBare)
}

type Edge = 'bareStart' | 'bareEnd'

/** A line has the outer pipes that its versions have. The layout adds those that the config asks for. */
function joinPieces(
  pieces: readonly string[],
  splits: Three<SplitRow | undefined>,
  canBeBare: (piece: string, edge: Edge) => boolean
): string {
  const isBare = (edge: Edge, piece = ''): boolean =>
    Boolean(splits[pickSide(mapVersions(splits, (split) => split?.[edge])) ?? 'ours']?.[edge]) &&
    canBeBare(piece, edge)
  const line = pieces.join('|')
  const opened = isBare('bareStart', pieces[0]) ? line.trimStart() : `|${line}`
  return isBare('bareEnd', pieces.at(-1)) ? opened.trimEnd() : `${opened}|`
}

function repeatedRows(tables: Three<TypedTable>, {rows}: MergedGrid): string[] {
  const [ours, theirs] = sides.map((side) =>
    rows
      .filter(({item}) => isNew(item) && sides.every((each) => each in item === (each === side)))
      .map(({item}) => tables[side].rows[item[side] as number]?.cells.join(' | ') ?? '')
  )
  const known = new Set(ours)
  return theirs?.filter((row) => known.has(row)) ?? []
}
