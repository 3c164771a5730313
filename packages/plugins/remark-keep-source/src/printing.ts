import type {Original, Parse, Source} from '@tidymark/document'
import type {Notice} from '@tidymark/report'
import type {Nodes, Parents} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'

/** One run of the printer. */
export interface Printing {
  readonly source: Source
  readonly state: State
  readonly parse: Parse | undefined
  /** The functions of `state` from before we stood in for them. */
  readonly plain: Pick<State, 'handle' | 'containerFlow' | 'containerPhrasing'>
  /** Nodes of the source that changed, or that hold a changed or new node. */
  readonly edited: ReadonlySet<Nodes>
  /** Nodes that a plugin gave a printer or a marker, or that hold such a node. */
  readonly hooked: ReadonlySet<Nodes>
  /** What the printer has to say about the result. */
  readonly notices: Notice[]
  /** Counts uses of the source. Text that was made without any needs no check. */
  reused: number
  /** From print-block.ts. Blocks hold containers, and containers hold blocks. */
  printInPlace(printing: Printing, node: Nodes, parent: Nodes, original: Original): string
  printDetached(printing: Printing, node: Nodes, parent: Nodes): string
}

export const blockInfo: Info = {before: '\n', after: '\n', now: {line: 1, column: 1}, lineShift: 0}

/** Run `print` with mdast-util-to-markdown left to itself. */
export function plainly({state, plain}: Printing, print: () => string): string {
  const {handle, containerFlow, containerPhrasing} = state
  Object.assign(state, plain)
  const text = print()
  Object.assign(state, {handle, containerFlow, containerPhrasing})
  // A line ending that has to be encoded is one character to the library, also when it is CRLF.
  return text.replace(/&#xD;\n|\r&#xA;/g, '&#xA;')
}

export function printPlain(printing: Printing, node: Nodes, parent?: Nodes): string {
  const {state, plain} = printing
  const {bulletLastUsed} = state
  const text = plainly(printing, () => plain.handle(node, parent as Parents, state, blockInfo))
  state.bulletLastUsed = bulletLastUsed
  return text
}
