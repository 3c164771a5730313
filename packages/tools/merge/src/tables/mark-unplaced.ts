import {type Gap, type Item, isNew, isSameOrder, type Sequence} from './items.ts'
import type {Matches} from './match.ts'
import {otherSide, type Side, type Three} from './versions.ts'

/** Marks those items of one side whose place in the merged `order` would be a guess. */
export function markUnplaced(
  side: Side,
  sequences: Three<Sequence>,
  matches: Matches,
  order: readonly Item[]
): void {
  const {base, [side]: sequence, [otherSide[side]]: opposite} = sequences
  const aboveIn = (items: readonly Item[]): Map<Item | undefined, Item | undefined> =>
    new Map(items.map((item, index) => [item, items[index - 1]]))
  const [aboveInOrder, aboveInBase] = [aboveIn(order), aboveIn(base.shared)]
  // An item that may be new is as hard to place as one that is.
  for (const [index, item] of sequence.shared.entries()) {
    const isCertain = matches[item[side] as number]?.isCertain
    if (!isCertain && aboveInOrder.get(item) !== sequence.shared[index - 1]) item.isUnplaced = true
  }

  // An item that is gone may be one of the new ones, and so have moved too.
  const mayHideMove =
    !isSameOrder(opposite, base) &&
    matches.filter((match) => match?.isCertain).length < base.items.length
  const oppositeHasNew = opposite.items.some(isNew)
  for (const [index, above] of [undefined, ...order].entries()) {
    const {items, next} = sequence.gaps.get(above) as Gap
    if (items.length === 0) continue
    const {items: oppositeItems} = opposite.gaps.get(above) as Gap
    const old = items.filter((item) => !isNew(item))
    // Where the item below has moved away, new items stay under the one above, if that has not moved too.
    const staysUnder =
      next !== undefined &&
      old.length + oppositeItems.length === 0 &&
      aboveInOrder.get(above) === aboveInBase.get(above)
    const hasPlace = !mayHideMove && (next === order[index] || staysUnder)

    // What the other side lacks, it may have rewritten as one of its new items.
    const wasHere = new Set(base.gaps.get(above)?.items)
    const hasMoved = old.some(
      (item, nth) => !wasHere.has(item) || (item.base as number) < (old[nth - 1]?.base ?? 0)
    )
    const [first = -1, last = -1] = oppositeItems.some(isNew)
      ? [old[0], old.at(-1)].map((item) => items.indexOf(item as Item))
      : []
    for (const [nth, item] of items.entries()) {
      if (isNew(item) ? !hasPlace || (nth > first && nth < last) : hasMoved && oppositeHasNew)
        item.isUnplaced = true
    }
  }
}
