import type {Nodes} from 'mdast'
import {childrenOf} from './children.ts'

/**
 * A paragraph, heading or table row whose children are built when they are first asked for. Most
 * nodes are inline, and most runs look at none of them. What was never built cannot have changed.
 */
export abstract class Folded {
  declare children: Nodes[]
  #children: Nodes[] | undefined
  #watcher: Watcher | undefined

  // The property is the node's own, so `{...node}` and `structuredClone` copy the children too.
  static readonly #property: PropertyDescriptor = {
    enumerable: true,
    configurable: true,
    get(this: Folded): Nodes[] {
      return this.#children ?? this.#unfold()
    },
    set(this: Folded, children: Nodes[]): void {
      if (!this.#children) this.#unfold()
      this.#children = children
    }
  }

  constructor() {
    Object.defineProperty(this, 'children', Folded.#property)
  }

  /** Build the children as they were parsed, and do not keep them. */
  abstract peek(): Nodes[]
  abstract count(): number

  /** For speed. It is true only if both would build the same children, apart from their positions. */
  holdsSameAs(_: Folded): boolean {
    return false
  }

  /** For speed. It is true only if it would build these cells, and each has one text at most. */
  holdsPlainCells(_: readonly Nodes[]): boolean {
    return false
  }

  #unfold(): Nodes[] {
    this.#children = this.peek()
    this.#watcher?.onUnfold(this.#children)
    return this.#children
  }

  /** Have the children shown to `watcher` before anyone can change them. */
  watch(watcher: Watcher): void {
    this.#watcher = watcher
  }

  watcher(): Watcher | undefined {
    return this.#watcher
  }

  isFolded(): boolean {
    return !this.#children
  }
}

interface Watcher {
  onUnfold(children: readonly Nodes[]): void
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
