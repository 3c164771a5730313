/** A table's cells as typed. The header is row 0, and a row may be short. */
export type Grid = readonly (readonly string[])[]

/** Which row or column of the base one of a side is. Only a certain match may carry the other side's edits. */
export interface Match {
  base: number
  isCertain: boolean
}

/** For each row or column of a side. A new one has no match, and neither has one that changed too much. */
export type Matches = (Match | undefined)[]

/** The cells of a column, under its title. */
export function columnOf(grid: Grid, column: number): string[] {
  return grid.slice(1).map((cells) => cells[column] ?? '')
}

/** The indexes at which each key stands. */
export function indexesBy(keys: readonly string[]): Map<string, number[]> {
  const groups = new Map<string, number[]>()
  for (const [index, key] of keys.entries())
    if (!groups.get(key)?.push(index)) groups.set(key, [index])
  return groups
}

/** The indexes in the base that nothing matches. */
export function unmatched(count: number, matches: Matches): Set<number> {
  const indexes = new Set(Array(count).keys())
  for (const match of matches) if (match) indexes.delete(match.base)
  return indexes
}

/** Where one item is gone and one is new between the same neighbours, the new one may be the old one. */
export function matchInPlace(count: number, matches: Matches): void {
  const gone = unmatched(count, matches)
  for (const [index, match] of matches.entries()) {
    const above = index === 0 ? -1 : matches[index - 1]?.base
    const below = index === matches.length - 1 ? count : matches[index + 1]?.base
    if (!match && above !== undefined && below === above + 2 && gone.delete(above + 1))
      matches[index] = {base: above + 1, isCertain: false}
  }
}

/** The share of what two sets hold that is in both. */
export function overlap(left: ReadonlySet<string>, right: ReadonlySet<string>): number {
  let shared = 0
  for (const item of left) if (right.has(item)) shared++
  return (2 * shared) / (left.size + right.size || 1)
}
