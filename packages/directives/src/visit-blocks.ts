import type {Nodes, Parents, Root} from 'mdast'
import {directiveOf, isComment} from './directive.ts'

/** `ignored`: an ignore comment asks for no change to this block. */
export type BlockVisitor = (node: Nodes, parent: Parents, index: number, ignored: boolean) => void

const leaves = new Set(['paragraph', 'heading', 'table', 'leafDirective'])

/** Visit every block in document order, parents first, without entering inline content. */
export function visitBlocks(tree: Root, visitor: BlockVisitor): void {
  let isInRange = false
  visitChildren(tree, false)

  function visitChildren(parent: Parents, isParentIgnored: boolean): void {
    let isNextIgnored = false
    for (let index = 0; index < parent.children.length; index++) {
      const node = parent.children[index] as Nodes
      const name = directiveOf(node)?.name ?? ''
      const ignored = isParentIgnored || isInRange || isNextIgnored
      visitor(node, parent, index, ignored)
      if ('children' in node && !leaves.has(node.type)) {
        visitChildren(node, isParentIgnored || isNextIgnored)
      }
      if (name.endsWith('-ignore-start')) isInRange = true
      if (name.endsWith('-ignore-end')) isInRange = false
      // Another tool's comment may stand between ours and the block that it is about.
      isNextIgnored =
        name.endsWith('-ignore') || (isNextIgnored && (name !== '' || isComment(node)))
    }
  }
}
