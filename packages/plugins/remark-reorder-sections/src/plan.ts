import {type Document, type Plan, rejectDirective} from '@tidymark/document'
import {type Notice, report} from '@tidymark/report'
import {
  bringTo,
  contains,
  findMisreading,
  type Move,
  mixedVersions,
  notMade,
  type Obstacle,
  type Order,
  obstaclesIn,
  outOfOrder,
  planMove,
  rearrange,
  refusal,
  type Section,
  type Sections,
  splitSections,
  topOf
} from '@tidymark/sections'
import type {Nodes} from 'mdast'
import {findDirectives, hasDirectives} from './find-directives.ts'
import {placeSiblings} from './place-siblings.ts'
import {Contradiction, type Ordering, readDirectives, type Wishes} from './read-directives.ts'

export {moveDeclarations} from './read-directives.ts'

/** Its one edit puts the sections in their new places. */
export interface SectionPlan extends Plan<Move> {
  /** Each section that has a new place, and the directive or else the heading that asks for it. */
  moved: Map<Section, Nodes>
  /** The headings that the `order` of the top sections names. */
  names: readonly string[]
}

export function asksForOrder({order, sort, compare}: Order): boolean {
  return Boolean(order ?? sort ?? compare)
}

export function planSections(document: Document, defaults: Order): SectionPlan {
  const summary = {reorderSections: 0}
  // A move reaches beyond any part of a document.
  if (document.scope || !(asksForOrder(defaults) || hasDirectives(document)))
    return {edits: [], notices: [], summary, moved: new Map(), names: []}
  const {model, moved, names, notices} = arrange(document, defaults, findMisreading)
  if (moved.size === 0) return {edits: [], notices, summary, moved, names}
  summary.reorderSections = moved.size
  const move = planMove(document.tree, model)
  return {edits: [move], notices: notices.concat(move.notices), summary, moved, names}
}

/** The model with its sections in their new places. Where `findFault` finds one in that, no section moves. */
export function arrange(
  {tree, source}: Document,
  defaults: Order,
  findFault: typeof findMisreading
): Pick<SectionPlan, 'moved' | 'names' | 'notices'> & {model: Sections} {
  const notices: Notice[] = []
  const model = splitSections(tree)
  let names: readonly string[] = []
  try {
    const wishes = readDirectives(findDirectives(model), model, notices)
    if (asksForOrder(defaults) && wishes.orderings.size === 0)
      wishes.orderings.set(topOf(model.document), {order: defaults, node: undefined})
    names = wishes.orderings.get(topOf(model.document))?.order.order ?? []
    const moved = carryOut(model.document, wishes, obstaclesIn(tree, source), notices)
    const misreading = moved.size > 0 && findFault(tree, model)
    if (!misreading) return {model, moved, names, notices}
    notices.push(notMade(misreading))
  } catch (error) {
    if (!(error instanceof Contradiction)) throw error
    rejectDirective(notices, error.node, error.message)
  }
  return {model: splitSections(tree), moved: new Map(), names, notices}
}

function carryOut(
  document: Section,
  {orderings, placements}: Wishes,
  obstacle: Obstacle,
  notices: Notice[]
): Map<Section, Nodes> {
  const moved = new Map<Section, Nodes>()
  const refused = new Map<Nodes, string>()

  // A section that follows another to a new parent has to wait for that one's move.
  for (let round = 0, isSettled = false; !isSettled; round++) {
    isSettled = true
    for (const [section, {relation, target, node}] of placements) {
      if (!target || refused.has(node)) continue
      const {parent} = section
      if (contains(section, target) || round > placements.size) {
        throw new Contradiction(
          node,
          `"${section.title}" would come to stand in itself: the directives form a cycle`
        )
      }
      const reason = bringTo(section, relation, target, obstacle)
      if (reason) refused.set(node, reason)
      if (section.parent === parent) continue
      moved.set(section, node)
      isSettled = false
    }
  }

  // With one top section left, the page's order is for that section's subsections, as it will be in the next run.
  const pageOrdering = orderings.get(document)
  if (pageOrdering && !orderings.has(topOf(document))) orderings.set(topOf(document), pageOrdering)

  const putInOrder = (parent: Section, inherited: Ordering | undefined): void => {
    let ordering = orderings.get(parent) ?? inherited
    const mixed = ordering && mixedVersions(parent, ordering.order)
    if (mixed) {
      const place = ordering?.node ?? parent.children[0]?.heading ?? parent.heading
      if (place && !mixed.isInOrder) refused.set(place, outOfOrder)
      ordering = undefined
    }
    const before = parent.children
    for (const child of before) putInOrder(child, ordering?.order.deep ? ordering : undefined)
    const reason = rearrange(parent, placeSiblings(before, ordering, placements), obstacle)
    const cause =
      ordering?.node ??
      before.map((child) => placements.get(child)?.node).find(Boolean) ??
      parent.heading ??
      before[0]?.heading
    if (!cause) return
    if (reason) refused.set(cause, reason)
    for (const [index, child] of parent.children.entries())
      if (child !== before[index]) moved.set(child, cause)
  }
  putInOrder(document, undefined)
  for (const [node, reason] of refused)
    report(notices, 'warning', 'unmoved-section', node.position, refusal(reason))
  return moved
}
