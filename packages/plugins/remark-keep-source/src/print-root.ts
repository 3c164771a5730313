import {
  attach,
  holdsPhrasing,
  isPhrasing,
  type Parse,
  refuseResult,
  type Source
} from '@tidymark/document'
import type {Notice} from '@tidymark/report'
import type {Nodes, Root} from 'mdast'
import type {Handle, State} from 'mdast-util-to-markdown'
import {findChanges} from './find-changes.ts'
import {printDetached, printInPlace} from './print-block.ts'
import {printFlow} from './print-flow.ts'
import {printPhrasing, typedHandlers} from './print-phrasing.ts'
import {blockInfo, type Printing} from './printing.ts'
import {frameToSplice, spliceFlow} from './splice-container.ts'

export function printRoot(
  tree: Root,
  source: Source,
  state: State,
  parse: Parse | undefined,
  notices: Notice[]
): string {
  const {edited, hooked} = findChanges(tree, source)
  if (!edited.has(tree) && !hooked.has(tree)) return source.text

  const {handle, containerFlow, containerPhrasing} = state
  const plain = {handle, containerFlow, containerPhrasing}
  const printing: Printing = {
    source,
    state,
    parse,
    plain,
    edited,
    hooked,
    notices,
    reused: 0,
    printDetached,
    printInPlace
  }
  standIn(printing)

  const text = printTree(printing, tree)
  // A layout alone adds no node.
  refuseResult(text, source, edited.has(tree) ? tree : undefined)
  return text
}

function printTree(printing: Printing, tree: Root): string {
  const {source} = printing
  const original = source.find(tree)
  const frame = original && frameToSplice(printing, tree, original)
  if (frame) return spliceFlow(printing, tree, original, frame)
  const text = holdsPhrasing(tree)
    ? printPhrasing(printing, tree, blockInfo)
    : printFlow(printing, tree)
  return text && attach(`${text}\n`, '', source.eol)
}

/** Handlers print their children through `state`, so that is where unchanged ones are caught. */
function standIn(printing: Printing): void {
  const {state, plain} = printing
  const handle: Handle = (node: Nodes, parent, _, info) =>
    isPhrasing(node) || node.type === 'tableRow' || node.type === 'tableCell'
      ? plain.handle(node, parent, state, info)
      : printDetached(printing, node, parent as Nodes)
  Object.assign(state.handlers, typedHandlers)
  // V8 takes `state.a = () => …` for a lasting method, and would keep each file's tree for long.
  Object.assign(state, {
    handle: Object.assign(handle, {handlers: state.handlers}),
    containerFlow: (parent) => printFlow(printing, parent),
    containerPhrasing: (parent, info) => printPhrasing(printing, parent, info)
  } satisfies Printing['plain'])
}
