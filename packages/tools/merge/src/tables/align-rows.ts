// Rows without a name are known by their place among the others. That takes an edit distance.
import type {Matches} from './match.ts'

/** The comparison keeps two numbers for each pair of rows that it looks at. */
const mostPairs = 4_000_000
const unreachable = 1e9

/**
 * Pairs the equal items of two lists along the shortest way from one to the other. A pair is certain
 * only if each way without it is longer by two edits or more: in `a b` to `a a b`, either `a` may be the new one.
 */
export function alignRows(base: readonly string[], side: readonly string[]): Matches {
  const matches: Matches = Array(side.length).fill(undefined)
  const reach = Math.min(
    Math.max(base.length, side.length),
    Math.floor(mostPairs / 2 / (base.length + 1))
  )
  const forward = distances(base, side, reach)
  const backward = distances(base.toReversed(), side.toReversed(), reach)
  const rest = (row: number, place: number): number =>
    backward(base.length - row, side.length - place)
  const shortest = rest(0, 0)
  // A way that leaves the band is longer than `reach`.
  if (shortest >= reach && reach < Math.max(base.length, side.length)) return matches

  const isCertain = (row: number, place: number): boolean => {
    for (let at = Math.max(0, row - reach); at <= Math.min(side.length, row + reach); at++) {
      const dropped = 1 + rest(row + 1, at)
      const paired =
        at === place ? unreachable : Number(base[row] !== side[at]) + rest(row + 1, at + 1)
      if (forward(row, at) + Math.min(dropped, paired) <= shortest + 1) return false
    }
    return true
  }

  for (let row = 0, place = 0; row < base.length && place < side.length; ) {
    const left = rest(row, place)
    const isEqual = base[row] === side[place]
    if (isEqual && left === rest(row + 1, place + 1))
      matches[place] = {base: row, isCertain: isCertain(row++, place++)}
    else if (left === 1 + rest(row + 1, place)) row++
    else if (left === 1 + rest(row, place + 1)) place++
    else [row, place] = [row + 1, place + 1]
  }
  return matches
}

/** The edit distance between the starts of two lists, for lengths that differ by `reach` at most. */
function distances(
  left: readonly string[],
  right: readonly string[],
  reach: number
): (leftLength: number, rightLength: number) => number {
  const width = 2 * reach + 1
  const table = new Int32Array((left.length + 1) * width)
  const at = (row: number, place: number): number =>
    row < 0 || place < 0 || place > right.length || Math.abs(place - row) > reach
      ? unreachable
      : (table[row * width + place - row + reach] as number)
  for (let row = 0; row <= left.length; row++) {
    const last = Math.min(right.length, row + reach)
    for (let place = Math.max(0, row - reach); place <= last; place++) {
      table[row * width + place - row + reach] =
        row + place === 0
          ? 0
          : Math.min(
              at(row - 1, place) + 1,
              at(row, place - 1) + 1,
              at(row - 1, place - 1) + Number(left[row - 1] !== right[place - 1])
            )
    }
  }
  return at
}
