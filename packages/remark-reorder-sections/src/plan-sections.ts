import {rejectDirective} from '@tidymark/directives'
import {
  bringTo,
  contains,
  type Obstacle,
  type Order,
  obstaclesIn,
  rearrange,
  refusal,
  type Section,
  type Sections,
  topOf
} from '@tidymark/outline'
import {report} from '@tidymark/report'
import type {Source} from '@tidymark/source'
import type {Nodes, Root} from 'mdast'
import type {VFile} from 'vfile'
import {findDirectives} from './find-directives.ts'
import {placeSiblings} from './place-siblings.ts'
import {Contradiction, type Ordering, readDirectives, type Wishes} from './read-directives.ts'

export interface Plan {
  /** The sections in their new places. The tree is as it was. */
  model: Sections
  /** Each section that has a new place, and the directive or else the heading that asks for it. */
  moved: Map<Section, Nodes>
  /** The headings that the `order` of the top sections names. */
  names: readonly string[]
}

/** Work out all moves. Problems go to the file, and after a contradiction there is no plan. */
export function planSections(
  tree: Root,
  file: VFile,
  defaults: Order,
  source: Source
): Plan | undefined {
  const hasDefaults = Boolean(defaults.order ?? defaults.sort ?? defaults.compare)
  const directives = findDirectives(
    tree,
    ['reorder-sections', 'move-section', 'omit-section'],
    hasDefaults
  )
  if (!directives) return
  const {model, found} = directives
  try {
    const wishes = readDirectives(found, model.document, file)
    if (hasDefaults && wishes.orderings.size === 0)
      wishes.orderings.set(topOf(model.document), {order: defaults, node: undefined})
    const names = wishes.orderings.get(topOf(model.document))?.order.order ?? []
    return {model, names, moved: carryOut(model.document, wishes, obstaclesIn(tree, source), file)}
  } catch (error) {
    if (!(error instanceof Contradiction)) throw error
    rejectDirective(file, error.node, error.message)
  }
}

function carryOut(
  document: Section,
  {orderings, placements}: Wishes,
  obstacle: Obstacle,
  file: VFile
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

  const arrange = (parent: Section, inherited: Ordering | undefined): void => {
    const ordering = orderings.get(parent) ?? inherited
    const before = parent.children
    for (const child of before) arrange(child, ordering?.order.deep ? ordering : undefined)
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
  arrange(document, undefined)
  for (const [node, reason] of refused)
    report(file, 'warning', 'unmoved-section', node.position, refusal(reason))
  return moved
}
