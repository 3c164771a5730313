import {directiveOptions, rejectDirective} from '@tidymark/document'
import {OptionError, option} from '@tidymark/options'
import {type Notice, report} from '@tidymark/report'
import {
  allSections,
  type FindSection,
  mixedVersions,
  type Order,
  orderDeclarations,
  placeDeclarations,
  type Relation,
  type Section,
  type Sections,
  sectionFinder,
  topOf,
  unknownNames
} from '@tidymark/sections'
import type {Nodes} from 'mdast'
import {isUnderOtherHeading, type Placed} from './find-directives.ts'

export interface Ordering {
  order: Order
  /** None for the plugin's options. */
  node: Nodes | undefined
}

export type Placement = {node: Nodes} & (
  | {relation: 'top' | 'bottom'; target?: undefined}
  | {relation: Relation; target: Section}
)

/** What the directives ask for: the order of a section's subsections, and the place of a section. */
export interface Wishes {
  orderings: Map<Section, Ordering>
  placements: Map<Section, Placement>
}

/** Two directives cannot both be carried out. */
export class Contradiction extends Error {
  readonly node: Nodes

  constructor(node: Nodes, problem: string) {
    super(`${problem}, so no section is moved. Remove one of the directives.`)
    this.node = node
  }
}

export const beforeAnyHeading = (name: string): string =>
  `Unexpected \`${name}\` before any heading. Put it under the heading of its section.`
const underHtmlHeading = (name: string): string =>
  `Unexpected \`${name}\` under an HTML heading that starts no section, so it does nothing. Put a blank line above and under that heading.`
const noOrder = 'Unexpected `reorder-sections` without `order` or `sort`, expected one or both.'
const nothingToOrder =
  'This directive has nothing to order: the section that it stands in has fewer than two subsections. Put it under the heading of their parent.'
const noPlace =
  'Unexpected options for `move-section`, expected one of `to`, `before`, `after` and `under`.'

export const moveDeclarations = {
  ...placeDeclarations,
  to: option.choice('Where among its siblings', ['top', 'bottom'], undefined)
}

export function readDirectives(
  found: readonly Placed[],
  model: Sections,
  notices: Notice[]
): Wishes {
  const wishes: Wishes = {orderings: new Map(), placements: new Map()}
  const findSection = sectionFinder(model)
  for (const placed of found) {
    const {name, node} = placed.directive
    if (name !== 'omit-section' && placed.top.type === 'html' && isUnderOtherHeading(placed))
      report(notices, 'info', 'unknown-directive', node.position, underHtmlHeading(name))
    else if (name === 'reorder-sections') readOrdering(placed, wishes, notices)
    else if (!placed.section.heading) rejectDirective(notices, node, beforeAnyHeading(name))
    else if (name === 'move-section') readPlacement(placed, findSection, wishes, notices)
    else directiveOptions(placed.directive, {}, notices)
  }
  return wishes
}

function readOrdering({directive, section}: Placed, {orderings}: Wishes, notices: Notice[]): void {
  const {node} = directive
  let owner = section
  // Under an `<h3>` that is only a caption, it means the sections around that.
  while (owner.parent && owner.heading?.type !== 'heading' && owner.children.length === 0)
    owner = owner.parent
  const parent = owner.heading ? owner : topOf(owner)
  const order = directiveOptions(directive, orderDeclarations, notices)
  const isEmpty = order && !order.order && !order.sort
  if (isEmpty) rejectDirective(notices, node, noOrder)
  const earlier = orderings.get(parent)
  if (earlier && order && JSON.stringify(earlier.order) !== JSON.stringify(order)) {
    throw new Contradiction(
      node,
      `The directive on line ${earlier.node?.position?.start.line} orders the same sections differently`
    )
  }
  // An invalid one still claims its sections, so that they stay as they are.
  orderings.set(parent, {order: order ?? {}, node})
  const groups = (order?.deep ? allSections(parent) : [parent]).map(({children}) => children)
  if (order && !isEmpty && groups.every(({length}) => length < 2) && !mixedVersions(parent, order))
    report(notices, 'info', 'nothing-to-order', node.position, nothingToOrder)
  for (const reason of unknownNames(groups, order ?? {}))
    report(notices, 'warning', 'unknown-section', node.position, reason)
}

function readPlacement(
  {directive, section}: Placed,
  findSection: FindSection,
  {placements}: Wishes,
  notices: Notice[]
): void {
  const {node} = directive
  const options = directiveOptions(directive, moveDeclarations, notices)
  if (!options) return
  const [[key, name] = [], second] = Object.entries(options)
  if (!key || second) {
    rejectDirective(notices, node, noPlace)
    return
  }
  try {
    const near =
      key === 'under'
        ? [section.parent as Section]
        : (section.parent?.children.filter((sibling) => sibling !== section) ?? [])
    const placement: Placement = options.to
      ? {node, relation: options.to}
      : {node, relation: key as Relation, target: findSection(name ?? '', near)}
    const earlier = placements.get(section)
    if (
      earlier &&
      (earlier.relation !== placement.relation || earlier.target !== placement.target)
    ) {
      throw new Contradiction(
        node,
        `The directive on line ${earlier.node.position?.start.line} gives this section another place`
      )
    }
    placements.set(section, placement)
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
    report(notices, 'warning', 'unknown-section', node.position, error.message)
  }
}
