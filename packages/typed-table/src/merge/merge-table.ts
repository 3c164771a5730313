import {OptionError} from '@tidymark/options'
import {isTotalLabel, nameColumns, totalMethods} from '@tidymark/table/shape'
import {cellText} from '../cell-text.ts'
import {withAlignment} from '../layout/keep-widths.ts'
import type {SplitRow} from '../split-row.ts'
import {piecesOf} from '../split-row.ts'
import type {TypedTable} from '../typed-table.ts'
import {type Item, isNew} from './items.ts'
import type {Grid} from './match.ts'
import {type MergedGrid, type MergedRow, mergeGrids} from './merge-grids.ts'
import {reasons} from './reasons.ts'
import {mapVersions, pickSide, sides, type Three, type Version, versions} from './versions.ts'

/** A merged line, or for a conflict the line of each version that has the row. */
export type MergedLine = string | Partial<Three<string>>

export interface MergedTable {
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
  const merged = mergeGrids(mapVersions(tables, gridOf), isSorted)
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
  settleTotal(tables, merged)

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
  return {rows, delimiter, reasons: [...new Set(conflicts)], repeated: repeatedRows(tables, merged)}
}

const endsInTotal = ({rows, context}: TypedTable): boolean =>
  rows.length > 1 &&
  Boolean(
    rows
      .at(-1)
      ?.cells.some((cell) => isTotalLabel(cell.replace(/[*_]/g, ''), context.settings?.totalLabel))
  )

/** The totals and the columns that a directive works out are no part of the merge. */
function gridOf(table: TypedTable): Grid {
  const computed = columnsNamedIn(table, 'compute')
  const last = endsInTotal(table) ? table.rows.length - 1 : -1
  const grid = table.rows.map(({cells}, row) =>
    computed.length === 0 || row === 0 || row === last
      ? cells
      : cells.map((cell, column) => (computed.includes(column) ? '' : cell))
  )
  const totalled = columnsNamedIn(table, 'total')
  if (totalled.length === 0 || !endsInTotal(table)) return grid
  const total = (grid.at(-1) as string[]).map((cell, column) =>
    totalled.includes(column) ? '' : cell
  )
  return grid.with(-1, total)
}

function columnsNamedIn({node, context}: TypedTable, key: 'total' | 'compute'): number[] {
  const items = context.settings?.[key]?.map((item) =>
    key === 'total' ? item : item.replace(/:.*/s, '')
  )
  const titles = (items && node.children[0]?.children.map((cell) => cellText(cell))) ?? []
  try {
    const names = nameColumns(titles)
    return key === 'total'
      ? [...totalMethods(items ?? [], names).keys()]
      : (items ?? []).filter(names.has).map((name) => names.find(name, key))
  } catch (error) {
    // Formatting reports the directive, and works out no total.
    if (error instanceof OptionError) return []
    throw error
  }
}

/** A total stays the last row. One that a person worked out is right only for that side's rows. */
function settleTotal(tables: Three<TypedTable>, {rows, columns, cellOf}: MergedGrid): void {
  const withTotal = sides.filter((side) => endsInTotal(tables[side]))
  const total = rows.find(({item}) =>
    withTotal.some((side) => item[side] === tables[side].rows.length - 1)
  )
  const isLastIn = (version: Version): boolean =>
    [undefined, tables[version].rows.length - 1].includes(total?.item[version])
  if (!total || !versions.every(isLastIn)) return
  rows.push(...rows.splice(rows.indexOf(total), 1))
  const isChangedByBoth = (column: Item): boolean =>
    withTotal.every(
      (side) =>
        /\d/.test(cellOf(side, total.item, column) ?? '') &&
        cellOf(side, total.item, column) !== cellOf('base', total.item, column)
    )
  if ((withTotal.length === 2 || isNew(total.item)) && columns.some(isChangedByBoth))
    total.conflict ??= reasons.total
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
