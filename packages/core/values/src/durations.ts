// Lengths of time with units, such as `2d3h`.
import type {Reading} from './cell.ts'
import {type Exact, exact, exactScale, rounded, toFixed, zero} from './exact.ts'
import {unitOf} from './units.ts'

const durationPart = /(\d+(?:\.\d+)?) ?([a-zµμ]+),? ?/gy
const day = 864e11
/** These have no exact length, so they only sort. */
const longUnits = /^(?:(mo|months?)|y|yrs?|years?)$/

/** `2d3h`, `1 h 30 min` and `3 years ago`, in nanoseconds. A column of plain measures is left to them. */
export function readDurations(
  cells: readonly string[],
  {note}: Reading
): (Exact | undefined)[] | undefined {
  const isSpecial = /^\d+ ?[a-z]+,? ?\d+ ?[a-z]|^[\d.]+ ?(mo|months?|y|yrs?|years?)$|^\d.* ago$/
  const units = new Set(cells.map((cell) => /^[\d.]+ ?([a-z]+)$/.exec(cell)?.[1]))
  const hasOnlyLong =
    ['d', 'w', 'y'].some((unit) => units.has(unit)) && !units.has('h') && !units.has('s')
  if (units.has('m') && hasOnlyLong)
    note?.(
      `"${cells.find((cell) => /\d ?m$/.test(cell))}" was read as minutes. For months, write "mo".`
    )
  if (!cells.some((cell) => isSpecial.test(cell))) return
  return cells.map((cell) => {
    const text = cell.replace(/ ago$/, '').replace(/^(about |less than )?an? /i, '1 ')
    let sum = zero
    let length = 0
    for (const [part, number = '', name = ''] of text.matchAll(durationPart)) {
      const long = longUnits.exec(name)
      const {family, size} = long
        ? {family: 'time', size: day * (long[1] ? 30 : 365)}
        : unitOf(name)
      if (family !== 'time') return undefined
      sum = sum.add(exact(number).mul(exact(size)))
      length += part.length
    }
    return text === '0' || (length > 0 && length === text.length) ? sum : undefined
  })
}

/** Months and years have no exact length, and `3 days ago` is a moment. */
export function isExactDuration(cell: string): boolean {
  return /^\d/.test(cell) && !/\d ?(mo|y)|ago$/.test(cell)
}

/** In the units that the cells have, and spelled as they are. */
export function writeDuration(size: Exact, cells: readonly string[]): string {
  const spellings = new Map<number, Set<string>>()
  for (const cell of cells)
    for (const [, suffix = ''] of cell.matchAll(/\d( ?[a-zµμ]+)/g)) {
      const unit = unitOf(suffix).size
      spellings.set(unit, (spellings.get(unit) ?? new Set<string>()).add(suffix))
    }
  const units = [...spellings.keys()].sort((a, b) => b - a)
  const parts: string[] = []
  let rest = size
  for (const unit of units) {
    const isLast = unit === units.at(-1)
    const share = rest.div(exact(unit))
    const count = isLast ? rounded(share, 2) : share.floor()
    rest = rest.sub(count.mul(exact(unit)))
    const [first = '', ...others] = spellings.get(unit) ?? []
    // Of `1 day` and `2 days`, the one that suits the count.
    const suffix = others.find((name) =>
      count.equals(1) ? `${name}s` === first : name === `${first}s`
    )
    if (!count.equals(0) || (isLast && parts.length === 0))
      parts.push(toFixed(count, exactScale(count, 0) ?? 0) + (suffix ?? first))
  }
  const gap = cells
    .map((cell) => /[a-z](,? ?)\d/.exec(cell)?.[1])
    .find((text) => text !== undefined)
  return parts.join(gap ?? ' ') || '0'
}
