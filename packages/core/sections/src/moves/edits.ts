// The moves as functions of a tree. Each changes the tree in place.

import {recordedSource} from '@tidymark/document'
import {checkOptions, type Input, OptionError, option} from '@tidymark/options'
import {type Notice, quote} from '@tidymark/report'
import type {Root} from 'mdast'
import {keepingContents} from '../contents/generated-contents.ts'
import {findSection} from '../model/find-section.ts'
import {levelOf} from '../model/headings.ts'
import {unbalancedIn} from '../model/open-containers.ts'
import {
  allSections,
  blocksOfModel,
  flatten,
  isOmitted,
  type Section,
  type Sections,
  splitSections
} from '../model/sections.ts'
import {planMove} from './consequences.ts'
import type {ChangedIds} from './follow-ids.ts'
import {findMisreading, notMade} from './misreadings.ts'
import {mixedVersions, outOfOrder} from './mixed-versions.ts'
import {bringTo, contains, rearrange, refusal} from './moves.ts'
import {obstaclesIn} from './obstacles.ts'
import {removeSections} from './remove.ts'
import {inOrder, orderDeclarations} from './sort-sections.ts'

export interface Result {
  changed: boolean
  /** Why a move was refused, and what it may have broken. */
  messages: Notice[]
}

/** What the commands need besides. The public functions leave it out. */
export interface Moved extends Result {
  changedIds?: ChangedIds
}

export const placeDeclarations = {
  to: option.choice('Where among its siblings', ['up', 'down', 'top', 'bottom'], undefined),
  before: option.naming(
    'sections',
    option.string('The section to come straight before', undefined)
  ),
  after: option.naming('sections', option.string('The section to come straight after', undefined)),
  under: option.naming(
    'sections',
    option.string('The section to become the last subsection of', undefined)
  )
}

export function move(
  tree: Root,
  name: string,
  place: Input<typeof placeDeclarations>,
  takesLevel = false
): Moved {
  const given = checkOptions(placeDeclarations, place, 'moveSection')
  if (Object.keys(given).length !== 1)
    throw new OptionError('Expected exactly one of `to`, `before`, `after` and `under`.')
  const model = modelToEdit(tree)
  const section = findSection(model, name)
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
        model,
        given[relation] ?? '',
        siblings.filter((sibling) => sibling !== section)
      )
  if (!target || (given.to && target === section)) return {changed: false, messages: []}
  if (contains(section, target))
    throw new OptionError(`Cannot move "${section.title}" ${relation} itself or a part of itself.`)

  const obstacle = obstaclesIn(tree, recordedSource(tree))
  const wasOmitted = isOmitted(section)
  let reason = bringTo(section, relation, target, obstacle, takesLevel)
  if (!reason && relation !== 'under') {
    const parent = target.parent as Section
    const others = parent.children.filter((child) => child !== section)
    reason = rearrange(
      parent,
      others.toSpliced(others.indexOf(target) + Number(relation === 'after'), 0, section),
      obstacle
    )
  }
  if (reason) return {changed: false, messages: [refused(section, refusal(reason))]}
  const result = apply(tree, model)
  if (result.changed)
    result.messages.push(...omissionNotices(section, wasOmitted, isOmitted(section)))
  return result
}

/** For a section that a move takes into an omitted section, or out of one. */
export function omissionNotices(
  {heading, title}: Section,
  wasOmitted: boolean,
  isOmittedNow: boolean
): Notice[] {
  const reason = isOmittedNow
    ? `${quote(title)} is now under an \`omit-section\`, so a build leaves it out.`
    : `${quote(title)} is no longer under an \`omit-section\`, so a build publishes it. To keep it out, give it that directive.`
  return wasOmitted === isOmittedNow
    ? []
    : [{ruleId: 'unclear-section', severity: 'warning', place: heading?.position, reason}]
}

export function remove(tree: Root, name: string): Moved {
  const model = modelToEdit(tree)
  const section = findSection(model, name)
  const container = unbalancedIn(tree)(flatten(section))
  if (container)
    return {
      changed: false,
      messages: [
        refused(
          section,
          `The section is not removed, because ${container} spans sections. Close it in the section.`
        )
      ]
    }
  removeSections(model, new Set([section]))
  return apply(tree, model)
}

/** Order the top sections or, where there is just one, its subsections. */
export function sortSections(tree: Root, options: Input<typeof orderDeclarations>): Result {
  const order = checkOptions(orderDeclarations, options, 'sortSections')
  const model = modelToEdit(tree)
  const obstacle = obstaclesIn(tree, recordedSource(tree))
  const top = topOf(model.document)
  const sort = (parent: Section): Notice[] => {
    const mixed = mixedVersions(parent, order)
    if (mixed) return mixed.isInOrder ? [] : [refused(parent, refusal(outOfOrder))]
    const inner = order.deep ? parent.children.flatMap(sort) : []
    const reason = rearrange(parent, inOrder(parent.children, order), obstacle)
    return reason ? [...inner, refused(parent, refusal(reason))] : inner
  }
  const messages = sort(top)
  const result = apply(tree, model)
  return {changed: result.changed, messages: [...messages, ...result.messages]}
}

/** The section whose subsections are meant where no heading comes before. */
export function topOf(document: Section): Section {
  return (document.children.length === 1 && document.children[0]) || document
}

/** It throws if the document has a merge conflict. */
function modelToEdit(tree: Root): Sections {
  const conflict = recordedSource(tree)?.conflict
  if (conflict) throw conflict
  return splitSections(tree)
}

function refused({heading}: Section, reason: string): Notice {
  return {
    ruleId: 'unmoved-section',
    severity: 'warning',
    place: heading?.position,
    reason
  }
}

/** Make the tree what the model says. */
function apply(tree: Root, model: Sections): Moved {
  const after = blocksOfModel(model)
  const changed =
    allSections(model.document).some(({heading, depth}) => heading && levelOf(heading) !== depth) ||
    after.length !== tree.children.length ||
    after.some((block, index) => block !== tree.children[index])
  if (!changed) return {changed, messages: []}
  const misreading = findMisreading(tree, model)
  if (misreading) return {changed: false, messages: [notMade(misreading)]}
  const {notices, changedIds, apply: carryOut} = planMove(tree, model)
  keepingContents(tree, carryOut)
  return {changed, messages: notices, changedIds}
}
