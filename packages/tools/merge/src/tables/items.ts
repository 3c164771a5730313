/** A row or column, by its index in each version that has it. */
export interface Item {
  base?: number
  ours?: number
  theirs?: number
  /** Its place in the merged order is a guess. */
  isUnplaced?: boolean
}

/** What a version has between two items that all versions have. */
export interface Gap {
  items: Item[]
  next: Item | undefined
}

export const isNew = (item: Item): boolean => item.base === undefined

export const isInAll = (item: Item): boolean =>
  item.base !== undefined && item.ours !== undefined && item.theirs !== undefined

/** One version's items, as those that all versions have and the gaps between them. */
export interface Sequence {
  items: Item[]
  shared: Item[]
  /** By the item above the gap. */
  gaps: Map<Item | undefined, Gap>
}

export function sequenceOf(items: Item[]): Sequence {
  let gap: Gap = {items: [], next: undefined}
  const gaps = new Map<Item | undefined, Gap>([[undefined, gap]])
  for (const item of items) {
    if (isInAll(item)) {
      gap.next = item
      gap = {items: [], next: undefined}
      gaps.set(item, gap)
    } else gap.items.push(item)
  }
  return {items, shared: items.filter(isInAll), gaps}
}

export function isSameOrder(left: Sequence, right: Sequence): boolean {
  return left.shared.every((item, index) => item === right.shared[index])
}
