import type {Nodes, Parents, Root} from 'mdast'
import {directiveOf} from './directive.ts'
import {visitBlocks} from './visit-blocks.ts'

/** Remove our directives from a tree that is built for readers. Prettier's comments are not ours. */
export function dropDirectives(tree: Root): void {
  const parents = new Set<Parents>()
  visitBlocks(tree, (node, parent) => {
    if (isOurs(node)) parents.add(parent)
  })
  for (const parent of parents) {
    parent.children = parent.children.filter((node) => !isOurs(node)) as never
  }
}

function isOurs(node: Nodes): boolean {
  const directive = directiveOf(node)
  return directive !== undefined && !directive.trailing && !directive.name.startsWith('prettier')
}
