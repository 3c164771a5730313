import {
  blankLinesBetween,
  childrenOf,
  follows,
  hintsOf,
  isComment,
  type Original,
  type Source
} from '@tidymark/document'
import type {List, ListItem, Nodes} from 'mdast'
import {takesIndentedLines} from './keep-apart.ts'
import type {Printing} from './printing.ts'

export interface Gap {
  /** -1 for blocks on one line, which JSX allows. */
  blankLines: number
  /** Where the gap is the typed one between the same two blocks: the first of them. */
  after?: Original
}

/** The space between each two blocks of `parent`. */
export function chooseGaps(printing: Printing, parent: Nodes): Gap[] {
  const {source} = printing
  const gaps = gapsForCommonMark(printing, parent)
  if (!source.flavor.reader || !source.find(parent)) return gaps
  const isTooSmall = (gap: Gap, index: number): boolean =>
    (parent.type !== 'list' && needsBlankLine(source, parent, index, gap)) ||
    (source.flavor.reader === 'python-markdown' &&
      takesNextLine(printing, childrenOf(parent)[index] as Nodes))
  return gaps.map((gap, index) =>
    gap.blankLines === 0 && isTooSmall(gap, index) ? {blankLines: 1} : gap
  )
}

/**
 * Whether blocks came or went in an item that has a blank line. Python-Markdown reads what follows that line
 * as one block, up to the next blank line. Here `- b` is a row:
 *
 *     - a
 *
 *         | n |
 *         | - |
 *     - b
 */
function takesNextLine(printing: Printing, node: Nodes): boolean {
  const original = printing.edited.has(node) && printing.source.find(node)
  if (!original || !takesIndentedLines(node)) return false
  const blocks = childrenOf(node)
  const hasOtherBlocks =
    node.type !== 'list' &&
    (blocks.length !== original.children.length ||
      blocks.some((block) => hintsOf(block)?.generatedFrom))
  return (
    blocks.some((block) => takesNextLine(printing, block)) ||
    (hasOtherBlocks && chooseGaps(printing, node).some(({blankLines}) => blankLines > 0))
  )
}

/** To Python-Markdown, kramdown and Pandoc, most blocks go on up to a blank line. */
function needsBlankLine(source: Source, parent: Nodes, index: number, {after}: Gap): boolean {
  const [left, right, next] = childrenOf(parent).slice(index, index + 3) as [Nodes, Nodes, Nodes?]
  const isNew = (node: Nodes | undefined): boolean => node !== undefined && !source.find(node)
  // The comment that opens a region would be part of the list above it, and so would all that is generated under it.
  if (after) return /^(list|blockquote)$/.test(left.type) && isComment(right) && isNew(next)
  // Python-Markdown lets a list touch only the first paragraph of an item.
  const mayHoldList =
    parent.type === 'listItem' && (index === 0 || source.flavor.reader !== 'python-markdown')
  if (mayHoldList && left.type === 'paragraph' && right.type === 'list') return false
  // Whether a comment touches a heading tells which section it belongs to.
  const mayTouch = (node: Nodes): boolean => node.type === 'heading' || isComment(node)
  return isNew(left) || isNew(right) || !(mayTouch(left) || mayTouch(right))
}

function gapsForCommonMark({source, edited}: Printing, parent: Nodes): Gap[] {
  const original = source.find(parent)
  const blocks = childrenOf(parent).map((child) => source.find(child))
  const typed = blocks.slice(1).map((right, index): Gap | undefined => {
    const left = endsAs(childrenOf(parent)[index] as Nodes, source)
    return left && right && follows(left, right)
      ? {blankLines: blankLinesBetween(left, right), after: left}
      : undefined
  })
  if (original && !edited.has(parent)) return typed as Gap[]
  if (parent.type === 'list' || parent.type === 'listItem') {
    return spreadGaps(inTypedPlaces(typed, blocks, original), isSpread(parent, original), original)
  }

  // After a move or a replacement there are as many new gaps as broken ones, and they take turns.
  const kept = new Set(typed.map((gap) => gap?.after))
  // With fewer blocks there are too few new gaps, and a look at all the old ones is spared.
  const isShorter = (original?.children.length ?? 0) > blocks.length
  const broken = isShorter
    ? []
    : (original?.children.slice(0, -1).filter((child) => !kept.has(child)) ?? [])
  const canTakeTurns = !isShorter && broken.length === typed.filter((gap) => !gap).length
  let turn = 0
  return typed.map((gap, index) => {
    if (gap) return gap
    if (canTakeTurns) {
      // Two comments may touch. The caption and the table in their place may not, or MkDocs sees no table.
      const least = (blocks[index] || blocks[index + 1]) && !standsApart(blocks[index]) ? -1 : 1
      return {blankLines: Math.max(least, blankLinesAfter(broken[turn++]) ?? 1)}
    }
    const right = blocks[index + 1]
    const before = blankLinesAfter(right?.parent?.children[right.index - 1]) ?? 1
    return {blankLines: Math.max(before, blocks[index] && right ? 0 : 1, afterLeft(blocks[index]))}
  })
}

/** A comment that came to touch a heading would be taken for a part of that heading's section. */
function standsApart(block: Original | undefined): boolean {
  const isTopComment =
    block?.parent?.type === 'root' && /^\s*(<!--|\/\*)/.test(String(block.fields.value))
  return isTopComment && afterLeft(block) > 0
}

/** The original whose end is this block's end: a list that took in the next one ends as that did. */
export function endsAs(node: Nodes, source: Source): Original | undefined {
  const original = source.find(node)
  let last = original
  for (const item of node.type === 'list' ? node.children : []) {
    const list = source.find(item)?.parent
    if (list && last && list.parent === last.parent && list.index > last.index) last = list
  }
  return last
}

/** Where the items of a list have only changed places, its blank lines stay where they were. */
function inTypedPlaces(
  gaps: (Gap | undefined)[],
  blocks: readonly (Original | undefined)[],
  list: Original | undefined
): (Gap | undefined)[] {
  if (list?.type !== 'list' || gaps.every(Boolean)) return gaps
  const items = blocks.flatMap((item) => item ?? []).sort((a, b) => a.start - b.start)
  const isWhole =
    items.length === blocks.length &&
    items.every((item, index) => index === 0 || follows(items[index - 1] as Original, item))
  if (!isWhole) return gaps
  return gaps.map((gap, index) => {
    const blankLines = blankLinesBetween(items[index] as Original, items[index + 1] as Original)
    return gap?.blankLines === blankLines ? gap : {blankLines}
  })
}

function afterLeft(left: Original | undefined): number {
  return Math.min(1, blankLinesAfter(left) ?? 1)
}

/** In a quote, remark-parse overlooks the blank line under a nested list, and calls the item around both tight. */
function isSpread(node: List | ListItem, original: Original | undefined): boolean {
  if (node.spread || original?.type !== 'listItem' || original.fields.spread)
    return Boolean(node.spread)
  return original.children.some((block) => block.type === 'list' && blankLinesAfter(block))
}

/** In a list, blank lines are syntax: one is enough to make it loose. */
function spreadGaps(typed: (Gap | undefined)[], spread: boolean, original?: Original): Gap[] {
  const usual = {blankLines: spread ? 1 : 0}
  const gaps = typed.map((gap) => gap ?? usual)
  const isLoose = gaps.some((gap) => gap.blankLines > 0)
  const isAsTyped = original?.fields.spread === spread && typed.every(Boolean)
  // Without its last item, a list may have lost the one blank line that made it loose.
  const isShorter = original?.type === 'list' && original.children.length > gaps.length + 1
  const fits = isLoose === spread || (isAsTyped && !isShorter)
  return fits ? gaps : gaps.map(() => usual)
}

function blankLinesAfter(left: Original | undefined): number | undefined {
  const right = left?.parent?.children[left.index + 1]
  return left && right && blankLinesBetween(left, right)
}
