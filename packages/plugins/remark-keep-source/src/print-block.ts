import {
  containerOf,
  detach,
  extentOf,
  hintsOf,
  holdsPhrasing,
  type Original,
  reattach,
  typedElsewhere,
  typedText
} from '@tidymark/document'
import type {Nodes, Parents} from 'mdast'
import {defaultHandlers, type Handle} from 'mdast-util-to-markdown'
import {edgesOf} from './edges.ts'
import {findChanges} from './find-changes.ts'
import {frameOf, isEmptyElement} from './frame.ts'
import {fitItemMarker, hasWrongMarker, withListMarker} from './list-markers.ts'
import {printPhrasing} from './print-phrasing.ts'
import {blockInfo, type Printing, printPlain} from './printing.ts'
import {readsBack, readsInPlace, survivesSplice} from './read-back.ts'
import {frameToSplice, spliceFlow} from './splice-container.ts'
import {spliceTable} from './splice-table.ts'

/** Print a block that stays in its container, with that container's prefixes. */
export function printInPlace(
  printing: Printing,
  node: Nodes,
  parent: Nodes,
  original: Original
): string {
  return withListMarker(printing, node, parent, () => {
    const {edited, hooked, source} = printing
    const isEdited = edited.has(node)
    printing.reused++
    if (!isEdited && !hooked.has(node) && !hasWrongMarker(printing, node, original)) {
      const {start, end} = extentOf(original)
      return fitItemMarker(printing, source.text.slice(start, end), node, parent, original)
    }
    const frame = !hintsOf(node)?.print && frameToSplice(printing, node, original)
    if (frame) {
      const spliced = spliceFlow(printing, node, original, frame)
      const text = fitItemMarker(printing, spliced, node, parent, original)
      if (!isEdited || survivesSplice(printing, text, [node], parent)) return text
    }
    return reprint(printing, node, parent, original)
  })
}

/** Print a block that is new, or left its container, as it would stand at the top level. */
export function printDetached(printing: Printing, node: Nodes, parent: Nodes): string {
  const {source, state} = printing
  const original = source.find(node)
  const {bulletLastUsed} = state
  const home = original ? undefined : typedElsewhere(node, source)?.source
  if (home) {
    const there = {...printing, source: home, ...findChanges(node, home)}
    return printDetached(there, node, parent).replace(/\r\n?/g, '\n')
  }
  if (original) {
    const inPlace = printInPlace(printing, node, parent, original)
    const text = detach(inPlace, original)
    // Tabs and lazy lines can mean something else once the prefixes are gone.
    const hadPrefixes =
      containerOf(original) !== undefined && (node.type === 'code' || /[\r\n]/.test(text))
    const isAsTyped = text === inPlace && !hadPrefixes && !text.includes('\t')
    if (isAsTyped || readsBack(printing, text, node, parent)) return text
    state.bulletLastUsed = bulletLastUsed
  }
  return withListMarker(printing, node, parent, () => reprint(printing, node, parent))
}

/** Print a block anew, with as much of its typed text as still reads right. */
function reprint(printing: Printing, node: Nodes, parent: Nodes, place?: Original): string {
  const {state, plain} = printing
  const put = (text: string): string => (place ? reattach(text, place) : text)
  const isRight = (text: string): boolean =>
    place
      ? readsInPlace(printing, text, [node], parent, place)
      : readsBack(printing, text, node, parent)
  const printer = hintsOf(node)?.print ?? hintsOf(node)?.printOnceEdited
  if (printer) return put(printer(state, blockInfo))

  const kept = inTypedFrame(printing, node)
  if (kept !== undefined && isRight(put(kept))) return put(kept)
  const reused = printing.reused
  const handle: Handle = node.type === 'listItem' ? defaultHandlers.listItem : plain.handle
  const text = put(handle(node, parent as Parents, state, blockInfo))
  return printing.reused === reused || isRight(text)
    ? text
    : put(printPlain(printing, node, parent))
}

/** Keep a block's own syntax, such as a heading's underline, around changed content. */
function inTypedFrame(printing: Printing, node: Nodes): string | undefined {
  const original = printing.source.find(node)
  const frame = original && frameOf(printing, node, original)
  if (!frame) return
  if (node.type === 'definition' || isEmptyElement(node, original))
    return frame.tail(frame.head(typedText(original)))
  if (node.type === 'table') return spliceTable(printing, node, original)
  const edges = holdsPhrasing(node) && edgesOf(original)
  if (!edges) return
  const exit = printing.state.enter('phrasing')
  const head = frame.head(typedText(original, undefined, edges.start))
  const text = printPhrasing(printing, node, {...blockInfo, before: head || '\n'})
  exit()
  return head + text + frame.tail(typedText(original, edges.end))
}
