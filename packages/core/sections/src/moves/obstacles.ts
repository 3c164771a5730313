import {
  blocksOf,
  childrenOf,
  commentsInHtml,
  commentText,
  isLintComment,
  isOpenFence,
  type Source
} from '@tidymark/document'
import type {Nodes, Root} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import {levelOf} from '../model/headings.ts'
import {unbalancedIn} from '../model/open-containers.ts'

/** Why these blocks can neither move nor be passed, if so. */
export type Obstacle = (blocks: readonly Nodes[]) => string | undefined

const openHtml =
  /^\s*(<!--(?![\s\S]*-->)|<(script|pre|style|textarea)(?=[\s>]|$)(?![\s\S]*<\/(script|pre|style|textarea)>)|<\?(?![\s\S]*\?>))/i

export function obstaclesIn(tree: Root, source: Source | undefined): Obstacle {
  const reasons = new Map<Nodes, string>()
  const definitions = new Map<string, {top: Nodes; value: string}[]>()
  const lintComments = new Map<Nodes, Nodes[]>()
  const unbalanced = unbalancedIn(tree)
  let top: Nodes = tree

  for (const {node, parent, protection} of blocksOf(tree)) {
    if (parent === tree) top = node
    if (protection === 'ignored' && parent === tree && levelOf(node))
      reasons.set(node, 'an ignore comment covers a heading')
    if (protection === 'opaque' && parent === tree && levelOf(node))
      reasons.set(node, 'a protected range holds a heading')
    if (protection === 'code') continue
    const inner = commentsInHtml(node, source).flatMap((comment) =>
      comment.isAlone ? comment.node : []
    )
    for (const comment of [node, ...inner].filter(isLintComment))
      lintComments.set(top, [...(lintComments.get(top) ?? []), comment])
    if (node.type !== 'definition' && node.type !== 'footnoteDefinition') continue
    const label = node.type === 'definition' ? `[${node.identifier}]` : `[^${node.identifier}]`
    const value = node.type === 'definition' ? `${node.url} ${node.title}` : textOf(node)
    definitions.set(label, [...(definitions.get(label) ?? []), {top, value}])
  }
  for (const [label, all] of definitions) {
    if (all.every(({value}) => value === all[0]?.value)) continue
    for (const each of all)
      reasons.set(each.top, `\`${label}\` is defined twice, and the first one wins`)
  }

  return (blocks) => {
    for (const block of blocks) if (reasons.has(block)) return reasons.get(block)
    const container = unbalanced(blocks)
    return (
      openEndOf(blocks, source) ??
      (container && `${container} spans sections`) ??
      openDisable(blocks.flatMap((block) => lintComments.get(block) ?? []))
    )
  }
}

/** Without its `lint enable`, a `lint disable` covers all that comes to follow it. */
function openDisable(comments: readonly Nodes[]): string | undefined {
  const disabled = new Set<string>()
  for (const comment of comments) {
    const [, verb, ...rules] = commentText(comment)?.split(/\s+/) ?? []
    if (verb === 'disable') for (const rule of rules.length > 0 ? rules : ['']) disabled.add(rule)
    else if (verb === 'enable' && rules.length === 0) disabled.clear()
    else if (verb === 'enable') for (const rule of rules) disabled.delete(rule)
  }
  return disabled.size > 0 ? 'a `lint disable` has no `lint enable` in its section' : undefined
}

/** What the last of these blocks leaves open, so that it would take in a block that comes to follow it. */
export function openEndOf(
  blocks: readonly Nodes[],
  source: Source | undefined
): string | undefined {
  let last = blocks.at(-1)
  while (last && childrenOf(last).length > 0 && last.type !== 'paragraph')
    last = childrenOf(last).at(-1)
  const original = (last?.type === 'code' || last?.type === 'math') && source?.find(last)
  if (original && isOpenFence(original)) return 'a fence is never closed'
  if (last?.type === 'html' && openHtml.test(last.value))
    return 'a comment or HTML block is never closed'
}
