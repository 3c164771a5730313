// A table that adds up gets no warning, with its hinted rows read in whichever way makes it so.
import {type Covers, coverSubtotals} from './cover-subtotals.ts'
import {isIndented} from './find-looks.ts'
import {sumsAmong} from './find-sums.ts'
import {linesIn} from './number-column.ts'
import type {Look, Roles} from './rows.ts'
import type {Table} from './table.ts'

/** It also gives each subtotal its rows. */
export function readEitherWay(table: Table, roles: Roles): void {
  const {rows, keys, labelAt, declared, columns} = table
  const {unclear, subtotals} = roles
  if (unclear.size + declared.subtotals.length === 0) return
  const cover = (apart: ReadonlySet<number>, total: number | undefined): Covers =>
    coverSubtotals({
      ...{height: rows.height, columns: keys.methods?.size ? columns : [], total},
      subtotals: declared.subtotals.filter((line) => !declared.formulas.has(line)),
      areAbove: declared.areAbove,
      isItem: (line) => line !== total && !subtotals.has(line) && !apart.has(line),
      isHeading: declared.isHeading,
      isNamed: (line) => labelAt(line).word === undefined,
      isIndented: (line) => line < rows.height && isIndented(rows, line, labelAt(line))
    })
  let covers = cover(new Set(), roles.total)
  // A last row that is only a sum is no total: three items may well be 1, 2 and 3.
  const total = roles.total ?? (unclear.get(declared.end)?.look ? declared.end : undefined)
  const mayAddUp = total !== undefined && ![...unclear.values()].some(({problem}) => problem)
  if (mayAddUp && covers.isRight) unclear.clear()
  if (mayAddUp && unclear.size > 0)
    for (const sums of readings(roles, total)) {
      const apart = new Set([...sums, ...averagesUnder(table, roles, total, sums)])
      const tried = cover(apart, total)
      if (!tried.isRight || !areRight(table, roles, total, sums)) continue
      const isUnmarked = (line: number): boolean => !unclear.get(line)?.look
      if ([...sums].some((line) => isUnmarked(line) && mayBeNew(table, tried, total, line)))
        continue
      for (const line of unclear.keys())
        if (line !== total && !apart.has(line)) unclear.delete(line)
      covers = tried
      roles.addsUp = true
      break
    }
  for (const [line, span] of covers.spans) subtotals.set(line, span)
  // With `subtotals=Total`, the last such row is the total if it covers all the others.
  const {end} = declared
  const isGrand =
    labelAt(end)?.word === 'total' && subtotals.size > 1 && subtotals.get(end)?.from === 0
  if (roles.total === undefined && isGrand) {
    roles.total = end
    subtotals.delete(end)
  }
  if (unclear.size === 0)
    for (const [line, problem] of covers.problems)
      unclear.set(line, {label: labelAt(line).text, look: undefined, isSum: false, problem})
}

/** The sets of hinted rows that are worth trying as subtotals. */
function readings({unclear}: Roles, total: number): Set<number>[] {
  const hinted = [...unclear.keys()].filter((line) => line !== total)
  const sums = hinted.filter((line) => unclear.get(line)?.isSum)
  const marked = sums.filter((line) => unclear.get(line)?.look)
  const subsets =
    sums.length > 6
      ? [[], ...sums.slice(0, 30).map((line) => sums.filter((other) => other !== line))]
      : Array.from({length: 2 ** sums.length}, (_, bits) =>
          sums.filter((_line, at) => bits & (1 << at))
        )
  // If "Hardware total" is a subtotal, then so is "Software total", and so is each bold row that adds up on the same side.
  const lookAt = (line: number): Look | undefined => unclear.get(line)?.look
  const kindOf = (line: number): string =>
    lookAt(line) === 'ends in word' ? 'word' : `${lookAt(line)} ${unclear.get(line)?.isAbove}`
  const alike = [...marked, ...hinted.filter((line) => lookAt(line) === 'ends in word')]
  const isEven = (lines: ReadonlySet<number>): boolean => {
    const taken = new Set([...lines].map(kindOf))
    return alike.every((line) => lines.has(line) || !taken.has(kindOf(line)))
  }
  // Whoever marks one subtotal marks them all.
  const isMixed = (lines: number[]): boolean => lines.some(lookAt) && !lines.every(lookAt)
  return [marked, sums, ...subsets]
    .filter((lines) => !isMixed(lines))
    .map((lines) => new Set(lines))
    .filter(isEven)
}

/** Under the total, in a subtotal's group, or as a copy of the total, a sum is far more often an item that the total does not have yet. */
function mayBeNew({columns}: Table, {spans}: Covers, total: number, line: number): boolean {
  return (
    line > total ||
    [...spans.values()].some(({from, to}) => line >= from && line < to) ||
    (line === total - 1 && columns.every(({units}) => units[line] === units[total]))
  )
}

/** Whether each of these rows is a sum of items, in each column in which it has a number. */
function areRight(
  {columns}: Table,
  {subtotals, unclear}: Roles,
  total: number,
  sums: ReadonlySet<number>
): boolean {
  return columns.every((column) => {
    const right = sumsAmong(
      column,
      (line) => line === total || subtotals.has(line),
      (line) => sums.has(line),
      (line) => unclear.get(line)?.look
    )
    return [...sums].every((line) => right.has(line) || column.units[line] === 0n)
  })
}

/** The rows under the total that say "Average", and are right. */
function averagesUnder(
  {columns}: Table,
  {subtotals, unclear}: Roles,
  total: number,
  sums: ReadonlySet<number>
): number[] {
  return [...unclear.keys()].filter((line) => {
    if (line <= total || unclear.get(line)?.look !== 'average') return false
    const items = linesIn({from: 0, to: total}, (at) => !sums.has(at) && !subtotals.has(at))
    return columns.every((column) => !column.hasNumber(line) || column.isAverageOf(line, items))
  })
}
