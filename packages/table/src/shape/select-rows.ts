import {quote} from '@tidymark/report'
import {type Cell, type Reading, textOfCell} from '../model/index.ts'
import type {Names} from './column-options.ts'
import {testRows} from './filter-rows.ts'
import type {ShapeSettings} from './options.ts'
import {findOwnTotals, isSubtotalLabel, type OwnTotal} from './own-total.ts'

/** The total that data ends in. */
export interface LastTotal {
  row: Cell[]
  labelColumn: number
  /** The number of rows above it. */
  count: number
  meetsWhere: boolean
  /** The remarks under it, such as the source. */
  footer: Cell[][]
}

export interface Selected {
  rows: Cell[][]
  lastTotal: LastTotal | undefined
  /** Those of `rows` that are totals of others, and so are not counted. */
  subtotals: Set<Cell[]>
}

/** The rows that `where` lets through, and apart from them the data's own total. */
export function selectRows(
  all: Cell[][],
  settings: ShapeSettings,
  names: Names,
  readingOf: (column: number) => Reading,
  isTotalled: boolean,
  note: (text: string) => void
): Selected {
  const {where = [], totalLabel, sort, limit, group, pivot} = settings
  const isRearranged = Boolean(sort ?? group ?? pivot) || (limit ?? all.length) < all.length
  if (where.length === 0 && !isRearranged && !isTotalled)
    return {rows: all, lastTotal: undefined, subtotals: new Set()}

  const tests = where.map((condition) => testRows(all, condition, names, readingOf))
  const meets = (line: number): boolean => tests.every((test) => test[line])
  const selected = all.filter((_, line) => meets(line))
  if (all.length > 0 && selected.length === 0) {
    const alone = where.find((_, index) => !tests[index]?.includes(true))
    note(
      `No row meets \`${alone ?? where.join(', ')}\` in \`where\`, so the table has only its header.`
    )
  }

  const cellAt = (line: number, column: number): Cell => all[line]?.[column] ?? ''
  const {totals, doubtful} = findOwnTotals(
    {height: all.length, width: all[0]?.length ?? 0, cellAt, readingOf},
    totalLabel
  )
  const labelOf = ({line, labelColumn}: OwnTotal): string =>
    textOfCell(all[line]?.[labelColumn] ?? all[line]?.find(Boolean) ?? '')
  for (const row of isTotalled ? doubtful.filter(({line}) => meets(line)).slice(0, 1) : [])
    note(
      `The row ${quote(labelOf(row))} is no sum of the rows above it, so it is counted like them. To leave it out, use \`where\` or \`skipEnd\`.`
    )
  const titles = names.all.join('\0')
  const odd = selected.find(
    (row) =>
      row.length > 1 &&
      textOfCell(row[0] as Cell) === names.all[0] &&
      row.map(textOfCell).join('\0') === titles
  )
  if (odd)
    note(
      `The header stands among the rows again, and is treated as one of them. To leave it out, set \`where="#1!=${names.all[0]}"\`.`
    )
  const totalRows = new Set(totals.map(({line}) => all[line] as Cell[]))
  // `where="item=Total"` asks for those very rows.
  if (selected.every((row) => totalRows.has(row)) && selected.length > 0)
    return {rows: selected, lastTotal: undefined, subtotals: new Set()}

  const isRemark = (row: Cell[]): boolean =>
    row.length > 1 && row.slice(1).every((cell) => !textOfCell(cell))
  const end = all.findLastIndex((row) => !isRemark(row))
  // `total` must not write its sum into a row such as "Average" or "Profit".
  const isSum = ({isGrand, labelColumn}: OwnTotal): boolean => isGrand || labelColumn !== -1
  const last = totals.find(
    (total) =>
      total.line === end &&
      (!isTotalled || isSum(total)) &&
      (totals.length === 1 || (total.isGrand && !isSubtotalLabel(labelOf(total))))
  )
  const inner = totals.filter((total) => total !== last && meets(total.line))
  const isWhole = all.every((row, line) => meets(line) || totalRows.has(row))
  const staysInPlace = isWhole && !isRearranged
  if (inner[0] && (isTotalled || !staysInPlace)) {
    const rows = inner.length > 1 ? `and ${inner.length - 1} more are totals` : 'is a total'
    note(
      `The row ${quote(labelOf(inner[0]))} ${rows} of other rows. Such a row is ${staysInPlace ? 'not counted' : 'left out when rows are filtered, sorted or grouped'}.`
    )
  }
  const rows = all.filter(
    (row, line) => meets(line) && !(last && line >= end) && (staysInPlace || !totalRows.has(row))
  )
  const count = isWhole ? rows.length : all.length
  return {
    rows,
    lastTotal: last && {
      row: all[end] as Cell[],
      footer: all.filter((_, line) => line > end && meets(line)),
      labelColumn: last.labelColumn,
      count,
      meetsWhere: meets(last.line)
    },
    subtotals: totalRows
  }
}
