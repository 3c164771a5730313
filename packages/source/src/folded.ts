import type {Nodes} from 'mdast'
import {childrenOf} from './children.ts'
import {createNote, type Note} from './note.ts'

/**
 * A paragraph, heading or table row whose children are built when they are first asked for. Most
 * nodes are inline, and most runs look at none of them. What was never built cannot have changed.
 * `{...node}` does not copy the children, so other people's plugins never get such nodes.
 */
export abstract class Folded {
  #children: Nodes[] | undefined
  #witness: Witness | undefined

  /** Build the children as they were parsed, and do not keep them. */
  abstract peek(): Nodes[]
  abstract count(): number

  get children(): Nodes[] {
    return this.#children ?? this.#unfold()
  }

  set children(children: Nodes[]) {
    if (!this.#children) this.#unfold()
    this.#children = children
  }

  #unfold(): Nodes[] {
    this.#children = this.peek()
    this.#witness?.unfolded(this.#children)
    return this.#children
  }

  /** Have the children shown to `witness` before anyone can change them. */
  watch(witness: Witness): void {
    this.#witness = witness
  }

  witness(): Witness | undefined {
    return this.#witness
  }

  isFolded(): boolean {
    return !this.#children
  }
}

/** On a tree that only our own plugins work on, so that they may fold the nodes that they add. */
export const allowsFolding: Note<boolean> = createNote()

interface Witness {
  unfolded(children: readonly Nodes[]): void
}

/** The node, if its children are still to be built. */
export function asFolded(node: object): Folded | undefined {
  return node instanceof Folded && node.isFolded() ? node : undefined
}

/** The children, for a look that changes nothing. A folded node stays so. */
export function peekChildren(node: Nodes): readonly Nodes[] {
  return asFolded(node)?.peek() ?? childrenOf(node)
}

export function countChildren(node: Nodes | undefined): number {
  if (!node) return 0
  return asFolded(node)?.count() ?? childrenOf(node).length
}
