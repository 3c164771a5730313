import {
  attach,
  childPrefix,
  childrenOf,
  detach,
  extentOf,
  holdsPhrasing,
  leadOf,
  lineStart,
  type Original,
  sameFields,
  startsLine
} from '@tidymark/source'
import type {Nodes} from 'mdast'
import {chooseGaps, type Gap} from './choose-gaps.ts'
import {canTouch, closeOff, keepOut, takesIndentedLines} from './keep-apart.ts'
import {printBlock, printInPlace} from './print-block.ts'
import type {Printing} from './printing.ts'
import {survivesSplice} from './read-back.ts'

/** A printed block. */
interface Piece {
  node: Nodes
  /** Its original, if it stays in its container. */
  stays: Original | undefined
  /** With prefixes if it stays, and detached if not. */
  text: string
  /** What was typed between it and the block before, if that is kept. */
  typedGap?: string | undefined
}

/** Whether a container's own syntax can stay, with its blocks spliced in. */
export function canSplice(node: Nodes, original: Original): boolean {
  return (
    node.type !== 'table' &&
    childrenOf(node).length > 0 &&
    original.children.length > 0 &&
    !holdsPhrasing(node) &&
    !original.holdsPhrasing &&
    // All of a list's syntax is in its items.
    (node.type === 'list' || sameFields(node, original.fields, 'spread'))
  )
}

/** Print a container in place: its typed start and end, and its blocks between them. */
export function spliceFlow(printing: Printing, node: Nodes, original: Original): string {
  const {text} = printing.source
  if (node.type !== 'list' && !printing.edited.has(node))
    return spliceHooked(printing, node, original)
  const first = original.children[0] as Original
  const last = original.children.at(-1) as Original
  const firstStart = extentOf(first).start
  const headEnd = startsLine(first) ? lineStart(text, firstStart) : firstStart
  return (
    text.slice(extentOf(original).start, headEnd) +
    printFlow(printing, node, original) +
    text.slice(extentOf(last).end, extentOf(original).end)
  )
}

/** Where no block has changed or moved, only those that a plugin prints need a look. */
function spliceHooked(printing: Printing, parent: Nodes, original: Original): string {
  const {state, source, hooked} = printing
  const blocks = childrenOf(parent)
  let result = ''
  let from = extentOf(original).start
  state.indexStack.push(0)
  for (let index = 0; index < blocks.length; index++) {
    const node = blocks[index] as Nodes
    const isAfterList = original.children[index - 1]?.type === 'list'
    const own = original.children[index] as Original
    // Lists in a row have to keep different markers.
    const touchesList =
      own.type === 'list' && (isAfterList || original.children[index + 1]?.type === 'list')
    if (!touchesList && !hooked.has(node)) continue
    if (!isAfterList) state.bulletLastUsed = undefined
    state.indexStack[state.indexStack.length - 1] = index
    const {start, end} = extentOf(own)
    result += source.text.slice(from, start) + printInPlace(printing, node, parent, own)
    from = end
  }
  state.indexStack.pop()
  state.bulletLastUsed = undefined
  return result + source.text.slice(from, extentOf(original).end)
}

/** Print the blocks of `parent`: inside the typed container `frame`, or else detached. */
export function printFlow(printing: Printing, parent: Nodes, frame?: Original): string {
  const gaps = chooseGaps(printing, parent)
  // Handlers would put a task's box before a new paragraph but not before a typed one.
  const isTask = parent.type === 'listItem' && typeof parent.checked === 'boolean'
  const pieces = printPieces(printing, isTask ? {...parent, checked: null} : parent, gaps, frame)
  const prefix = frame ? childPrefix(frame) : ''
  const eol = frame ? printing.source.eol : '\n'
  const first = frame?.children[0]
  const needsBox = isTask && !frame && pieces[0]?.node.type === 'paragraph'
  let result = needsBox ? `[${parent.checked ? 'x' : ' '}] ` : ''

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
    // The first block may stand behind the container's marker, where the old one stood.
    const isBehindMarker = !left && first !== undefined && !startsLine(first)
    const lead = stays ? leadOf(stays) : isBehindMarker ? leadOf(first) : prefix
    result += (isBehindMarker ? '' : lead) + (stays ? text : attach(text, lead, eol))
  }
  return result
}

function printPieces(printing: Printing, parent: Nodes, gaps: Gap[], frame?: Original): Piece[] {
  const {source, state} = printing
  const pieces: Piece[] = []
  state.indexStack.push(0)
  state.bulletLastUsed = undefined
  for (const [index, node] of childrenOf(parent).entries()) {
    state.indexStack[state.indexStack.length - 1] = index
    const left = pieces.at(-1)
    const original = frame && source.find(node)
    const bulletLastUsed: string | undefined = state.bulletLastUsed
    let piece = original && asTyped(printing, node, original, parent, frame, left, gaps[index - 1])

    if (!piece) {
      state.bulletLastUsed = bulletLastUsed
      piece =
        original && canStay(original, frame, left)
          ? {node, stays: original, text: printInPlace(printing, node, parent, original)}
          : {node, stays: undefined, text: printBlock(printing, node, parent)}
      replaceText(piece, keepOut(printing, node, detached(piece), parent, left?.node))
      if (left)
        replaceText(left, closeOff(printing, left.node, detached(left), parent, detached(piece)))
    }
    if (node.type !== 'list') state.bulletLastUsed = undefined
    pieces.push(piece)
  }
  state.indexStack.pop()
  return pieces
}

/** A block that comes after what it came after, with the typed gap, if that still reads right. */
function asTyped(
  printing: Printing,
  node: Nodes,
  stays: Original,
  parent: Nodes,
  frame: Original,
  left: Piece | undefined,
  gap: Gap | undefined
): Piece | undefined {
  if (left ? !left.stays || !gap?.after : stays !== frame.children[0]) return
  const text = printInPlace(printing, node, parent, stays)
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

/** Whether a block with a new neighbour can keep its prefixes and indentation. */
function canStay(original: Original, frame: Original, left: Piece | undefined): boolean {
  if (original.parent !== frame || !startsLine(original)) return false
  if (!left) return startsLine(frame.children[0] as Original)
  // Two columns further in than a list, a block is part of that list's last item.
  const leftIndent = left.stays ? extentOf(left.stays).indent : 0
  return !takesIndentedLines(left.node) || extentOf(original).indent < leftIndent + 2
}

function detached({stays, text}: Piece): string {
  return stays ? detach(text, stays) : text
}

function replaceText(piece: Piece, text: string | undefined): void {
  if (text !== undefined) Object.assign(piece, {text, stays: undefined, typedGap: undefined})
}
