// The order and the totals of a typed table's rows. The directive and the editor's commands both ask here.
import {OptionError} from '@tidymark/options'
import {plural} from '@tidymark/report'
import {sortRows} from '@tidymark/table/model'
import {
  columnReadings,
  type FoundRoles,
  findRoles,
  isTotalLabel,
  type Names,
  nameColumns,
  type RoleSettings,
  roleKeys
} from '@tidymark/table/shape'
import {isNumberColumn, type Reading} from '@tidymark/values'
import type {TableRow} from 'mdast'
import {cellText, isBold, valueText} from './cell-text.ts'
import type {Place} from './grid.ts'
import type {Settings} from './options.ts'

/** The rows under a header. */
export interface Body<Row> {
  rows: readonly Row[]
  names: Names
  readingOf(column: number): Reading
  textAt(row: Row, column: number): string
  isBoldAt(row: Row, column: number): boolean
}

/** It throws an `OptionError` on bad `types`. */
export function bodyOf(
  header: TableRow,
  rows: readonly TableRow[],
  {types, locale}: Pick<Settings, 'types' | 'locale'>,
  readingOf: (column: number) => Reading = () => ({})
): Body<TableRow> {
  const names = nameColumns(header.children.map((cell) => cellText(cell)))
  const present = types?.filter(names.hasColumnOf)
  return {
    rows,
    names,
    readingOf: columnReadings(present, names, (column) => ({locale, ...readingOf(column)})),
    textAt: (row, column) => valueText(row.children[column]),
    isBoldAt: (row, column) => isBold(row.children[column])
  }
}

/** It throws an `OptionError` on a bad key. */
export function rolesOf<Row>(body: Body<Row>, settings: RoleSettings): FoundRoles {
  const {rows, names, readingOf} = body
  return findRoles(
    {
      ...{header: names.all, height: rows.length, readingOf, origin: 'typed'},
      cellAt: (line, column) => body.textAt(rows[line] as Row, column),
      isBoldAt: (line, column) => body.isBoldAt(rows[line] as Row, column)
    },
    roleKeys(settings, names)
  )
}

/** For a table under edit, which may lack a row that `subtotals` names. */
export function rolesWhileEditing<Row>(body: Body<Row>, settings: RoleSettings): FoundRoles {
  try {
    return rolesOf(body, settings)
  } catch (error) {
    // Formatting reports the directive.
    if (error instanceof OptionError) return rolesOf(body, {totalLabel: settings.totalLabel})
    throw error
  }
}

/** Whether the last row is the total, or looks like one and adds up. */
export function isLastTotal({total, unclear}: FoundRoles, last: number): boolean {
  const hint = unclear.get(last)
  return total === last || Boolean(total === undefined && hint?.look && hint.isSum)
}

/** Whether new rows belong above the last row. */
export function endsInTotal<Row>(body: Body<Row>, settings: RoleSettings): boolean {
  return isLastTotal(rolesWhileEditing(body, settings), body.rows.length - 1)
}

const textsOf = <Row>({names, textAt}: Body<Row>, row: Row): string[] =>
  names.all.map((_, column) => textAt(row, column).trim())

/**
 * How many rows a paste needs above the table's total, and what to tell the user. Row 0 is the header.
 * The paste's last row fills the total if that row is a total too, or if it lands there and puts no other name on it.
 */
export function planPaste<Row>(
  body: Body<Row>,
  settings: RoleSettings,
  place: Place,
  cells: readonly (readonly string[])[]
): {added: number; note?: string} {
  const totalRow = body.rows.length
  if (place.row >= totalRow || !endsInTotal(body, settings)) return {added: 0}
  const last = (cells.at(-1) ?? []).map((text) => text.trim())
  const beyond = place.row + cells.length - 1 - totalRow
  const bringsTotal = isTotalLabel(last.find(Boolean) ?? '', settings.totalLabel)
  if (beyond < 0)
    return bringsTotal && cells.length > 1
      ? {added: 0, note: 'The paste ends in a total, and the table has another total further down.'}
      : {added: 0}
  const texts = textsOf(body, body.rows.at(-1) as Row)
  const labelColumn = texts.findIndex(Boolean)
  const [label = '', pastedLabel] = [texts[labelColumn], last[labelColumn - place.column]]
  const renames = pastedLabel && pastedLabel !== label && !isNumberColumn([label])
  const fillsTotal = bringsTotal || (beyond === 0 && !renames)
  const added = beyond + Number(!fillsTotal)
  if (added === 0) return {added}
  const outcome = fillsTotal ? "The paste's last row filled" : 'Nothing was pasted into'
  return {added, note: `Added ${plural(added, 'row')} above the total. ${outcome} the total.`}
}

/** The rows in order. Totals and the titles of groups keep their places, and each item stays on its side of them. */
export function sortBody<Row>(
  {rows, names, textAt, readingOf}: Body<Row>,
  sort: readonly string[],
  {total, subtotals, unclear, addsUp, isGroupTitle}: FoundRoles
): Row[] {
  const pinned = new Set(subtotals.keys())
  for (const [line, {isSum}] of unclear) if (isSum || addsUp) pinned.add(line)
  // A subtotal's group may start under a heading.
  for (const span of subtotals.values()) if (span) pinned.add(span.from - 1).add(span.to)
  if (total !== undefined && addsUp) pinned.add(total)
  const last = addsUp ? undefined : total
  const lines = [...rows.keys()].filter((line) => line !== last)
  if (sort.length === 0) return lines.concat(last ?? []).map((line) => rows[line] as Row)
  for (const line of lines) if (isGroupTitle(line)) pinned.add(line)
  const free = lines.filter((line) => !pinned.has(line))
  const sorted = sortRows(
    free,
    names.all,
    sort,
    (line, column) => textAt(rows[line] as Row, column),
    readingOf
  )
  const ranks = new Map(sorted.map((line, rank) => [line, rank]))
  const groups: number[][] = [[]]
  for (const line of lines) {
    if (pinned.has(line)) groups.push([line], [])
    else groups.at(-1)?.push(line)
  }
  return groups
    .flatMap((group) => group.sort((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number)))
    .concat(last ?? [])
    .map((line) => rows[line] as Row)
}
