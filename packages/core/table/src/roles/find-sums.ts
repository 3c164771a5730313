// The rows whose number is the sum of their neighbours'.
import {hasWord} from './find-looks.ts'
import type {NumberColumn} from './number-column.ts'
import type {Look} from './rows.ts'
import {RunningSums} from './running-sums.ts'

type Test = (line: number) => boolean

/** Goes through a column in one direction, and knows the runs of items that end where it stands. */
class Runs extends RunningSums {
  /** The sums at the places where a group starts. */
  readonly #groups = new Set([0n])
  /** Where a run starts that has a subtotal in place of its items. */
  readonly #subtotals = new Map<bigint, number>()
  #lastGroup = {count: 0, sum: 0n}

  /** At a heading, or a subtotal with this value. `Amount due` may be a stale subtotal and the rows after that. */
  startGroup(value: bigint): void {
    this.#lastGroup = {count: this.count, sum: this.sum}
    this.#groups.add(this.sum)
    if (!this.#subtotals.has(this.sum - value))
      this.#subtotals.set(this.sum - value, this.count - 1)
  }

  /** The length of the shortest run with this sum, or 0. */
  lengthFor(value: bigint): number {
    const before = this.sum - value
    const start =
      this.countAt(before) ?? (this.#subtotals.size > 0 ? this.#subtotals.get(before) : undefined)
    return this.count - (start ?? this.count)
  }

  /** Whether a run with this sum starts where a group does. */
  startsGroup(value: bigint): boolean {
    return this.#groups.has(this.sum - value)
  }

  /** Whether the last group, or all so far, has this sum but for the `rounding` of each number. */
  isNear(value: bigint, rounding: number): boolean {
    return [{count: 0, sum: 0n}, this.#lastGroup].some(({count: start, sum}) => {
      const off = this.sum - sum - value
      return this.count > start && Math.abs(Number(off)) <= (this.count - start + 1) * rounding
    })
  }
}

/** `isSum` is asked about each row that has a number and is not declared, from above and from below. It says whether to leave the row out. */
function walk(
  column: NumberColumn,
  isDeclared: Test,
  start: (last: number | undefined, isUpward: boolean) => (line: number, runs: Runs) => boolean
): void {
  const down = [...column.units.keys()]
  for (const order of [down, down.toReversed()]) {
    const last = order.findLast((line) => !isDeclared(line) && column.units[line] !== 0n)
    const isSum = start(last, order !== down)
    const runs = new Runs()
    for (const line of order) {
      const value = column.units[line] as bigint
      if (isDeclared(line) || !column.hasNumber(line) || (value !== 0n && isSum(line, runs)))
        runs.startGroup(order === down ? value : 0n)
      else if (value !== 0n) runs.add(value)
    }
  }
}

/**
 * Those of some suspects that add up, each with whether it stands above its items. For one whose label has a word for
 * a total, a single neighbour is enough, and so is a rounded sum. One without any look has to cover a whole group.
 */
export function sumsAmong(
  column: NumberColumn,
  isDeclared: Test,
  isSuspect: Test,
  lookAt: (line: number) => Look | undefined
): Map<number, boolean> {
  const found = new Map<number, boolean>()
  walk(column, isDeclared, (_, isAbove) => (line, runs) => {
    if (!isSuspect(line) || found.has(line)) return found.has(line)
    const value = column.units[line] as bigint
    const length = runs.lengthFor(value)
    const isSum = hasWord(lookAt(line))
      ? length > 0 || runs.isNear(value, column.roundingAt(line))
      : length > 1 && Boolean(lookAt(line) ?? runs.startsGroup(value))
    if (isSum) found.set(line, isAbove)
    return found.has(line)
  })
  return found
}

export interface PlainSums {
  lines: number[]
  /** A row that is the sum of all others, and was left out as chance. */
  chance?: number | undefined
}

/** The rows that nothing marks, and that are the sum of two or more neighbours. With `skipsChance`, only the unlikely ones. */
export function plainSums(column: NumberColumn, isDeclared: Test, skipsChance: boolean): PlainSums {
  const {units} = column
  const found: PlainSums = {lines: []}
  const edges = units.reduce(
    (count, _, line) => count + Number(isDeclared(line) || !column.hasNumber(line)),
    1
  )
  walk(column, isDeclared, (last) => {
    /** Sums that follow each other, with no row between their groups. */
    let chain = {end: Number.NaN, odds: 1, needed: 0, isFromTop: false, lines: [] as number[]}
    return (line, runs) => {
      const length = runs.lengthFor(units[line] as bigint)
      if (length < 2) return false
      // Among n rows of numbers around m, about n/m are such sums by chance. Far fewer start where a group does.
      const [start, size] = [runs.count - length, Math.abs(Number(units[line]))]
      const isAtEdge = runs.startsGroup(units[line] as bigint) || start === chain.end
      const needed = 50 * (isAtEdge || line === last ? edges : units.length)
      if (start !== chain.end) chain = {end: 0, odds: 1, needed, isFromTop: start === 0, lines: []}
      chain.end = runs.count + 1
      chain.odds *= isAtEdge ? size * (length - 1) : size / length
      chain.lines.push(line)
      const isAll = chain.isFromTop && line === last
      if (!skipsChance || chain.odds >= (isAll ? 20 : chain.needed))
        found.lines.push(...chain.lines.splice(0))
      else if (isAll && chain.lines.length === 1) found.chance ??= line
      return false
    }
  })
  return found
}
