import {extentOf, type Original, type Source} from '@tidymark/source'
import type {List, Nodes, Parents} from 'mdast'
import type {BulletList} from './find-lists.ts'

/** Move the items of each list that joins its neighbour into that neighbour. */
export function mergeLists(lists: readonly BulletList[], source: Source): void {
  const targets = new Map<Nodes, List>()
  const parents = new Set<Parents>()
  for (const {list, previous, parent, joins} of lists) {
    if (!joins || !previous) continue
    const target = targets.get(previous.list) ?? previous.list
    const [left, right] = [previous.list, list].map((node) =>
      extentOf(source.find(node) as Original)
    )
    const gap = source.text.slice(left?.end, right?.start)
    target.spread ||= Boolean(list.spread) || (gap.match(/\r\n?|\n/g)?.length ?? 0) > 1
    for (const item of list.children) target.children.push(item)
    targets.set(list, target)
    parents.add(parent)
  }
  for (const parent of parents) {
    parent.children = parent.children.filter((node) => !targets.has(node)) as never
  }
}
