// A list of links to the headings, which someone typed or another tool made.

import {addHints, childrenOf, type Source} from '@tidymark/document'
import type {List, ListItem, Nodes} from 'mdast'
import {visibleText} from '../model/headings.ts'
import {isAny, ofType, select} from '../model/walk.ts'

/** The headings before and after a move: the place of each, and the heading that it stands under. */
export type Places = ReadonlyMap<Nodes, {rank: number; parent: Nodes | undefined}>

/** Whether headings are in the order of the page. One that has no place there does not count. */
export function followsPage(headings: readonly (Nodes | undefined)[], places: Places): boolean {
  return headings
    .flatMap((heading) => places.get(heading as Nodes)?.rank ?? [])
    .every((rank, index, all) => rank >= (all[index - 1] ?? 0))
}

export interface ContentsEdit {
  apply(): void
  removed: ListItem[]
}

interface Entry {
  item: ListItem
  heading: Nodes | undefined
  /** The list that it was typed in. */
  list: List
  children: Entry[]
}

const sublistOf = (item: ListItem): List | undefined => item.children.find(ofType('list'))
const allOf = (entries: Entry[]): Entry[] =>
  entries.flatMap((entry) => [entry, ...allOf(entry.children)])

/** The link that an item starts with. `See [x](#x)` is prose, and `1.2 [x](#x)` an entry. */
function firstLink({children: [first]}: ListItem): Nodes | undefined {
  for (const node of first?.type === 'paragraph' ? select(first.children, isAny) : []) {
    if (node.type === 'link' || node.type === 'linkReference') return node
    if (node.type === 'html' ? /href/i.test(node.value) : node.type.startsWith('mdxJsx'))
      return node
    if (childrenOf(node).length === 0 && /\p{L}/u.test(visibleText(node).replace(/:\w+:/g, '')))
      return
  }
}

/**
 * How a list follows a move: an edit, or `stale` where its order cannot be made
 * right. Nothing, if it is no list of contents or is right as it is.
 */
export function followContents(
  top: List,
  targetOf: (link: Nodes) => Nodes | undefined,
  before: Places,
  after: Places,
  source: Source | undefined
): ContentsEdit | 'stale' | undefined {
  const read = (list: List | undefined): Entry[] =>
    list?.children.map((item) => {
      const link = firstLink(item)
      return {item, heading: link && targetOf(link), list, children: read(sublistOf(item))}
    }) ?? []
  const root = {heading: undefined, children: read(top)}
  const typed = allOf(root.children)
  const linked = typed.filter(({heading}) => heading)
  const isMostlyLinked = (entries: Entry[]): boolean =>
    entries.filter(({heading}) => heading).length * 2 > entries.length
  if (linked.length < 2 || !(isMostlyLinked(typed) || isMostlyLinked(root.children))) return

  const entryOf = new Map(linked.toReversed().map((entry) => [entry.heading, entry]))
  const holderIn = (places: Places, {heading}: Entry): {children: Entry[]} => {
    let parent = places.get(heading as Nodes)?.parent
    while (parent && !entryOf.has(parent)) parent = places.get(parent)?.parent
    return (parent && entryOf.get(parent)) || root
  }
  const isInOrder = (places: Places): boolean =>
    followsPage(
      allOf(root.children).map(({heading}) => heading),
      places
    )
  const holders = [root, ...typed]
  const typedChildren = holders.map(({children}) => children)
  const typedHolder = new Map(
    holders.flatMap((holder) => holder.children.map((entry) => [entry, holder] as const))
  )
  const wasInOrder = isInOrder(before)
  const mirrorsSections =
    wasInOrder && linked.every((entry) => holderIn(before, entry) === typedHolder.get(entry))

  const isGone = (entry: Entry): boolean =>
    entry.heading !== undefined &&
    allOf([entry]).every(({heading}) => !heading || !after.has(heading))
  const removed = typed.filter(isGone)
  const moved = mirrorsSections
    ? linked.filter(
        (entry) =>
          after.has(entry.heading as Nodes) && holderIn(after, entry) !== typedHolder.get(entry)
      )
    : []
  const leaving = new Set([...removed, ...moved])
  for (const holder of holders)
    holder.children = holder.children.filter((entry) => !leaving.has(entry))
  for (const entry of moved) holderIn(after, entry).children.push(entry)
  if (wasInOrder) {
    for (const holder of holders.toReversed()) holder.children = sorted(holder.children, after)
    if (!isInOrder(after)) return 'stale'
  }

  const changed = holders.filter(
    ({children}, index) =>
      children.length !== typedChildren[index]?.length ||
      children.some((entry, at) => entry !== typedChildren[index]?.[at])
  )
  if (changed.length === 0) return
  const apply = (): void => {
    const counted = new Set(
      typed
        .map(({list}) => list)
        .filter((list, index, all) => list !== all[index - 1] && countsUp(list, source))
    )
    for (const holder of changed) {
      const item = 'item' in holder ? holder.item : undefined
      const model = holder.children[0]?.list
      const known = item ? sublistOf(item) : top
      const list: List = known ?? {
        type: 'list',
        ordered: Boolean(model?.ordered),
        start: model?.ordered ? 1 : null,
        spread: false,
        children: []
      }
      list.children = holder.children.map((entry) => entry.item)
      addHints(list, {counts: counted.has(known ?? (model as List))})
      if (!item) continue
      if (!known) item.children.push(list)
      if (list.children.length === 0) item.children = item.children.filter((node) => node !== list)
      if (item.children.length < 2) item.spread = false
    }
    for (const list of select([top], ofType('list')))
      if (list.children.length < 2) list.spread = false
  }
  return {apply, removed: removed.map(({item}) => item)}
}

/** Items that lead to no heading keep their places. One such as `- Guides` goes by the first entry under it. */
function sorted(entries: Entry[], places: Places): Entry[] {
  const ranks = new Map(
    entries.map((entry) => [
      entry,
      allOf([entry])
        .map(({heading}) => places.get(heading as Nodes)?.rank)
        .find((rank) => rank !== undefined)
    ])
  )
  const queue = entries
    .filter((entry) => ranks.get(entry) !== undefined)
    .sort(
      (a, b) =>
        (ranks.get(b) as number) - (ranks.get(a) as number) ||
        entries.indexOf(b) - entries.indexOf(a)
    )
  return entries.map((entry) => (ranks.get(entry) === undefined ? entry : (queue.pop() as Entry)))
}

/** Some number every item `1.`. */
function countsUp({ordered, children}: List, source: Source | undefined): boolean {
  const [first, second] = children.slice(0, 2).map(({position}) => {
    const start = position?.start.offset ?? 0
    return Number.parseInt(source?.text.slice(start, start + 20) ?? '', 10)
  })
  return Boolean(ordered) && first !== second
}
