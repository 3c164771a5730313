// The comments that speak of a block below them, and the block that each one means.
import {
  type Block,
  commentsInHtml,
  commentText,
  directiveOf,
  directivesOf,
  isComment,
  type Source,
  speaksOfSection,
  topBlock
} from '@tidymark/document'
import type {Nodes} from 'mdast'
import {isBareAnchor} from './bare-anchors.ts'
import {levelOf} from './headings.ts'
import {isShown} from './walk.ts'

/** The comment of the editor extension Markdown All in One. It leaves the subsections in. */
export const omitsEntry = (node: Nodes): boolean =>
  /^\W*omit (from|in) toc\W*$/i.test(commentText(node) ?? '')

/** That one, `lint ignore`, `prettier-ignore`, `markdownlint-disable-next-line` and their like. */
function speaksOfNextBlock(node: Nodes): boolean {
  const text = directiveOf(node)?.name ?? commentText(node) ?? ''
  return omitsEntry(node) || /^(lint\s+ignore(\s|$)|\S+-next-line\b|[\w-]+-ignore$)/.test(text)
}

/** Whether a block is a comment that belongs to what follows it, with or without a blank line between. */
export function speaksOfBelow(node: Nodes): boolean {
  return speaksOfNextBlock(node) || directiveOf(node)?.name === 'format-table'
}

/** The comments that end an HTML block. They stand above the next block, but cannot leave their own. */
export function lastComments(block: Nodes, source: Source | undefined): Nodes[] {
  return commentsInHtml(block, source).flatMap(({node, isAlone, isLast}) =>
    isAlone && isLast ? node : []
  )
}

type Wanted = 'block' | 'table' | 'list'

/** Data becomes a table later. */
function givesTable({node, type, directive}: Block): boolean {
  const isData = node.type === 'code' && /^(csv|tsv)$|\btable\b/.test(node.meta ?? node.lang ?? '')
  return type === 'table' || isData || directive?.name === 'data-table'
}

/**
 * Takes the blocks of a page. The result takes its top-level blocks in any order, and gives for each such comment the
 * top-level block that it then speaks of. A comment whose block is in the same top-level block is left out.
 */
export function subjectFinder(
  blocks: readonly Block[],
  source: Source | undefined
): (order: readonly Nodes[]) => Map<Nodes, Nodes | undefined> {
  const waiting = new Map<Nodes, [comment: Nodes, Wanted][]>()
  const tables = new Set<Nodes>()
  for (const block of blocks) {
    const top = topBlock(block).node
    let comments = waiting.get(top) ?? []
    if (givesTable(block)) {
      tables.add(top)
      comments = comments.filter(([, wanted]) => wanted !== 'table')
    }
    for (const directive of directivesOf(block)) {
      if (directive.name === 'format-table') comments.push([directive.node, 'table'])
      if (directive.name === 'sort-list' && !block.outer && !speaksOfSection(directive))
        comments.push([directive.node, 'list'])
    }
    const isOpen = !block.outer && block.protection !== 'code'
    for (const node of isOpen ? [top, ...lastComments(top, source)] : [])
      if (speaksOfNextBlock(node)) comments.push([node, 'block'])
    waiting.set(top, comments)
  }

  const hasComments = [...waiting.values()].some(({length}) => length > 0)

  return (order) => {
    const subjects = new Map<Nodes, Nodes | undefined>()
    const next: Partial<Record<Wanted, Nodes | undefined>> = {}
    for (const top of hasComments ? order.toReversed() : []) {
      for (const [comment, wanted] of waiting.get(top) ?? []) subjects.set(comment, next[wanted])
      // Rules and definitions stay in their places, and no such comment does anything to them.
      if (!isComment(top) && !isBareAnchor(top)) next.block = isShown(top) ? top : undefined
      if (tables.has(top)) next.table = top
      if (top.type === 'list' || levelOf(top)) next.list = top.type === 'list' ? top : undefined
    }
    return subjects
  }
}
