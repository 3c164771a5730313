// The moves as functions of a tree. Each changes the tree in place.
import {checkOptions, type Input, OptionError, option} from '@tidymark/options'
import {recordedSource} from '@tidymark/source'
import type {Root} from 'mdast'
import {consequences, type Notice} from './consequences.ts'
import {findSection} from './find-section.ts'
import {bringTo, contains, rearrange, refusal} from './moves.ts'
import {obstaclesIn} from './obstacles.ts'
import {unbalancedIn} from './open-containers.ts'
import {removeSections} from './remove.ts'
import {
  allSections,
  blocksOfModel,
  commit,
  flatten,
  type Section,
  type Sections,
  splitSections
} from './sections.ts'
import {inOrder, orderDeclarations} from './sort-sections.ts'

export interface Result {
  changed: boolean
  /** Why a move was refused, and what it may have broken. */
  messages: Notice[]
}

export const placeDeclarations = {
  to: option.choice('Where among its siblings', ['up', 'down', 'top', 'bottom'], undefined),
  before: option.string('The section to come straight before', undefined),
  after: option.string('The section to come straight after', undefined),
  under: option.string('The section to become the last subsection of', undefined)
}

/** Move the section that `name` names: a heading's text, `#slug` or `Parent > Child`. */
export function moveSection(
  tree: Root,
  name: string,
  place: Input<typeof placeDeclarations>
): Result {
  const given = checkOptions(placeDeclarations, place, 'moveSection')
  if (Object.keys(given).length !== 1)
    throw new OptionError('Expected exactly one of `to`, `before`, `after` and `under`.')
  const model = splitSections(tree)
  const section = findSection(model.document, name)
  const siblings = section.parent?.children ?? []
  const index = siblings.indexOf(section)
  const relation =
    given.under !== undefined
      ? 'under'
      : given.before !== undefined || given.to === 'up' || given.to === 'top'
        ? 'before'
        : 'after'
  const target = given.to
    ? siblings[{up: index - 1, down: index + 1, top: 0, bottom: siblings.length - 1}[given.to]]
    : findSection(
        model.document,
        given[relation] ?? '',
        siblings.filter((other) => other !== section)
      )
  if (!target || (given.to && target === section)) return {changed: false, messages: []}
  if (contains(section, target))
    throw new OptionError(`Cannot move "${section.title}" ${relation} itself or a part of itself.`)

  const obstacle = obstaclesIn(tree, recordedSource(tree))
  let reason = bringTo(section, relation, target, obstacle)
  if (!reason && relation !== 'under') {
    const parent = target.parent as Section
    const others = parent.children.filter((other) => other !== section)
    reason = rearrange(
      parent,
      others.toSpliced(others.indexOf(target) + Number(relation === 'after'), 0, section),
      obstacle
    )
  }
  return reason ? {changed: false, messages: [refused(section, reason)]} : apply(tree, model)
}

/** Remove a section. The definitions in it that the rest still uses stay. */
export function removeSection(tree: Root, name: string): Result {
  const model = splitSections(tree)
  const section = findSection(model.document, name)
  const container = unbalancedIn(tree)(flatten(section))
  if (container)
    return {changed: false, messages: [refused(section, `${container} spans sections`)]}
  removeSections(model, new Set([section]))
  return apply(tree, model)
}

/** Order the top sections or, where there is just one, its subsections. */
export function sortSections(tree: Root, options: Input<typeof orderDeclarations>): Result {
  const order = checkOptions(orderDeclarations, options, 'sortSections')
  const model = splitSections(tree)
  const obstacle = obstaclesIn(tree, recordedSource(tree))
  const top = topOf(model.document)
  const messages = (order.deep ? allSections(top).reverse() : [top]).flatMap((parent) => {
    const reason = rearrange(parent, inOrder(parent.children, order), obstacle)
    return reason ? refused(parent, reason) : []
  })
  const result = apply(tree, model)
  return {...result, messages: [...messages, ...result.messages]}
}

/** The section whose subsections are meant where no heading comes before. */
export function topOf(document: Section): Section {
  return (document.children.length === 1 && document.children[0]) || document
}

function refused({heading}: Section, reason: string): Notice {
  return {
    ruleId: 'unmoved-section',
    severity: 'warning',
    place: heading?.position,
    reason: refusal(reason)
  }
}

/** Make the tree what the model says. */
function apply(tree: Root, model: Sections): Result {
  const after = blocksOfModel(model)
  const changed =
    allSections(model.document).some(({heading, depth}) => heading && heading.depth !== depth) ||
    after.length !== tree.children.length ||
    after.some((block, index) => block !== tree.children[index])
  const messages = changed ? consequences(tree, model) : []
  commit(tree, model)
  return {changed, messages}
}
