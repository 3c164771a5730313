import type {Nodes} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'

const none: never[] = []
const flowParents = new Set(['list', 'listItem', 'blockquote', 'table', 'tableRow'])

export function childrenOf(node: Nodes): readonly Nodes[] {
  return (node as {children?: Nodes[]}).children ?? none
}

/** Whether the children are inline content. `html` alone does not tell: it can be either. */
export function holdsPhrasing(node: Nodes): boolean {
  const {type} = node
  if (type === 'paragraph' || type === 'heading' || type === 'tableCell') return true
  return !flowParents.has(type) && 'children' in node && childrenOf(node).some(isPhrasing)
}

const known = new Map<string, boolean>()

/** `phrasing` tries some twenty tests in turn, all on the type. */
export function isPhrasing(node: Nodes): boolean {
  let verdict = known.get(node.type)
  if (verdict === undefined) {
    verdict = phrasing(node)
    known.set(node.type, verdict)
  }
  return verdict
}

/** Take out the children that fail a test. */
export function keepChildren(parent: {children: Nodes[]}, test: (node: Nodes) => boolean): void {
  parent.children = parent.children.filter(test)
}

/** A node and all in it. This is no recursion, so the tree's depth need not be checked yet. */
export function nodesIn(top: Nodes): Nodes[] {
  const nodes = [top]
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child)
  return nodes
}
