import {blankLinesBetween, keepChildren, type Original, type Source} from '@tidymark/document'
import type {List, Nodes, Parents} from 'mdast'
import type {BulletList} from './find-lists.ts'

/** Move the items of each list that joins its neighbour into that neighbour. */
export function mergeLists(lists: readonly BulletList[], source: Source): void {
  const targets = new Map<Nodes, List>()
  const parents = new Set<Parents>()
  for (const {list, previous, parent, joins} of lists) {
    if (!joins || !previous) continue
    const target = targets.get(previous.list) ?? previous.list
    for (const item of list.children) target.children.push(item)
    targets.set(list, target)
    parents.add(parent)
  }
  for (const target of new Set(targets.values())) {
    const items = target.children.flatMap((item) => source.find(item) ?? [])
    target.spread = items
      .slice(1)
      .some((item, i) => blankLinesBetween(items[i] as Original, item) > 0)
  }
  for (const parent of parents) keepChildren(parent, (node) => !targets.has(node))
}
