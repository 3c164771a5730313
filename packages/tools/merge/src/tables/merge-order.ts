import {type Gap, type Item, isNew, isSameOrder, sequenceOf} from './items.ts'
import {markUnplaced} from './mark-unplaced.ts'
import type {Matches} from './match.ts'
import {mapVersions, type Side, sides} from './versions.ts'

/**
 * All the items of three versions in one order, also those that a side has dropped. New ones are one item
 * where `keyOf` gives them one key and they stand in one place. Returns undefined if both sides have moved
 * items, each in its own way.
 */
export function mergeOrder(
  count: number,
  matches: Record<Side, Matches>,
  keyOf: (side: Side, index: number) => string
): Item[] | undefined {
  const old = Array.from({length: count}, (_, base): Item => ({base}))
  const [ours, theirs] = sides.map((side) =>
    matches[side].map(
      (match, index): Item => Object.assign(match ? (old[match.base] as Item) : {}, {[side]: index})
    )
  ) as [Item[], Item[]]
  const sequences = mapVersions({base: old, ours, theirs}, sequenceOf)
  const leader = isSameOrder(sequences.ours, sequences.base) ? sequences.theirs : sequences.ours
  if (![sequences.base, leader].some((order) => isSameOrder(sequences.theirs, order))) return
  for (const side of sides) markUnplaced(side, sequences, matches[side], leader.shared)

  return [undefined, ...leader.shared].flatMap((above) => {
    const gaps = mapVersions(sequences, (sequence) => sequence.gaps.get(above) as Gap)
    if (Object.values(gaps).every(({items}) => items.length === 0)) return above ?? []
    const droppedByBoth = gaps.base.items.filter((item) => sides.every((side) => !(side in item)))
    const woven = weave(gaps.ours.items, gaps.theirs.items, gaps.base, keyOf)
    return [above ?? [], droppedByBoth, woven].flat()
  })
}

/** The two sides' items of one gap in one order. Where both add in one place, ours come first. */
function weave(
  ours: readonly Item[],
  theirs: readonly Item[],
  baseGap: Gap,
  keyOf: (side: Side, index: number) => string
): Item[] {
  const ourKeys = new Map(
    ours.flatMap((item, index) =>
      isNew(item) ? [[keyOf('ours', item.ours as number), index] as const] : []
    )
  )
  const [ourRanks, theirRanks] = [ranksOf(ours, baseGap), ranksOf(theirs, baseGap)]
  const twins = theirs.map((item) =>
    isNew(item) ? ourKeys.get(keyOf('theirs', item.theirs as number)) : undefined
  )
  const waitsFor = new Set(twins)
  const result: Item[] = []
  let next = 0
  for (const [index, item] of theirs.entries()) {
    const twin = twins[index] ?? -1
    const comesFirst = (): boolean =>
      next <= twin ||
      (!waitsFor.has(next) && (ourRanks[next] as number) <= (theirRanks[index] as number))
    const isShared = twin >= next
    while (next < ours.length && comesFirst()) result.push(ours[next++] as Item)
    if (isShared) (ours[twin] as Item).theirs = item.theirs as number
    else result.push(item)
  }
  return result.concat(ours.slice(next))
}

/** Where each item stands among those of the base. A new one is midway between its old neighbours. */
function ranksOf(items: readonly Item[], baseGap: Gap): number[] {
  let above = (baseGap.items[0]?.base ?? 0) - 1
  let below = (baseGap.items.at(-1)?.base ?? -1) + 1
  const fromAbove = items.map((item) => (above = item.base ?? above))
  const fromBelow = items.toReversed().map((item) => (below = item.base ?? below))
  return fromAbove.map((rank, index) => rank + (fromBelow.at(-1 - index) as number))
}
