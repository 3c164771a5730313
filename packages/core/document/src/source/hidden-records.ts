// unified gives a plugin no way to hand anything to the printer, or to a plugin that runs later. These three
// records fill that gap, and nothing else is hidden on a node, a file or a processor.
import type {Nodes} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'

export type Printer = (state: State, info: Info) => string

/** What a plugin tells the printer about one node. */
export interface PrintHints {
  /** It prints the block, changed or not. */
  print?: Printer
  /** It prints a block that is right as typed, if a later plugin changes the block. */
  printOnceEdited?: Printer
  /** It prints the block for remark-stringify, which keeps nothing as typed. */
  printPlainly?: Printer
  /** The Markdown of a new cell, as another document has it. */
  typed?: string
  /** Whether the engine may run the template tags in a text, link or image, and curl its quotes. By default, only a new node in a cell may not. */
  keepsTags?: boolean
  /** The tags in the address of a new link are those of the document's template. */
  keepsTagsInAddress?: boolean
  /** A text is all that its cell holds, and yet a sign in it would find a partner. */
  hasNeighbours?: boolean
  /** A list's marker, where that is not the typed one. */
  marker?: string
  /** A bullet list's marker, for remark-stringify. */
  bullet?: '-' | '*' | '+'
  /** The items of a numbered list have moved, so their numbers are printed in order, and not as each was typed. */
  counts?: boolean
  /** As typed, the list or table could not be laid out. Between its new neighbours, it can. */
  isFreed?: boolean
  /** The comment or fence that a new block was generated from. In a list item, the block is indented like it. */
  generatedFrom?: Nodes
}

export interface Slot<Value> {
  get(owner: object): Value | undefined
  set(owner: object, value: Value): void
}

/**
 * No copy, comparison or serializer sees the value. A WeakMap would do the same, but there V8 keeps whole trees
 * alive until the next full garbage collection. All copies of this code share a slot, because the command is
 * bundled apart from the plugins that a config can import.
 */
export function slotFor<Value>(name: 'hints' | 'source' | 'setup'): Slot<Value> {
  const key = Symbol.for(`tidymark.${name}`)
  return {
    get: (owner) => (owner as Record<symbol, Value>)[key],
    set: (owner, value) => void Object.defineProperty(owner, key, {value, configurable: true})
  }
}

const hints = slotFor<PrintHints>('hints')

export const hintsOf: (node: Nodes) => PrintHints | undefined = hints.get

export function addHints(node: Nodes, added: PrintHints): void {
  const known = hints.get(node)
  if (known) Object.assign(known, added)
  else hints.set(node, added)
}

/** Whether a block has to be printed even if it is as typed. */
export function hasOwnPrinting(node: Nodes): boolean {
  const known = hints.get(node)
  return known !== undefined && Boolean(known.print ?? known.marker)
}
