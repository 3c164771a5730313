// The model knows what belongs to what. The text does not: it is read anew in the next run. These find the moves after
// which it would be read otherwise.
import {blocksOf, commentText, directiveOf, recordedSource} from '@tidymark/document'
import {type Notice, quote} from '@tidymark/report'
import type {Nodes, Root} from 'mdast'
import {subjectFinder} from '../model/comments-above.ts'
import {
  allSections,
  blocksOfModel,
  isOmitted,
  type Sections,
  splitSections
} from '../model/sections.ts'
import {isShown} from '../model/walk.ts'
import {lastSection} from './footer.ts'

export interface Misreading {
  node: Nodes
  /** What would happen, and how to prevent it. It goes on from "because". */
  reason: string
}

export function notMade({node, reason}: Misreading): Notice {
  return {
    ruleId: 'unmoved-section',
    severity: 'warning',
    place: node.position,
    reason: `All sections stay where they are, because ${reason}`
  }
}

/** For a text that is to be written. */
export function findMisreading(tree: Root, model: Sections): Misreading | undefined {
  const reread = splitSections(tree, model)
  return (
    partedComment(tree, model) ??
    lostHeading(model, reread) ??
    shiftedEnd(model, reread) ??
    shiftedStart(model, reread)
  )
}

/** A comment that would come to speak of another block. */
export function partedComment(tree: Root, model: Sections): Misreading | undefined {
  const subjectsIn = subjectFinder(blocksOf(tree), recordedSource(tree))
  const order = blocksOfModel(model)
  const [before, after, staying] = [
    subjectsIn(tree.children),
    subjectsIn(order),
    new Set<Nodes>(order)
  ]
  const [node] =
    [...before].findLast(([comment, subject]) =>
      after.has(comment) ? after.get(comment) !== subject : subject && staying.has(subject)
    ) ?? []
  if (!node) return
  const name = quote(directiveOf(node)?.name ?? commentText(node) ?? '')
  const reason = `the comment ${name} on line ${node.position?.start.line} would be parted from what it speaks of. Put the comment straight above that, with a blank line above the comment.`
  return {node, reason}
}

/** An `<h2>` at the top of a page can be a tagline, which starts no section. */
function lostHeading(model: Sections, reread: Sections): Misreading | undefined {
  const [wanted, read] = [model, reread].map(
    ({document}) => new Set(allSections(document).flatMap(({heading}) => heading ?? []))
  ) as [Set<Nodes>, Set<Nodes>]
  const node = [...wanted, ...read].find((heading) => wanted.has(heading) !== read.has(heading))
  const reason = `the HTML heading on line ${node?.position?.start.line} would change between a tagline and a section. Write a section's heading with \`#\`.`
  return node && {node, reason}
}

/** Where the last section is omitted, its end decides what is published. */
function shiftedEnd(model: Sections, reread: Sections): Misreading | undefined {
  const last = lastSection(model)
  if (!isOmitted(last)) return
  const [tail, newTail] = [new Set(model.tail), new Set(reread.tail)]
  const published = reread.tail.find((node) => !tail.has(node) && node.type !== 'thematicBreak')
  if (published) {
    const reason = `the text on line ${published.position?.start.line} would come to end the page, and be published as its footer. Put \`omit-section\` at the end of ${quote(last.title)}.`
    return {node: published, reason}
  }
  // A definition that is in use is published anyway.
  const node = model.tail.find((node) => !newTail.has(node) && isShown(node))
  const reason = `the end of the page, from line ${node?.position?.start.line} on, would become part of ${quote(last.title)}, which a build leaves out. Take the rules out of that section, or give the end a heading.`
  return node && {node, reason}
}

/** An anchor that ends a section becomes the start of the section that comes to follow it. */
function shiftedStart(model: Sections, reread: Sections): Misreading | undefined {
  const [wanted, read] = [model, reread].map(
    ({document}) =>
      new Map(
        allSections(document).flatMap((section) =>
          section.blocks.filter(isShown).map((block) => [block, isOmitted(section)] as const)
        )
      )
  ) as [Map<Nodes, boolean>, Map<Nodes, boolean>]
  const [node] = [...wanted].find(([block, isOut]) => read.get(block) === !isOut) ?? []
  const reason = `line ${node?.position?.start.line} would become part of the next section, and a build leaves out only one of the two. Move that line up, above the text of its section.`
  return node && {node, reason}
}
