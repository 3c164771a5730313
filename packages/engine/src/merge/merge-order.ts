import type {Matches} from './match.ts'

/** A row or column, by its index in each version that has it. */
export interface Item {
  base?: number
  ours?: number
  theirs?: number
}

/**
 * All the items of three versions in one order, also those that a side has dropped. New ones that `keyOf`
 * gives one key are one item. Nothing, where both sides have moved items, each in its own way.
 */
export function mergeOrder(
  count: number,
  matches: Record<'ours' | 'theirs', Matches>,
  keyOf: (side: 'ours' | 'theirs', index: number) => string
): Item[] | undefined {
  const old = Array.from({length: count}, (_, base): Item => ({base}))
  const added = new Map<string, Item[]>()
  const [ours, theirs] = (['ours', 'theirs'] as const).map((side) =>
    matches[side].map((base, index) => {
      const key = base === undefined ? keyOf(side, index) : ''
      const item =
        old[base ?? -1] ?? (side === 'theirs' ? added.get(key)?.shift() : undefined) ?? {}
      if (base === undefined && side === 'ours' && !added.get(key)?.push(item))
        added.set(key, [item])
      item[side] = index
      return item
    })
  ) as [Item[], Item[]]

  const isOld = (item: Item): boolean => item.base !== undefined
  const hasMoved = (items: Item[]): boolean =>
    items
      .filter(isOld)
      .some((item, index, all) => (item.base as number) < (all[index - 1]?.base ?? 0))
  const shared = (items: Item[]): Item[] =>
    items.filter((item) => isOld(item) && item.ours !== undefined && item.theirs !== undefined)
  const theirOrder = shared(theirs)
  if (
    hasMoved(ours) &&
    hasMoved(theirs) &&
    shared(ours).some((item, index) => item !== theirOrder[index])
  )
    return

  const leader = hasMoved(ours) ? ours : hasMoved(theirs) ? theirs : old
  // Ours come last, so that they stand first where both sides add under one item.
  return [old, theirs, ours].reduce(weave, leader.filter(isOld))
}

/** `order`, with each item of `others` that it lacks straight behind the old item that it follows there. */
function weave(order: Item[], others: readonly Item[]): Item[] {
  const isNew = (item: Item): boolean => item.base === undefined
  const mine = new Set(others.filter(isNew))
  const rest = order.filter((item) => !mine.has(item))
  const known = new Set(rest)
  const followers = new Map<Item | undefined, Item[]>()
  let anchor: Item | undefined
  for (const item of others) {
    if (known.has(item)) anchor = item
    else if (!followers.get(anchor)?.push(item)) followers.set(anchor, [item])
  }
  return [
    ...(followers.get(undefined) ?? []),
    ...rest.flatMap((item) => [item, ...(followers.get(item) ?? [])])
  ]
}
