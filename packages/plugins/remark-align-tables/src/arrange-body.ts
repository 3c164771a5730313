import {rejectDirective, type Source} from '@tidymark/document'
import {OptionError} from '@tidymark/options'
import {DataError, type Notice, quote, report} from '@tidymark/report'
import {
  columnReadings,
  explainUnclear,
  type FoundRoles,
  type Role,
  roleIn,
  totalMethods
} from '@tidymark/table/shape'
import {
  bodyOf,
  type Flaw,
  type Found,
  isNoRow,
  rolesOf,
  type Settings,
  sortBody,
  typedRow
} from '@tidymark/typed-table'
import type {TableRow} from 'mdast'
import {computeCells} from './compute-cells.ts'
import {totalCells} from './total-cells.ts'

/** All rows, the header first. They are computed, totalled and sorted by the text that a reader sees. */
export function arrangeBody(
  {table, settings, directive}: Found,
  source: Source,
  notices: Notice[]
): TableRow[] | undefined {
  const [header, ...body] = table.children
  const {sort, total, compute} = settings
  if (!(sort || total || compute) || !header || !directive) return table.children
  const flawOf = (row: TableRow): Flaw | undefined =>
    typedRow(row, header.children.length, source)?.flaw
  const isRow = (row: TableRow): boolean => !isNoRow(flawOf(row))
  // Text that the table swallowed stays under it.
  const rows = body.slice(0, body.findLastIndex(isRow) + 1)
  // In a row with a stray pipe, the numbers may be in the wrong columns.
  const flaws = total || compute ? /^(runs-on|wrapped|extra-cells)$/ : /^(runs-on|wrapped)$/
  if (!rows.every((row) => isRow(row) && !flaws.test(flawOf(row)?.kind ?? ''))) {
    report(notices, 'warning', 'unsorted-table', directive.position, unclearRows)
    return table.children
  }
  const noted = new Set<string>()
  try {
    const arranged = arrangeRows(header, rows, settings, {
      note(text) {
        if (!noted.has(text)) report(notices, 'info', 'guessed-data', directive.position, text)
        noted.add(text)
      },
      warn: (row, text) =>
        report(notices, 'warning', 'unclear-total', row.position ?? directive.position, text)
    })
    return arranged ? [...arranged, ...body.slice(rows.length)] : table.children
  } catch (error) {
    if (error instanceof DataError)
      report(notices, 'error', 'invalid-data', directive.position, error.message)
    else if (error instanceof OptionError) rejectDirective(notices, directive, error.message)
    else throw error
  }
}

interface Voice {
  note(text: string): void
  warn(row: TableRow, text: string): void
}

/** Returns undefined if the table has to stay as typed. */
function arrangeRows(
  typedHeader: TableRow,
  typedRows: TableRow[],
  settings: Settings,
  {note, warn}: Voice
): TableRow[] | undefined {
  const {sort, total, compute, types} = settings
  const typed = bodyOf(typedHeader, typedRows, settings, () => ({note}))
  // The numbers as they were typed show what each row is, so this comes first.
  const roles = rolesOf(typed, settings)
  const unclear = [...roles.unclear.keys()]
  const warnOf = (lines: number[], outcome: string): void => {
    const {line, reason} = explainUnclear(roles, lines, outcome)
    warn(typedRows[line] as TableRow, reason)
  }
  const isStopped = Boolean(total) && unclear.length > 0
  if (isStopped && !roles.addsUp) return void warnOf(unclear, 'the table stays as typed')

  const roleAt = (line: number): Role => (line < typedRows.length ? roleIn(roles, line) : 'total')
  // With `total`, the rows of totals are left for later: their operands may be out of date.
  const {header, rows, withCommas} = computeCells(
    typedHeader,
    typed,
    settings,
    roleAt,
    (line) => !total || roleAt(line) !== 'total'
  )
  let body = bodyOf(header, rows, settings, (column) => ({
    note,
    hasDecimalPoint: withCommas.has(column),
    hasDecimalComma: withCommas.get(column)
  }))
  // Now each column is there, so a name in `types` that is unknown is an error.
  columnReadings(types, body.names, body.readingOf)
  const methods = totalMethods(total ?? [], body.names)
  if (isStopped) {
    const isChanged = (row: TableRow, line: number): boolean =>
      [...methods.keys()].some(
        (column) => row.children[column] !== typedRows[line]?.children[column]
      )
    if (rows.some(isChanged)) return void warnOf(unclear, 'the table stays as typed')
    noteUnmarked(roles, note)
  } else if (total) {
    body = {...body, rows: totalCells(body, settings, roles, methods)}
    if (roles.total !== undefined && roles.total < typedRows.length - 1) note(movedAbove)
  }
  if (total && compute) {
    // `Budget - Spent` follows the new totals, unless `total` names that column too.
    const quiet = {
      ...body,
      readingOf: (column: number) => ({...body.readingOf(column), note: undefined})
    }
    const isOpen = (line: number, column: number): boolean =>
      roleAt(line) === 'total' && !methods.has(column)
    body = {...body, rows: computeCells(header, quiet, settings, roleAt, isOpen).rows}
  }

  const placed = {
    ...roles,
    total: body.rows.length > typedRows.length ? typedRows.length : roles.total
  }
  const sorted = sortBody(body, sort ?? [], placed)
  const held = unclear.filter((line) => roles.unclear.get(line)?.isSum && line !== roles.end)
  if (!total && held.length > 0 && differ(sorted, body.rows)) {
    const asItems = sortBody(body, sort ?? [], {...placed, unclear: new Map()})
    if (differ(sorted, asItems)) warnOf(held, 'no row is sorted past it')
  }
  return [header, ...sorted]
}

const differ = (a: readonly TableRow[], b: readonly TableRow[]): boolean =>
  a.some((row, line) => row !== b[line])

/** Once such a sum is out of date, nothing would tell it from an item. */
function noteUnmarked({unclear}: FoundRoles, note: Voice['note']): void {
  const {label} = [...unclear.values()].find(({look}) => !look) ?? {}
  if (label !== undefined)
    note(
      `The table adds up only if the row ${quote(label)} is a subtotal. To have it kept right, and never counted, name it in \`subtotals\`.`
    )
}

const movedAbove =
  'The rows under the total go above it, and are counted. Put what is not to be counted under the table.'
const unclearRows =
  'Unexpected template tag, text, surplus cell or cell of several lines among the rows of this table, so it is not sorted, totalled or computed. Fix that line, or remove `compute`, `sort` and `total`.'
