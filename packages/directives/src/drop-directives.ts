import type {Nodes, Root} from 'mdast'
import {blocksOf, forgetBlocks} from './blocks.ts'

/** Remove our directives from a tree that is built for readers. Prettier's comments are not ours. */
export function dropDirectives(tree: Root): void {
  const ours = blocksOf(
    tree,
    ({directive}) => directive && !directive.trailing && !directive.name.startsWith('prettier')
  )
  const nodes = new Set<Nodes>(ours.map(({node}) => node))
  for (const parent of new Set(ours.map((block) => block.parent))) {
    parent.children = parent.children.filter((node) => !nodes.has(node)) as never
  }
  forgetBlocks(tree)
}
