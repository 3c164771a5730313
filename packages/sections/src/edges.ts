// Where a section starts, and where the last one ends.
import {directiveOf, isComment} from '@tidymark/directives'
import {childrenOf} from '@tidymark/source'
import type {Nodes, Root, RootContent} from 'mdast'
import {levelOf} from './headings.ts'
import {unbalancedIn} from './open-containers.ts'
import {findPairs} from './pairs.ts'

/** Empty anchors and labels above a heading, and comments that touch it, are part of its section. */
export function leadStart(blocks: readonly RootContent[], heading: number): number {
  let start = heading
  for (let below = blocks[heading] as Nodes; start > 0; start--) {
    const node = blocks[start - 1] as RootContent
    const touches = (node.position?.end.line ?? -2) + 1 === below.position?.start.line
    if (!isAnchor(node) && !isLabel(node) && !(touches && isRemark(node))) break
    below = node
  }
  return start
}

/** A comment that is no directive and closes nothing, as `<!-- /toc -->` and `<!-- TOC:END -->` do. */
function isRemark(node: Nodes): boolean {
  const closes =
    /^\s*(<!--|\/\*)\s*\/|(?<![a-z])(end|stop|enable|restore)(?![a-z])|\b(toc(end|stop)|end(toc|if|region))\b/i
  return isComment(node) && !directiveOf(node) && 'value' in node && !closes.test(node.value)
}

function isAnchor(node: Nodes): boolean {
  if ('name' in node && 'attributes' in node)
    return node.name === 'a' && childrenOf(node).length === 0
  const parts = node.type === 'paragraph' ? node.children : [node]
  if (parts.length === 1 && parts[0] !== node && 'attributes' in (parts[0] as Nodes))
    return isAnchor(parts[0] as Nodes)
  const html = parts
    .map((part) => (part.type === 'html' || part.type === 'text' ? part.value : '?'))
    .join('')
  return (
    parts[0]?.type === 'html' &&
    /^(\s*<(a|span|div)\s(?:[^>]*\s)?(id|name)\s*=[^>]*>(\s*<\/\2>|(?<=\/>|<a\s[^>]*>)))+\s*$/i.test(
      html
    )
  )
}

/** MyST's `(label)=`, MkDocs' `[](){#id}` and Pandoc's `[]{#id}`. */
function isLabel(node: Nodes): boolean {
  if (node.type !== 'paragraph') return false
  const text = node.children
    .map((part) =>
      part.type === 'text'
        ? part.value
        : part.type === 'link' && !part.url && part.children.length === 0
          ? '[]'
          : '\0'
    )
    .join('')
  return /^(\s*(\([^()\n\0]+\)=|\[\]\{:? *#[^{}\0]+\}))+$/.test(text)
}

/**
 * The start of what belongs to no section: a footer, and the definitions and comments at the end.
 * `headings` has the indexes of the sections' headings.
 */
export function tailStart(
  tree: Root,
  headings: readonly number[],
  code: ReadonlySet<Nodes>
): number {
  const blocks = tree.children
  const last = headings.at(-1)
  if (last === undefined) return blocks.length

  const rules = [...blocks.keys()].filter(
    (index) => blocks[index]?.type === 'thematicBreak' && !code.has(blocks[index] as Nodes)
  )
  const starts = new Set(headings.map((index) => leadStart(blocks, index)))
  const [first = last, second = last] = headings
  const body =
    (levelOf(blocks[first] as Nodes) ?? 0) < (levelOf(blocks[second] as Nodes) ?? 0)
      ? second
      : first
  // A rule straight above a heading divides sections, and one under the title is part of that.
  const [rule, secondRule] = rules.filter(
    (index) => (index > body && !starts.has(index + 1)) || index > last
  )
  const end = closingStart(tree, last, code)
  const isFooter =
    rule !== undefined &&
    rule > last &&
    secondRule === undefined &&
    (rule + 1 < end || rules.length === 1) &&
    !unbalancedIn(tree)(
      blocks.slice(last, rule).filter((node) => !isComment(node) || directiveOf(node))
    ) &&
    !opensBefore(tree, last, rule)
  return isFooter ? rule : end
}

/** Whether a pair that the last section opens is closed at `index` or later. */
function opensBefore(tree: Root, last: number, index: number): boolean {
  const inSection = new Set<Nodes>(tree.children.slice(last, index))
  return findPairs(tree).some(({opener, closer}) => inSection.has(opener) && !inSection.has(closer))
}

function closingStart(tree: Root, last: number, code: ReadonlySet<Nodes>): number {
  const blocks = tree.children
  const isOwn = (node: Nodes): boolean =>
    code.has(node) ||
    !(
      node.type === 'definition' ||
      node.type === 'footnoteDefinition' ||
      (isComment(node) && !directiveOf(node))
    )
  const start = blocks.findLastIndex(isOwn) + 1
  // `<!-- /toc -->` may close what the last section opened.
  const closer = blocks.findLastIndex(
    (node, index) => index >= start && isComment(node) && !isRemark(node)
  )
  const hasOpener = blocks
    .slice(last, Math.max(closer, last))
    .some((node) => isComment(node) && !directiveOf(node))
  const end = closer !== -1 && hasOpener ? closer + 1 : start
  return end < blocks.length && opensBefore(tree, last, end) ? blocks.length : end
}
