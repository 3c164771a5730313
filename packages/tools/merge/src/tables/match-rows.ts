// Which row of a side is which row of the base. Indexes count from the first row under the header.
import {alignRows} from './align-rows.ts'
import {holdsNames, isDistinct, isRunning, isYesOrNo, uniqueCells} from './column-kinds.ts'
import {
  columnOf,
  type Grid,
  indexesBy,
  type Matches,
  matchInPlace,
  overlap,
  unmatched
} from './match.ts'

/** A column that both versions have, and whose cells stay with their rows. */
interface Column {
  before: string[]
  after: string[]
  /** The row of each cell that stands once. */
  rowBefore: Map<string, number>
  rowAfter: Map<string, number>
  holdsNames: boolean
}

export function matchRows(base: Grid, side: Grid, columnMatches: Matches): Matches {
  const all = columnMatches
    .flatMap((match, column) => (match ? {from: match.base, to: column} : []))
    .sort((a, b) => a.from - b.from)
    .map(({from, to}) => ({before: columnOf(base, from), after: columnOf(side, to)}))
  // Far to the right, a few numbers that count up are more likely amounts.
  const still = all.filter(
    ({before, after}, index) =>
      !(isRunning(before) || isRunning(after)) || (index > 0 && before.length < 4)
  )
  const columns = (still.length > 0 ? still : all).map(
    ({before, after}): Column => ({
      before,
      after,
      rowBefore: uniqueCells(before),
      rowAfter: uniqueCells(after),
      // Empty cells on this side show it to be a column of group labels.
      holdsNames: holdsNames(before) && after.filter(Boolean).length > after.length * 0.8
    })
  )
  const matches = matchByName(columns, side.length - 1)
  matchByPlace(columns, base.length - 1, matches)
  matchInPlace(base.length - 1, matches)
  return matches
}

/** A row's name is its cell in the first column of names. */
function matchByName(columns: readonly Column[], count: number): Matches {
  const first = columns.findIndex((column) => column.holdsNames)
  const names = columns[first]
  // In a few rows, any column can differ by chance. A name stands in front, or behind a group's label.
  const isShort = (names?.before.length ?? 0) < 6
  const isInFront = first === 0 || (first === 1 && !columns[0]?.before.every(isYesOrNo))
  if (!names || (isShort && !isInFront)) return Array(count).fill(undefined)
  const others = columns.filter((column) => column !== names)
  // A ticket's number, say. It is no name, but a row with another one is another row.
  const ids = columns.slice(0, first).filter(({before}) => isDistinct(before))

  const isCertain = (from: number, to: number): boolean => {
    const changed = others.filter(({before, after}) => before[from] !== after[to])
    if (changed.length === 0) return true
    // Two rows may have traded their names, and kept all else.
    const keepsPlace = from !== to && others.every(({before, after}) => before[to] === after[to])
    if (keepsPlace || changed.some((column) => ids.includes(column))) return false
    const changedNames = changed.filter((column) => column.holdsNames)
    const isElsewhere = ({before, after, rowBefore, rowAfter}: Column): boolean =>
      (rowBefore.has(before[from] as string) && rowAfter.has(before[from] as string)) ||
      (rowBefore.has(after[to] as string) && rowAfter.has(after[to] as string))
    if (changedNames.some(isElsewhere)) return false
    const rewritten = changedNames.filter(
      ({before, after}) => !isReworded(before[from] ?? '', after[to] ?? '')
    )
    if (rewritten.length === 0) return true
    // What we took for a name may be the label of a group with one row, so it needs a second witness.
    if (isShort && rewritten.includes(columns[first + 1] as Column)) return false
    return others.some(
      ({before, after, rowBefore, rowAfter}) =>
        before[from] === after[to] &&
        rowBefore.has(before[from] as string) &&
        rowAfter.has(after[to] as string)
    )
  }

  return names.after.map((name, to) => {
    const from = names.rowAfter.has(name) ? names.rowBefore.get(name) : undefined
    return from === undefined ? undefined : {base: from, isCertain: isCertain(from, to)}
  })
}

/** Whether a text has only grown, or keeps most of its words. */
function isReworded(before: string, after: string): boolean {
  const wordsOf = (text: string): Set<string> =>
    new Set(text.toLowerCase().match(/\p{Ideographic}|[\p{L}\p{N}]+/gu))
  const [old, fresh] = [wordsOf(before), wordsOf(after)]
  return [...old].every((word) => fresh.has(word)) || overlap(old, fresh) > 0.7
}

/** The rows that are left, where they have not changed. */
function matchByPlace(columns: readonly Column[], count: number, matches: Matches): void {
  const gone = unmatched(count, matches)
  if (gone.size === 0 || matches.every(Boolean)) return
  const keyOf = (cells: string[]): string => `=${cells.join('\0')}`
  const before = Array.from({length: count}, (_, row) =>
    gone.has(row) ? keyOf(columns.map((column) => column.before[row] as string)) : String(row)
  )
  const after = matches.map((match, row) =>
    match ? String(match.base) : keyOf(columns.map((column) => column.after[row] as string))
  )
  const named = matches.flatMap((match) => match?.base ?? [])
  const aligned = alignRows(before, after)
  const placed = [...aligned.keys()].filter((row) => aligned[row] && !matches[row])
  for (const row of placed) matches[row] = aligned[row]

  const goneKeys = new Set(Array.from(unmatched(count, matches), (row) => before[row]))
  const hasMoves =
    named.some((row, index) => row < (named[index - 1] ?? 0)) ||
    after.some((key, row) => !matches[row] && goneKeys.has(key))
  const [rowsBefore, rowsAfter] = [indexesBy(before), indexesBy(after)]
  // A place says nothing about which of two equal rows stands in it, if rows have moved or one is a copy.
  for (const row of placed) {
    const [was, is] = [rowsBefore, rowsAfter].map((rows) => rows.get(after[row] as string)?.length)
    const sharesName = columns.some(
      ({after, rowBefore, rowAfter, holdsNames}) =>
        holdsNames && rowBefore.has(after[row] as string) && !rowAfter.has(after[row] as string)
    )
    if (sharesName || (hasMoves ? was !== 1 || is !== 1 : was === 1 && is !== 1))
      matches[row] = {base: matches[row]?.base as number, isCertain: false}
  }
}
