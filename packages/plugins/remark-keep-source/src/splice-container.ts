import {
  childrenOf,
  extentOf,
  holdsPhrasing,
  lineStart,
  type Original,
  startsLine
} from '@tidymark/document'
import type {Nodes} from 'mdast'
import {asTyped, type Frame, frameOf} from './frame.ts'
import {printFlow} from './print-flow.ts'
import type {Printing} from './printing.ts'

/** A container's own syntax, if that can stay with its blocks spliced in. */
export function frameToSplice(
  printing: Printing,
  node: Nodes,
  original: Original
): Frame | undefined {
  const holdsBlocks =
    node.type !== 'table' &&
    childrenOf(node).length > 0 &&
    original.children.length > 0 &&
    !holdsPhrasing(node) &&
    !original.holdsPhrasing
  if (!holdsBlocks) return
  // All of a list's syntax is in its items.
  return node.type === 'list' ? asTyped : frameOf(printing, node, original, 'spread')
}

/** Print a container in place: its typed start and end, and its blocks between them. */
export function spliceFlow(
  printing: Printing,
  node: Nodes,
  original: Original,
  frame: Frame
): string {
  const {text} = printing.source
  if (node.type !== 'list' && !printing.edited.has(node))
    return spliceHooked(printing, node, original)
  const first = original.children[0] as Original
  const last = original.children.at(-1) as Original
  const firstStart = extentOf(first).start
  const headEnd = startsLine(first) ? lineStart(text, firstStart) : firstStart
  return (
    frame.head(text.slice(extentOf(original).start, headEnd)) +
    printFlow(printing, node, original) +
    frame.tail(text.slice(extentOf(last).end, extentOf(original).end))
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
    const child = original.children[index] as Original
    // Lists in a row have to keep different markers.
    const touchesList =
      child.type === 'list' && (isAfterList || original.children[index + 1]?.type === 'list')
    if (!touchesList && !hooked.has(node)) continue
    if (!isAfterList) state.bulletLastUsed = undefined
    state.indexStack[state.indexStack.length - 1] = index
    const {start, end} = extentOf(child)
    result += source.text.slice(from, start) + printing.printInPlace(printing, node, parent, child)
    from = end
  }
  state.indexStack.pop()
  state.bulletLastUsed = undefined
  return result + source.text.slice(from, extentOf(original).end)
}
