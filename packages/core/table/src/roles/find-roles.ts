// The one place that decides which rows are totals of others. Only a declared row is one. A hint makes a row unclear.
import {didYouMean, OptionError} from '@tidymark/options'
import {findDeclared} from './declared-rows.ts'
import {doubtTotal} from './doubt-total.ts'
import {findHints} from './find-hints.ts'
import {findLooks, hasBoldLabel, markRowsUnder} from './find-looks.ts'
import {type Label, plainLabel, readLabels} from './labels.ts'
import {linesIn, NumberColumn} from './number-column.ts'
import {readEitherWay} from './read-either-way.ts'
import type {Look, RoleKeys, Roles, Rows} from './rows.ts'
import type {Table} from './table.ts'

export interface FoundRoles extends Roles {
  labelAt(line: number): Label
  /** The last row that is more than a remark. */
  end: number
  /** A bold label with nothing beside it, among plain rows. */
  isGroupTitle(line: number): boolean
}

export function findRoles(rows: Rows, keys: RoleKeys): FoundRoles {
  const labels = readLabels(rows, keys)
  const labelAt = (line: number): Label => labels[line] as Label
  checkNames(labels, keys)
  const declared = findDeclared(rows, labels, keys)
  const {methods} = keys
  const roles: Roles = {
    total: declared.total,
    subtotals: new Map(
      [...declared.subtotals, ...declared.formulas].map((line) => [line, undefined])
    ),
    unclear: new Map(),
    addsUp: false
  }
  const undeclared = linesIn(
    {from: 0, to: rows.height},
    (line) => line !== roles.total && !roles.subtotals.has(line) && !declared.isHeading(line)
  )
  const isAveraged = [...(methods?.values() ?? [])].includes('avg')
  const looks = findLooks(rows, labels, undeclared, methods ? declared.summed : [], isAveraged)
  const isBold = (line: number): boolean => hasBoldLabel(rows, line, labelAt(line))
  let isBoldStyle: boolean | undefined
  const isGroupTitle = (line: number): boolean => {
    if (!declared.isHeading(line) || !isBold(line)) return false
    isBoldStyle ??= undeclared.every(isBold)
    return !isBoldStyle
  }
  const found = (): FoundRoles => ({...roles, labelAt, end: declared.end, isGroupTitle})
  if (
    !methods &&
    looks.size + roles.subtotals.size === 0 &&
    (roles.total ?? declared.end) === declared.end
  )
    return found()

  const columns = declared.summed.map(
    (column) => new NumberColumn(rows, column, methods?.get(column))
  )
  const table: Table = {rows, keys, labelAt, declared, columns}
  confirmTotal(table, roles, looks)
  findHints(table, roles, looks)
  if (methods) readEitherWay(table, roles)
  doubtTotal(table, roles)
  return found()
}

/** The row that a misspelt name stands for would be counted twice. */
function checkNames(labels: readonly Label[], {subtotals = []}: RoleKeys): void {
  if (subtotals.length === 0) return
  const known = new Set(['', 'none', ...labels.map(({text}) => plainLabel(text))])
  const unknown = subtotals.find((name) => !known.has(plainLabel(name)))
  if (unknown === undefined) return
  const hint = didYouMean(
    unknown,
    labels.slice(0, 1000).map(({text}) => text)
  )
  throw new OptionError(
    `Unexpected \`${unknown}\` in \`subtotals\`, expected the label of a row.${hint}`
  )
}

/** A "Total" with items under it is the total only if its numbers say so: it is also an oil company. */
function confirmTotal(table: Table, roles: Roles, looks: Map<number, Look>): void {
  const {rows, keys, labelAt, declared, columns} = table
  const {end, formulas} = declared
  const {total, subtotals} = roles
  const isItem = (line: number): boolean => line !== roles.total && !subtotals.has(line)
  const isTotalOf = (line: number, from: number, to: number): boolean =>
    columns.some((column) =>
      column.method === 'sum'
        ? column.units[line] !== 0n && column.units[line] === column.sums(isItem)({from, to})
        : column.isResultOf(line, linesIn({from, to}, isItem))
    )
  // `total` must not write its sum into a formula's row such as "Profit".
  if (
    total === undefined &&
    formulas.has(end) &&
    (isTotalOf(end, 0, end) || (!keys.methods && subtotals.size === 1))
  )
    roles.total = end
  if (total !== undefined && total !== end) {
    const isSure =
      keys.methods &&
      (labelAt(total).key ||
        isTotalOf(total, 0, total) ||
        (total === 0 && isTotalOf(0, 1, rows.height)))
    if (!isSure) roles.total = undefined
    if (!isSure && !formulas.has(total)) looks.set(total, labelAt(total).look ?? 'bold')
    if (isSure && total > 0) markRowsUnder(table, total, looks)
  }
  if (roles.total !== undefined) subtotals.delete(roles.total)
}
