import {quote} from '@tidymark/report'
import type {Reading} from '@tidymark/values'
import {type Cell, textOfCell} from '../model/index.ts'
import {explainUnclear, namesOf} from '../roles/explain.ts'
import {hasWord} from '../roles/find-looks.ts'
import type {FoundRoles} from '../roles/find-roles.ts'
import {isItemIn} from '../roles/role-keys.ts'
import type {Names} from './column-options.ts'
import {correctSums} from './correct-sums.ts'
import {testRows} from './filter-rows.ts'
import type {ShapeSettings} from './options.ts'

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
  unclear?: Unclear | undefined
}

/** Some of the rows may be totals. */
export interface Unclear {
  reason: string
  /** The `subtotals` that would take the labels of those rows at their word. */
  likely: string[]
}

interface Context {
  names: Names
  readingOf(column: number): Reading
  roles(): FoundRoles
  /** The methods of the row of totals, if there is to be one. */
  methods: ReadonlyMap<number, string> | undefined
  note(text: string): void
}

/** The rows that `where` lets through, and apart from them the data's own total. */
export function selectRows(all: Cell[][], settings: ShapeSettings, context: Context): Selected {
  const {where = [], sort, limit, group, pivot} = settings
  const {methods, note} = context
  const isRearranged = Boolean(sort ?? group ?? pivot) || (limit ?? all.length) < all.length
  if (where.length === 0 && !isRearranged && !methods)
    return {rows: all, lastTotal: undefined, subtotals: new Set()}

  const meets = testAll(all, where, context)
  const selected = [...all.keys()].filter(meets)
  const roles = context.roles()
  const {unclear, end, labelAt} = roles
  const isDeclared = (line: number): boolean => line === roles.total || roles.subtotals.has(line)
  // `where="item=Total"` asks for those very rows.
  if (selected.length > 0 && selected.every(isDeclared))
    return {
      rows: selected.map((line) => all[line] as Cell[]),
      lastTotal: undefined,
      subtotals: new Set()
    }

  const isWhole = all.every((_, line) => meets(line) || isDeclared(line))
  const staysInPlace = isWhole && !isRearranged
  // A last row such as "All shops" that adds up stays last, as long as all the rows are shown.
  const {look, isSum} = unclear.get(end) ?? {}
  const isAllShown = isWhole && !(group ?? pivot) && (limit ?? all.length) >= all.length
  const endsInHint =
    roles.total === undefined && isAllShown && (methods ? roles.addsUp : look && isSum)
  const last = roles.total === end || (endsInHint && unclear.has(end)) ? end : undefined
  const doubts = [...unclear.keys()].filter(
    (line) =>
      meets(line) &&
      line !== last &&
      !(staysInPlace && (roles.addsUp || !methods)) &&
      (unclear.get(line)?.isSum || (methods && !(group ?? pivot)))
  )
  const inner = selected.filter((line) => line !== last && isDeclared(line))
  const nameOf = (line: number): string =>
    quote(labelAt(line).text || textOfCell(all[line]?.find(Boolean) ?? ''))
  if (inner[0] !== undefined && (methods || !staysInPlace)) {
    const rows = inner.length > 1 ? `and ${inner.length - 1} more are totals` : 'is a total'
    note(
      `The row ${nameOf(inner[0])} ${rows} of other rows. Such a row is ${staysInPlace ? 'not counted' : 'left out when rows are filtered, sorted or grouped'}.`
    )
  }
  if (roles.chance !== undefined && meets(roles.chance) && doubts.length === 0)
    note(
      `The row ${nameOf(roles.chance)} is the sum of the others, and is counted like them. If it is the total, name it in \`totalLabel\`.`
    )

  const shown =
    methods && staysInPlace && unclear.size === 0 ? withRightSubtotals(all, methods, context) : all
  const lines = selected.filter(
    (line) => line < (last ?? all.length) && (staysInPlace || !isDeclared(line))
  )
  const isApart = (line: number): boolean =>
    isDeclared(line) || (roles.addsUp && staysInPlace && unclear.has(line))
  const outcome =
    methods && !(group ?? pivot) ? 'no total is worked out' : 'it is treated like the others'
  const worded = doubts.filter(
    (line) => unclear.get(line)?.isSum && hasWord(unclear.get(line)?.look)
  )
  return {
    rows: lines.map((line) => shown[line] as Cell[]),
    lastTotal:
      last === undefined
        ? undefined
        : {
            row: all[last] as Cell[],
            footer: all.filter((_, line) => line > last && meets(line)),
            labelColumn: labelAt(last).column,
            count: isWhole ? lines.length : all.length,
            meetsWhere: meets(last)
          },
    subtotals: new Set(lines.filter(isApart).map((line) => shown[line] as Cell[])),
    unclear:
      doubts.length > 0
        ? {
            reason: explainUnclear(roles, doubts, outcome).reason,
            likely: [...namesOf(roles, worded), 'none']
          }
        : undefined
  }
}

function testAll(
  all: Cell[][],
  where: readonly string[],
  {names, readingOf, note}: Context
): (line: number) => boolean {
  const tests = where.map((condition) => testRows(all, condition, names, readingOf))
  const meets = (line: number): boolean => tests.length === 0 || tests.every((test) => test[line])
  if (all.length > 0 && !all.some((_, line) => meets(line))) {
    const alone = where.find((_, index) => !tests[index]?.includes(true))
    note(
      `No row meets \`${alone ?? where.join(', ')}\` in \`where\`, so the table has only its header.`
    )
  }
  const titles = names.all.join('\0')
  const isHeader = (row: Cell[]): boolean =>
    row.length > 1 &&
    textOfCell(row[0] as Cell) === names.all[0] &&
    row.map(textOfCell).join('\0') === titles
  if (all.some((row, line) => isHeader(row) && meets(line)))
    note(
      `The header stands among the rows again, and is treated as one of them. To leave it out, set \`where="#1!=${names.all[0]}"\`.`
    )
  return meets
}

function withRightSubtotals(
  all: Cell[][],
  methods: ReadonlyMap<number, string>,
  {names, readingOf, roles, note}: Context
): Cell[][] {
  const found = roles()
  const cellAt = (line: number, column: number): Cell => all[line]?.[column] ?? ''
  const isItem = (line: number): boolean => isItemIn(found, line)
  const table = {height: all.length, header: names.all, cellAt, readingOf, isItem, methods}
  const rows = [...all]
  // An empty cell stays empty, as the data has it.
  const stale = correctSums({...table, isWanted: () => false}, found.subtotals).filter(
    ({line, column}) => textOfCell(cellAt(line, column))
  )
  for (const {line, column, text} of stale) rows[line] = (rows[line] as Cell[]).with(column, text)
  const [first, ...more] = stale
  if (first)
    note(
      `The subtotal ${quote(textOfCell(cellAt(first.line, first.column)))} in the data is out of date, so ${quote(first.text)} is shown.${more.length > 0 ? ` So it is with ${more.length} more.` : ''}`
    )
  return rows
}
