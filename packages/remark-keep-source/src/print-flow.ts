import {
  attach,
  childPrefix,
  childrenOf,
  detach,
  extentOf,
  follows,
  holdsPhrasing,
  leadOf,
  lineStart,
  type Original,
  sameFields,
  startsLine
} from '@tidymark/source'
import type {Nodes} from 'mdast'
import {chooseGaps} from './choose-gaps.ts'
import {canTouch, closeOff, keepOut, takesIndentedLines} from './keep-apart.ts'
import {printBlock, printInPlace} from './print-block.ts'
import type {Printing} from './printing.ts'

/** A printed block. */
interface Piece {
  node: Nodes
  /** Its original, if it stays in its container. */
  stays: Original | undefined
  /** With prefixes if it stays, and detached if not. */
  text: string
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

/** Print the blocks of `parent`: inside the typed container `frame`, or else detached. */
export function printFlow(printing: Printing, parent: Nodes, frame?: Original): string {
  const {source, edited} = printing
  // Handlers would put a task's box before a new paragraph but not before a typed one.
  const isTask = parent.type === 'listItem' && typeof parent.checked === 'boolean'
  const pieces = printPieces(printing, isTask ? {...parent, checked: null} : parent, frame)
  const gaps = chooseGaps(printing, parent)
  const prefix = frame ? childPrefix(frame) : ''
  const eol = frame ? source.eol : '\n'
  const first = frame?.children[0]
  const needsBox = isTask && !frame && pieces[0]?.node.type === 'paragraph'
  let result = needsBox ? `[${parent.checked ? 'x' : ' '}] ` : ''

  for (const [index, piece] of pieces.entries()) {
    const {node, stays, text} = piece
    const left = pieces[index - 1]
    // The first block may stand behind the container's marker, where the old one stood.
    const isBehindMarker = !left && first !== undefined && !startsLine(first)
    if (left) {
      const gap = gaps[index - 1] ?? {blankLines: 1}
      const isTyped = gap.after && left.stays === gap.after && stays && follows(gap.after, stays)
      const isDisturbed = !isTyped || edited.has(left.node) || edited.has(node)
      const needsBlank =
        isDisturbed &&
        (isTyped ? gap.blankLines === 0 : gap.blankLines <= 0) &&
        !canTouch(printing, left.node, detached(left), node, detached(piece))
      if (isTyped && !needsBlank) {
        result += source.text.slice(extentOf(left.stays as Original).end, extentOf(stays).start)
        result += text
        continue
      }
      const blankLines = needsBlank ? 1 : Math.max(0, gap.blankLines)
      result += eol + (prefix.trimEnd() + eol).repeat(blankLines)
    }
    const lead = stays ? leadOf(stays) : isBehindMarker ? leadOf(first) : prefix
    result += (isBehindMarker ? '' : lead) + (stays ? text : attach(text, lead, eol))
  }
  return result
}

function printPieces(printing: Printing, parent: Nodes, frame: Original | undefined): Piece[] {
  const {source, state, edited} = printing
  const pieces: Piece[] = []
  state.indexStack.push(0)
  state.bulletLastUsed = undefined
  for (const [index, node] of childrenOf(parent).entries()) {
    const left = pieces.at(-1)
    const original = source.find(node)
    const stays =
      frame && original && canStay(printing, original, frame, left) ? original : undefined
    state.indexStack[state.indexStack.length - 1] = index
    const text = stays
      ? printInPlace(printing, node, parent, stays)
      : printBlock(printing, node, parent)
    if (node.type !== 'list') state.bulletLastUsed = undefined

    const piece = {node, stays, text}
    const isAsTyped = stays && (left ? left.stays && follows(left.stays, stays) : stays.index === 0)
    if (!isAsTyped || (left && (edited.has(left.node) || edited.has(node)))) {
      replaceText(piece, keepOut(printing, node, detached(piece), parent, left?.node))
      if (left) {
        replaceText(left, closeOff(printing, left.node, detached(left), parent, detached(piece)))
      }
    }
    pieces.push(piece)
  }
  state.indexStack.pop()
  return pieces
}

/** Whether a block can keep its prefixes and indentation as typed. */
function canStay({edited}: Printing, original: Original, frame: Original, left?: Piece): boolean {
  if (!left) {
    const first = frame.children[0] as Original
    if (original === first) return true
    return original.parent === frame && startsLine(first) && startsLine(original)
  }
  const isAsTyped = left.stays !== undefined && follows(left.stays, original)
  if (isAsTyped && (!edited.has(left.node) || !takesIndentedLines(left.node))) return true
  if (!isAsTyped && (original.parent !== frame || !startsLine(original))) return false
  // Two columns further in than a list, a block is part of that list's last item.
  const leftIndent = left.stays ? extentOf(left.stays).indent : 0
  return !takesIndentedLines(left.node) || extentOf(original).indent < leftIndent + 2
}

function detached({stays, text}: Piece): string {
  return stays ? detach(text, stays) : text
}

function replaceText(piece: Piece, text: string | undefined): void {
  if (text !== undefined) Object.assign(piece, {text, stays: undefined})
}
