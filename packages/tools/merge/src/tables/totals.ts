// What a merge does with totals and computed cells.
import {OptionError} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {isItemIn, operandsOf, roleKeys} from '@tidymark/table/shape'
import {bodyOf, isLastTotal, rolesOf, type Settings, type TypedTable} from '@tidymark/typed-table'
import {isPlaceholder} from '@tidymark/values'
import type {TableRow} from 'mdast'
import {type Item, isNew} from './items.ts'
import type {Grid} from './match.ts'
import type {MergedGrid} from './merge-grids.ts'
import {reasons} from './reasons.ts'
import {sides, type Three, type Version, versions} from './versions.ts'

/** Row 0 is the header. */
interface Sums {
  endsInTotal: boolean
  /** Whether a directive works a cell out again after the merge. */
  isWorkedOut?(row: number, column: number): boolean
}

export function sumsOf({node, context}: TypedTable): Sums {
  const [header, ...rows] = node.children as [TableRow, ...TableRow[]]
  const settings: Partial<Settings> = context.settings ?? {}
  try {
    const body = bodyOf(header, rows, settings)
    const {methods, computed} = roleKeys(settings, body.names)
    const roles = rolesOf(body, settings)
    const last = rows.length - 1
    const endsInTotal = isLastTotal(roles, last)
    // With an unclear row, the numbers are a person's.
    if (roles.unclear.size > 0 || (!methods && computed.size === 0)) return {endsInTotal}
    // A row with an empty operand keeps the result that was typed.
    const used = operandsOf(settings.compute ?? [])
      .filter(body.names.has)
      .map((name) => body.names.find(name, 'compute'))
    const hasOperands = (line: number): boolean => {
      const filled = used.filter(
        (column) => !isPlaceholder(body.textAt(rows[line] as TableRow, column).trim())
      )
      return filled.length === used.length || (settings.blank !== undefined && filled.length > 0)
    }
    const isKeptRight = (line: number): boolean =>
      line === roles.total || Boolean(roles.subtotals.get(line))
    return {
      endsInTotal,
      isWorkedOut: (row, column) =>
        isItemIn(roles, row - 1)
          ? computed.has(column) && hasOperands(row - 1)
          : Boolean(methods?.has(column)) && isKeptRight(row - 1)
    }
  } catch (error) {
    // Formatting reports the directive, and works nothing out.
    if (error instanceof OptionError || error instanceof DataError) return {endsInTotal: false}
    throw error
  }
}

/** The cells that a directive works out are no part of the merge. */
export function gridOf({rows}: TypedTable, {isWorkedOut}: Sums): Grid {
  return rows.map(({cells}, row) =>
    isWorkedOut && row > 0
      ? cells.map((cell, column) => (isWorkedOut(row, column) ? '' : cell))
      : cells
  )
}

/** A total stays the last row. One that a person worked out is right only for that side's rows. */
export function settleTotal(
  tables: Three<TypedTable>,
  sums: Three<Sums>,
  {rows, columns, cellOf}: MergedGrid
): void {
  const withTotal = sides.filter((side) => sums[side].endsInTotal)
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
