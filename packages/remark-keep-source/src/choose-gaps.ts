import {childrenOf, extentOf, follows, type Original} from '@tidymark/source'
import type {Nodes} from 'mdast'
import type {Printing} from './printing.ts'

export interface Gap {
  /** -1 for blocks on one line, which JSX allows. */
  blankLines: number
  /** Where the gap is the typed one between the same two blocks: the first of them. */
  after?: Original
}

/** The space between each two blocks of `parent`. */
export function chooseGaps({source, edited}: Printing, parent: Nodes): Gap[] {
  const original = source.find(parent)
  const blocks = childrenOf(parent).map((child) => source.find(child))
  const typed = blocks.slice(1).map((right, index): Gap | undefined => {
    const left = blocks[index]
    return left && right && follows(left, right)
      ? {blankLines: blankLinesBetween(left, right), after: left}
      : undefined
  })
  if (original && !edited.has(parent)) return typed as Gap[]
  if (parent.type === 'list' || parent.type === 'listItem') {
    return spreadGaps(typed, Boolean(parent.spread), original)
  }

  // After a move or a replacement there are as many new gaps as broken ones, and they take turns.
  const kept = new Set(typed.map((gap) => gap?.after))
  const broken = original?.children.slice(0, -1).filter((child) => !kept.has(child)) ?? []
  const canTakeTurns = broken.length === typed.filter((gap) => !gap).length
  let turn = 0
  return typed.map((gap, index) => {
    if (gap) return gap
    if (canTakeTurns) return {blankLines: blankLinesAfter(broken[turn++]) ?? 1}
    const right = blocks[index + 1]
    const before = blankLinesAfter(right?.parent?.children[right.index - 1]) ?? 1
    return {blankLines: Math.max(before, blocks[index] && right ? 0 : 1, afterLeft(blocks[index]))}
  })
}

function afterLeft(left: Original | undefined): number {
  return Math.min(1, blankLinesAfter(left) ?? 1)
}

/** In a list, blank lines are syntax: one is enough to make it loose. */
function spreadGaps(typed: (Gap | undefined)[], spread: boolean, original?: Original): Gap[] {
  const usual = {blankLines: spread ? 1 : 0}
  const gaps = typed.map((gap) => gap ?? usual)
  const isLoose = gaps.some((gap) => gap.blankLines > 0)
  const isAsTyped =
    original?.fields.spread === spread && original.children.length === gaps.length + 1
  const fits = isLoose === spread || (isAsTyped && typed.every(Boolean))
  return fits ? gaps : gaps.map(() => usual)
}

function blankLinesAfter(left: Original | undefined): number | undefined {
  const right = left?.parent?.children[left.index + 1]
  return left && right && blankLinesBetween(left, right)
}

function blankLinesBetween(left: Original, right: Original): number {
  const gap = left.source.text.slice(extentOf(left).end, extentOf(right).start)
  return (gap.match(/\r\n?|\n/g)?.length ?? 0) - 1
}
