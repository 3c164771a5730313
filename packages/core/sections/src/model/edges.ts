// Where a section starts, and where the last one ends.
import {type Directive, directiveOf, isComment} from '@tidymark/document'
import type {Nodes, Root, RootContent} from 'mdast'
import {isBareAnchor} from './bare-anchors.ts'
import {speaksOfBelow} from './comments-above.ts'
import {unbalancedIn} from './open-containers.ts'
import {findPairs} from './pairs.ts'

/** What stands above a heading and is part of its section: empty anchors, labels, and comments that touch it or speak of it. */
export function leadStart(blocks: readonly RootContent[], heading: number): number {
  let start = heading
  for (let index = heading - 1; index >= 0; index--) {
    const [node, below] = [blocks[index] as Nodes, blocks[index + 1] as Nodes]
    const touches = (node.position?.end.line ?? -2) + 1 === below.position?.start.line
    const isAnchor = isBareAnchor(node)
    if (speaksOfBelow(node) || (index === start - 1 && (isAnchor || (touches && isRemark(node)))))
      start = index
    else if (!isAnchor && !isRemark(node)) break
  }
  return start
}

/** A comment that is no directive and closes nothing, as `<!-- /toc -->` and `<!-- TOC:END -->` do. */
function isRemark(node: Nodes): boolean {
  const closes =
    /^\s*(<!--|\/\*)\s*\/|(?<![a-z])(end|stop|enable|restore)(?![a-z])|\b(toc(end|stop)|end(toc|if|region))\b/i
  return isComment(node) && !directiveOf(node) && 'value' in node && !closes.test(node.value)
}

/** A page whose top-level blocks may be in another order than those of its tree. */
export interface Page {
  tree: Root
  blocks: readonly RootContent[]
  /** The index and the level of each heading that starts a section. */
  headings: readonly {index: number; depth: number}[]
  code: ReadonlySet<Nodes>
  /** Those that speak of their section, by top-level block. */
  directives: ReadonlyMap<Nodes, readonly Directive[]>
}

/** The start of what belongs to no section: a footer, and the definitions and comments at the end. */
export function tailStart(page: Page): number {
  const {blocks, headings, directives} = page
  const last = headings.at(-1)?.index
  if (last === undefined) return blocks.length
  const end = closingStart(page, last)
  const rule = footerRule(page, last, end)
  if (rule === undefined) return end
  // A directive of the section under the rule shows that the section goes on.
  const under = blocks.slice(rule).flatMap((block) => directives.get(block) ?? [])
  if (under.some(({name}) => name === 'omit-section')) return blocks.length
  if (under.length > 0) return end
  return blocks.findLastIndex((node, index) => index < rule && !speaksOfBelow(node)) + 1
}

/** The index of the rule in the last section that would start a footer. */
function footerRule(page: Page, last: number, end: number): number | undefined {
  const {tree, blocks, headings, code} = page
  const rules = [...blocks.keys()].filter(
    (index) => blocks[index]?.type === 'thematicBreak' && !code.has(blocks[index] as Nodes)
  )
  const starts = new Set(headings.map(({index}) => leadStart(blocks, index)))
  const [first, second] = headings
  const body = (first && second && first.depth < second.depth ? second : first)?.index ?? last
  // A rule straight above a heading divides sections, and one under the title is part of that.
  const [rule, secondRule] = rules.filter(
    (index) => (index > body && !starts.has(index + 1)) || index > last
  )
  const isFooter =
    rule !== undefined &&
    rule > last &&
    secondRule === undefined &&
    (rule + 1 < end || rules.length === 1) &&
    !unbalancedIn(tree)(
      blocks.slice(last, rule).filter((node) => !isComment(node) || directiveOf(node))
    ) &&
    !opensBefore(page, last, rule)
  return isFooter ? rule : undefined
}

/** Whether a pair that the last section opens is closed at `index` or later. */
function opensBefore({tree, blocks}: Page, last: number, index: number): boolean {
  const inSection = new Set<Nodes>(blocks.slice(last, index))
  return findPairs(tree).some(({opener, closer}) => inSection.has(opener) && !inSection.has(closer))
}

function closingStart(page: Page, last: number): number {
  const {blocks, code, directives} = page
  const isOwn = (node: Nodes): boolean =>
    code.has(node) ||
    directives.has(node) ||
    !(
      node.type === 'definition' ||
      node.type === 'footnoteDefinition' ||
      speaksOfBelow(node) ||
      (isComment(node) && !directiveOf(node))
    )
  const start = blocks.findLastIndex(isOwn) + 1
  // `<!-- /toc -->` may close what the last section opened.
  const closer = blocks.findLastIndex(
    (node, index) => index >= start && isComment(node) && !isRemark(node) && !speaksOfBelow(node)
  )
  const hasOpener = blocks
    .slice(last, Math.max(closer, last))
    .some((node) => isComment(node) && !directiveOf(node))
  const end = closer !== -1 && hasOpener ? closer + 1 : start
  return end < blocks.length && opensBefore(page, last, end) ? blocks.length : end
}
