// Which column of a side is which column of the base.
import {holdsNames, isRunning, uniqueCells} from './column-kinds.ts'
import {
  columnOf,
  type Grid,
  indexesBy,
  type Matches,
  matchInPlace,
  overlap,
  unmatched
} from './match.ts'

/** By title. A column with a new title may be renamed or replaced, so it is not certain. */
export function matchColumns(base: Grid, side: Grid): Matches {
  const [before = [], after = []] = [base[0], side[0]]
  const hasSameTitles = before.join('\0') === after.join('\0')
  const [columnsBefore, columnsAfter] = [indexesBy(before), indexesBy(after)]
  const matches: Matches = after.map((title, column) => {
    const [old = [], fresh = []] = [columnsBefore.get(title), columnsAfter.get(title)]
    if (old.length !== fresh.length) return undefined
    return {
      base: old[fresh.indexOf(column)] as number,
      isCertain: hasSameTitles || old.length === 1
    }
  })

  const gone = unmatched(before.length, matches)
  const cellsOf = (grid: Grid, column: number): Set<string> =>
    new Set(uniqueCells(columnOf(grid, column)).keys())
  const goneCells = new Map(Array.from(gone, (column) => [column, cellsOf(base, column)]))
  for (const [column, match] of matches.entries()) {
    if (match || gone.size === 0) continue
    const cells = cellsOf(side, column)
    const [old, second] = [...gone].filter(
      (from) => overlap(goneCells.get(from) as Set<string>, cells) > 0.5
    )
    if (old !== undefined && second === undefined && gone.delete(old))
      matches[column] = {base: old, isCertain: false}
  }
  matchInPlace(before.length, matches)
  return matches
}

/**
 * Titles can pass from one column to another, as when `Current` becomes `Previous`. So a match is no longer
 * certain where its cells have changed, and another column of either version fits them better.
 */
export function confirmColumns(base: Grid, side: Grid, columns: Matches, rows: Matches): Matches {
  const pairs = rows.flatMap((match, row) =>
    match ? [[base[match.base + 1], side[row + 1]] as const] : []
  )
  const differingRows = (from: number, to: number): number =>
    pairs.filter(([before, after]) => (before?.[from] ?? '') !== (after?.[to] ?? '')).length
  const differingCells = (from: number, to: number): number =>
    1 - overlap(new Set(columnOf(base, from)), new Set(columnOf(side, to)))
  // Columns that traded their titles also keep the rows from being matched.
  const isByRow = rows.filter((match) => match?.isCertain).length * 2 >= rows.length
  const measures = isByRow ? [differingRows] : [differingRows, differingCells]

  const firstName = base[0]?.findIndex((_, column) => !isRunning(columnOf(base, column))) ?? 0
  /** Nobody puts a new column of the very same names in the place of an old one. */
  const isRenamed = (from: number, to: number): boolean => {
    const cells = columnOf(base, from)
    if (from <= firstName && from === to && (isRunning(cells) || holdsNames(cells)))
      return overlap(new Set(cells), new Set(columnOf(side, to))) > 0.5
    return holdsNames(cells) && pairs.length - differingRows(from, to) >= 4
  }
  const untouched = columns.flatMap((match, to) =>
    match?.isCertain && measures.every((distance) => distance(match.base, to) === 0)
      ? {from: match.base, to}
      : []
  )
  const rivalsBefore = [...(base[0] ?? []).keys()].filter((column) =>
    untouched.every(({from}) => from !== column)
  )
  const rivalsAfter = [...columns.keys()].filter((column) =>
    untouched.every(({to}) => to !== column)
  )

  return columns.map((match, to) => {
    if (!match?.isCertain) return match && {...match, isCertain: isRenamed(match.base, to)}
    const hasRival = measures.some((distance) => {
      const fromBase = distance(match.base, to)
      return (
        fromBase > 0 &&
        (rivalsBefore.some((rival) => distance(rival, to) < fromBase) ||
          rivalsAfter.some((rival) => distance(match.base, rival) < fromBase))
      )
    })
    return {...match, isCertain: !hasRival}
  })
}
