// The blocks of one container, with the gaps between them. `frame` is that container as it was typed.
// A block is in one of three cases:
//
//     Typed       Printed
//     >  a        >  a       `a` is first as before, and `b` follows `a` as before. They keep their
//     >           >          prefixes and the gap between them: `afterSameNeighbour`.
//     >  b        >  b
//     >           >
//     >  c        > new      A block that is new, or from elsewhere, is printed as at the top level
//                 >          and gets the container's usual prefix: `detached`.
//                 >  c       `c` keeps its prefix, but needs a new gap: `afterNewNeighbour`.
import {
  attach,
  childPrefix,
  childrenOf,
  detach,
  extentOf,
  leadOf,
  type Original,
  startsLine
} from '@tidymark/document'
import type {Nodes} from 'mdast'
import {chooseGaps, type Gap} from './choose-gaps.ts'
import {generatedLead, indentIn, typedLead} from './indent-generated.ts'
import {canTouch, closeOff, keepOut, takesIndentedLines} from './keep-apart.ts'
import type {Printing} from './printing.ts'
import {survivesSplice} from './read-back.ts'

/** A printed block. */
interface Piece {
  node: Nodes
  /** Its original, if it keeps its prefixes. They are then part of `text`. */
  stays?: Original | undefined
  text: string
  /** What its lines start with, if it does not stay and that is not the container's usual prefix. */
  lead?: string | undefined
  /** What was typed between it and the block before, if that is kept. */
  typedGap?: string | undefined
}

/** A block that is to be printed, and what is around it. */
interface Slot {
  node: Nodes
  index: number
  parent: Nodes
  frame: Original | undefined
  left: Piece | undefined
  gap: Gap | undefined
}

export function printFlow(printing: Printing, container: Nodes, frame?: Original): string {
  const {state} = printing
  const gaps = chooseGaps(printing, container)
  // Handlers would put the box of `- [x] a` before a new paragraph but not before a typed one.
  const isTask = container.type === 'listItem' && typeof container.checked === 'boolean'
  const parent = isTask ? {...container, checked: null} : container
  const pieces: Piece[] = []
  state.indexStack.push(0)
  state.bulletLastUsed = undefined
  for (const [index, node] of childrenOf(parent).entries()) {
    state.indexStack[state.indexStack.length - 1] = index
    pieces.push(
      printPiece(printing, {node, index, parent, frame, left: pieces.at(-1), gap: gaps[index - 1]})
    )
    if (node.type !== 'list') state.bulletLastUsed = undefined
  }
  state.indexStack.pop()
  const needsBox = isTask && !frame && pieces[0]?.node.type === 'paragraph'
  return (
    (needsBox ? `[${container.checked ? 'x' : ' '}] ` : '') + join(printing, pieces, gaps, frame)
  )
}

function printPiece(printing: Printing, slot: Slot): Piece {
  const {source, state} = printing
  const {node, parent, frame, left} = slot
  const original = frame && source.find(node)
  const {bulletLastUsed} = state
  const same = original && afterSameNeighbour(printing, slot, original)
  if (same) return same

  state.bulletLastUsed = bulletLastUsed
  const piece = (original && afterNewNeighbour(printing, slot, original)) ?? {
    node,
    text: printing.printDetached(printing, node, parent),
    lead: leadFor(printing, slot)
  }
  // New neighbours may need other text: `    code` under a list would be part of its last item.
  // The comment under a generated list is indented as that list is.
  if (!piece.stays || left?.lead === undefined || !takesIndentedLines(left.node))
    replaceText(piece, keepOut(printing, node, detached(piece), parent, left?.node))
  if (left)
    replaceText(left, closeOff(printing, left.node, detached(left), parent, detached(piece)))
  return piece
}

function leadFor(printing: Printing, {index, parent, frame, left}: Slot): string | undefined {
  const lead = generatedLead(printing, childrenOf(parent), index, frame)
  if (!frame || !left || lead === undefined || staysOutOf(left, lead, frame)) return lead
  return leadOfPiece(left)
}

/** Under `- a`, the block `  b` would be part of that item. */
function staysOutOf(left: Piece, lead: string, frame: Original): boolean {
  const leftIndent = indentIn(frame, leadOfPiece(left) ?? childPrefix(frame))
  return !takesIndentedLines(left.node) || indentIn(frame, lead) < leftIndent + 2
}

function leadOfPiece({stays, lead}: Piece): string | undefined {
  return stays ? leadOf(stays) : lead
}

/** Nothing where the typed gap no longer reads right, as when `# a` above `b` has become a paragraph. */
function afterSameNeighbour(printing: Printing, slot: Slot, stays: Original): Piece | undefined {
  const {node, parent, frame, left, gap} = slot
  if (left ? !left.stays || !gap?.after : stays !== frame?.children[0]) return
  const text = printing.printInPlace(printing, node, parent, stays)
  if (!left?.stays || !gap?.after) return {node, stays, text}

  const {edited, source} = printing
  const typedGap = source.text.slice(extentOf(gap.after).end, extentOf(stays).start)
  const isSafe =
    (!edited.has(left.node) && !edited.has(node)) ||
    // The list as a whole is checked.
    node.type === 'listItem' ||
    /^(yaml|toml)$/.test(left.node.type) ||
    (gap.blankLines > 0 && !takesIndentedLines(left.node) && left.node.type !== 'code') ||
    survivesSplice(printing, left.text + typedGap + text, [left.node, node], parent)
  return isSafe ? {node, stays, text, typedGap} : undefined
}

/** Nothing for a block that comes from another container, or stood behind its marker as in `- a`. */
function afterNewNeighbour(printing: Printing, slot: Slot, stays: Original): Piece | undefined {
  const {node, parent, frame, left} = slot
  if (!frame || stays.parent !== frame || !startsLine(stays)) return
  const fits = left
    ? staysOutOf(left, typedLead(stays), frame)
    : startsLine(frame.children[0] as Original)
  return fits
    ? {node, stays, text: printing.printInPlace(printing, node, parent, stays)}
    : undefined
}

function join(printing: Printing, pieces: Piece[], gaps: Gap[], frame?: Original): string {
  const prefix = frame ? childPrefix(frame) : ''
  const eol = frame ? printing.source.eol : '\n'
  const first = frame?.children[0]
  let result = ''
  for (const [index, piece] of pieces.entries()) {
    const {node, stays, text, typedGap} = piece
    const left = pieces[index - 1]
    if (typedGap !== undefined && left?.stays) {
      result += typedGap + text
      continue
    }
    if (left) {
      const wanted = Math.max(0, gaps[index - 1]?.blankLines ?? 1)
      const touches =
        wanted === 0 && canTouch(printing, left.node, detached(left), node, detached(piece))
      result += eol + (prefix.trimEnd() + eol).repeat(touches ? 0 : wanted || 1)
    }
    // The first block may stand behind the container's marker, as the old one did in `- a`.
    const isBehindMarker = !left && first !== undefined && !startsLine(first)
    const lead = isBehindMarker && !stays ? leadOf(first) : (leadOfPiece(piece) ?? prefix)
    result += (isBehindMarker ? '' : lead) + (stays ? text : attach(text, lead, eol))
  }
  return result
}

function detached({stays, text}: Piece): string {
  return stays ? detach(text, stays) : text
}

function replaceText(piece: Piece, text: string | undefined): void {
  if (text !== undefined) Object.assign(piece, {text, stays: undefined, typedGap: undefined})
}
