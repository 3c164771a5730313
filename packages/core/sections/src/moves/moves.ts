// Moves on the model. Each returns why it was refused, in whole or in part, if it was.

import type {Nodes, RootContent} from 'mdast'
import {allSections, flatten, type Section} from '../model/sections.ts'
import type {Obstacle} from './obstacles.ts'

const uneven = 'the sections are of different levels'

/** Bring the subsections as near to `wanted` as is safe: none passes one that cannot move. */
export function rearrange(
  parent: Section,
  wanted: readonly Section[],
  obstacle: Obstacle
): string | undefined {
  const {children} = parent
  if (wanted.every((section, index) => section === children[index])) return
  const ranks = new Map(wanted.map((section, index) => [section, index]))
  const reasons = children.map((section) => obstacle(flatten(section)))
  const runs: Section[][] = []
  for (const [index, section] of children.entries()) {
    const joins =
      !reasons[index] && !reasons[index - 1] && children[index - 1]?.depth === section.depth
    if (joins) runs.at(-1)?.push(section)
    else runs.push([section])
  }
  parent.children = runs.flatMap((run) =>
    run.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0))
  )
  if (wanted.every((section, index) => section === parent.children[index])) return
  return reasons.find(Boolean) ?? uneven
}

/** Make a section the child of `parent` at `index`, with its heading at `depth`. */
function reparent(
  section: Section,
  parent: Section,
  index: number,
  depth: number,
  obstacle: Obstacle
): string | undefined {
  const moving = allSections(section)
  const shift = depth - section.depth
  if (moving.some((each) => each.depth + shift > 6)) return 'a heading would pass level 6'
  const old = section.parent as Section
  const oldIndex = old.children.indexOf(section)
  let document = old
  while (document.parent) document = document.parent

  const blocks = flatten(section)
  const before = flatten(document)
  old.children.splice(oldIndex, 1)
  parent.children.splice(index, 0, section)
  const after = flatten(document)
  const from = before.indexOf(blocks[0] as RootContent)
  const to = after.indexOf(blocks[0] as RootContent)
  const passed: Nodes[] = from < to ? after.slice(from, to) : before.slice(to, from)
  const reason = obstacle(blocks) ?? obstacle(passed)
  if (reason) {
    parent.children.splice(index, 1)
    old.children.splice(oldIndex, 0, section)
    return reason
  }
  section.parent = parent
  for (const each of moving) each.depth += shift
  // One section less needs one rule less, and one more needs one more.
  const rule = old.rules.length > 0 && parent.rules.length > 0 && old.rules.pop()
  if (rule) parent.rules.push(rule)
}

export function contains(section: Section, inner: Section | undefined): boolean {
  return inner !== undefined && (inner === section || contains(section, inner.parent))
}

export type Relation = 'before' | 'after' | 'under'

/** Make a section a sibling of `target`, or its child, unless it is one. Only with `takesLevel` does a sibling get another level. */
export function bringTo(
  section: Section,
  relation: Relation,
  target: Section,
  obstacle: Obstacle,
  takesLevel = false
): string | undefined {
  const parent = relation === 'under' ? target : (target.parent as Section)
  if (section.parent === parent && (!takesLevel || section.depth === target.depth)) return
  if (relation === 'under')
    return reparent(section, parent, parent.children.length, parent.depth + 1, obstacle)
  if (section.depth !== target.depth && !takesLevel) return `${uneven}; \`under\` changes a level`
  const index =
    parent.children.filter((child) => child !== section).indexOf(target) +
    Number(relation === 'after')
  return reparent(section, parent, index, target.depth, obstacle)
}

export function refusal(reason: string): string {
  return `Not every section is moved, because that would change what contains what: ${reason}.`
}
