// A mask is text of the same length that the parser sees in place of what was typed. So every
// position in the tree is right for the typed text too.
import type {Nodes, Root} from 'mdast'
import {childrenOf} from '../source/children.ts'
import {type Span, spanAt, spanOf} from '../source/spans.ts'

export interface Mask extends Span {
  readonly text: string
}

/** Masks that pass one syntax off as another. They cannot be undone in a value, so none may end up in code. */
export interface Disguise {
  readonly masks: readonly Mask[]
  /** Finish the nodes that the masks became, and return the masks that became what they should. */
  settle(tree: Root, masks: readonly Mask[]): ReadonlySet<Mask>
}

export function maskAt(start: number, text: string): Mask {
  return {start, end: start + text.length, text}
}

/** Each has a stand-in among Unicode's noncharacters, which mean nothing to a parser or a reader. */
const punctuation = '`~$<{*+-|}'
const firstStandIn = 0xfdd0

/** A mask that makes plain text of punctuation. */
export function hide(start: number, typed: string): Mask {
  const standIn = (character: string): string =>
    String.fromCharCode(firstStandIn + punctuation.indexOf(character))
  return maskAt(start, Array.from(typed, standIn).join(''))
}

/** The masks in order. Of two that overlap, the first stays. */
export function inOrder(masks: readonly Mask[]): Mask[] {
  const ordered: Mask[] = []
  for (const mask of masks.toSorted((a, b) => a.start - b.start))
    if (mask.start >= (ordered.at(-1)?.end ?? 0)) ordered.push(mask)
  return ordered
}

export function applyMasks(text: string, masks: readonly Mask[]): string {
  const parts = masks.map((mask, i) => text.slice(masks[i - 1]?.end ?? 0, mask.start) + mask.text)
  return parts.join('') + text.slice(masks.at(-1)?.end ?? 0)
}

/** The nodes that hold any of the masks, parents first. */
export function nodesWith(tree: Root, masks: readonly Span[]): Nodes[] {
  const nodes: Nodes[] = [tree]
  for (const node of nodes) {
    for (const child of childrenOf(node)) {
      const {start, end} = spanOf(child)
      // remark-gfm gives no position to some links and the text around them.
      if (start < 0 || spanAt(masks, start, end)) nodes.push(child)
    }
  }
  return nodes
}

/** Put the hidden punctuation back into the values of a tree. */
export function unhide(tree: Root, masks: readonly Mask[]): void {
  for (const node of nodesWith(tree, masks)) unhideFields(node)
}

function unhideFields(owner: object): void {
  const fields = owner as Record<string, unknown>
  for (const [key, value] of Object.entries(fields)) {
    if (typeof value === 'string') {
      fields[key] = value.replace(/[\uFDD0-\uFDD9]/g, (standIn) =>
        punctuation.charAt(standIn.charCodeAt(0) - firstStandIn)
      )
    } else if (value && typeof value === 'object' && !/^(children|position|estree)$/.test(key)) {
      unhideFields(value)
    }
  }
}
