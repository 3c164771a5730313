import {type Cell, type Reading, textOfCell} from '../model/index.ts'
import type {Names} from './column-options.ts'
import {testRows} from './filter-rows.ts'
import type {ShapeSettings} from './options.ts'
import {findOwnTotal} from './own-total.ts'

/** The last row of data that ends in a total. */
export interface OwnTotal {
  row: Cell[]
  labelColumn: number
  /** The number of rows that it covers. */
  count: number
  meetsWhere: boolean
}

/** The rows that `where` lets through, and apart from them the data's own total. */
export function selectRows(
  all: Cell[][],
  {where = [], totalLabel}: ShapeSettings,
  names: Names,
  readingOf: (column: number) => Reading,
  note: (text: string) => void
): {rows: Cell[][]; own: OwnTotal | undefined} {
  const textAt = (row: Cell[], column: number): string => textOfCell(row[column] as Cell)
  const labelColumn = findOwnTotal(all, all[0]?.length ?? 0, textAt, readingOf, totalLabel)
  const tests = where.map((condition) => testRows(all, condition, names, readingOf))
  const rows = all.filter((_, line) => tests.every((test) => test[line]))
  if (all.length > 0 && rows.length === 0) {
    const alone = where.find((_, index) => !tests[index]?.includes(true))
    note(
      `No row meets \`${alone ?? where.join(', ')}\` in \`where\`, so the table has only its header.`
    )
  }
  const row = all.at(-1)
  // `where="item=Total"` asks for that very row.
  if (labelColumn === undefined || !row || (rows.length === 1 && rows[0] === row))
    return {rows, own: undefined}
  const meetsWhere = rows.at(-1) === row
  return {
    rows: meetsWhere ? rows.slice(0, -1) : rows,
    own: {row, labelColumn, count: all.length - 1, meetsWhere}
  }
}
