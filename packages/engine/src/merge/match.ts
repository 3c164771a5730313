// Which table, column or row of one side is which of the base. Each gives, for the side's items, the index in the base.
import type {Row, TypedTable} from './typed-tables.ts'

export type Matches = (number | undefined)[]

/** Past this many pairs, comparing each with each takes too long. */
const mostPairs = 100_000

function indexesBy(
  indexes: Iterable<number>,
  keyOf: (index: number) => string
): Map<string, number[]> {
  const groups = new Map<string, number[]>()
  for (const index of indexes) {
    const key = keyOf(index)
    if (!groups.get(key)?.push(index)) groups.set(key, [index])
  }
  return groups
}

/** Pairs up the items of a base and a side, in steps from sure to less sure. */
class Matcher {
  readonly matches: Matches
  readonly #taken: boolean[]

  constructor(base: number, side: number) {
    this.matches = Array(side).fill(undefined)
    this.#taken = Array(base).fill(false)
  }

  pair(base: number, side: number): void {
    this.matches[side] = base
    this.#taken[base] = true
  }

  left(): [base: number[], side: number[]] {
    return [
      [...this.#taken.keys()].filter((index) => !this.#taken[index]),
      [...this.matches.keys()].filter((index) => this.matches[index] === undefined)
    ]
  }

  /** Those with one key, in their order, where both have as many. It returns the groups that have not. */
  byKey(
    baseKey: (index: number) => string,
    sideKey: (index: number) => string,
    onlySingles = false
  ): [number[], number[]][] {
    const [base, side] = this.left()
    const groups = indexesBy(side, sideKey)
    const uneven: [number[], number[]][] = []
    for (const [key, own] of indexesBy(base, baseKey)) {
      const others = groups.get(key) ?? []
      if (others.length !== own.length || (onlySingles && own.length > 1))
        uneven.push([own, others])
      else for (const [nth, index] of own.entries()) this.pair(index, others[nth] as number)
    }
    return uneven
  }

  /** Those that are more alike than either is to any other. */
  byLikeness(likeness: (base: number, side: number) => number, [base, side] = this.left()): void {
    if (base.length * side.length > mostPairs) return
    const scores = base.map((own) => side.map((other) => likeness(own, other)))
    for (const [row, own] of scores.entries()) {
      const best = own.reduce((most, score) => Math.max(most, score), 0)
      const column = own.indexOf(best)
      const isAlone =
        best > 0 &&
        own.lastIndexOf(best) === column &&
        scores.every((other, at) => at === row || (other[column] as number) < best)
      if (isAlone) this.pair(base[row] as number, side[column] as number)
    }
  }
}

/** The share of what the two sets hold that is in both. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0
  for (const item of a) if (b.has(item)) shared++
  return (2 * shared) / (a.size + b.size || 1)
}

export function matchTables(base: readonly TypedTable[], side: readonly TypedTable[]): Matches {
  const matcher = new Matcher(base.length, side.length)
  const keyed = (keyOf: (table: TypedTable) => string, onlySingles: boolean): unknown =>
    matcher.byKey(
      (index) => keyOf(base[index] as TypedTable),
      (index) => keyOf(side[index] as TypedTable),
      onlySingles
    )
  const contentOf = ({rows}: TypedTable): string =>
    rows.map(({cells}) => cells.join('\0')).join('\n')
  if (base.length > 1 || side.length > 1) keyed((table) => table.heading + contentOf(table), false)

  const cells = new Map<TypedTable | undefined, Set<string>>()
  const cellsOf = (table: TypedTable | undefined): Set<string> => {
    if (!cells.has(table))
      cells.set(table, new Set(table?.rows.slice(0, 500).flatMap((row) => row.cells)))
    return cells.get(table) as Set<string>
  }
  matcher.byLikeness((own, other) => {
    const shared = overlap(cellsOf(base[own]), cellsOf(side[other]))
    const isInPlace = base[own]?.heading === side[other]?.heading
    return shared > 0.5 || (isInPlace && shared > 0) ? shared + Number(isInPlace) : 0
  })
  return matcher.matches
}

/** Nothing, where columns of one name make it unclear. */
export function matchColumns(base: TypedTable, side: TypedTable): Matches | undefined {
  const matcher = new Matcher(base.align.length, side.align.length)
  const title =
    ({rows}: TypedTable) =>
    (column: number): string =>
      rows[0]?.cells[column] ?? ''
  const uneven = matcher.byKey(title(base), title(side))
  if (uneven.some(([, others]) => others.length > 0) && base.align.length !== side.align.length)
    return
  // A column with a new title has its old cells.
  const [own, others] = matcher.left()
  const cellsOf = ({rows}: TypedTable, column: number): Set<string> =>
    new Set(rows.slice(1).map(({cells}) => cells[column] ?? ''))
  const [before, after] = [
    new Map(own.map((column) => [column, cellsOf(base, column)])),
    new Map(others.map((column) => [column, cellsOf(side, column)]))
  ]
  matcher.byLikeness((from, to) => {
    const shared =
      base.rows.length === 1
        ? 1
        : overlap(before.get(from) as Set<string>, after.get(to) as Set<string>)
    return shared > 0.5 ? shared + Number(from === to) : 0
  })
  return matcher.matches
}

/** Nothing, where rows that are the same make it unclear. */
export function matchRows(
  base: readonly Row[],
  side: readonly Row[],
  columns: Matches
): Matches | undefined {
  const shared = columns
    .flatMap((from, to) => (from === undefined ? [] : {from, to}))
    .sort((a, b) => a.from - b.from)
  if (shared.length === 0) return
  const before = base.map(({cells}) => shared.map(({from}) => cells[from] ?? ''))
  const after = side.map(({cells}) => shared.map(({to}) => cells[to] ?? ''))
  const matcher = new Matcher(base.length, side.length)
  matcher.pair(0, 0)

  for (const [own, others] of matcher.byKey(
    (index) => before[index]?.join('\0') ?? '',
    (index) => after[index]?.join('\0') ?? ''
  )) {
    if (others.length === 0) continue
    // One of several equal rows was edited, dropped or copied. Only its place can tell which.
    if (base.length !== side.length || !others.every((index) => own.includes(index))) return
    for (const index of others) matcher.pair(index, index)
  }
  // Only a first cell that no other row has is a name.
  const names = [before, after].map((rows) =>
    indexesBy(rows.keys(), (index) => rows[index]?.[0] ?? '')
  )
  const nameIn =
    (rows: string[][], mark: string) =>
    (index: number): string => {
      const name = rows[index]?.[0] ?? ''
      return name && names.every((all) => all.get(name)?.length === 1) ? name : `\0${mark}`
    }
  matcher.byKey(nameIn(before, 'base'), nameIn(after, 'side'), true)

  // The others, if they stand under the same row and have half their cells in common.
  const [own, others] = matcher.left()
  const gaps = new Map<number, number[]>()
  let above = 0
  for (const [index, match] of matcher.matches.entries()) {
    if (match !== undefined) above = match
    else if (!gaps.get(above)?.push(index)) gaps.set(above, [index])
  }
  const isLeft = new Set(others.length > 0 ? own : [])
  for (const [start, added] of gaps) {
    const dropped: number[] = []
    for (let index = start + 1; isLeft.has(index); index++) dropped.push(index)
    const likeness = (from: number, to: number): number => {
      const same = before[from]?.filter((cell, column) => cell === after[to]?.[column]).length ?? 0
      return same * 2 >= shared.length
        ? same +
            Number(
              dropped.length === added.length && from - start - 1 === to - (added[0] as number)
            ) /
              2
        : 0
    }
    matcher.byLikeness(likeness, [dropped, added])
  }
  return matcher.matches
}
