import {childrenOf, type Original, type Source, sameFields} from '@tidymark/source'
import type {Nodes, Root} from 'mdast'
import {markers, printers} from './hooks.ts'
import type {Printing} from './printing.ts'

/** Compare a tree with its source, in one pass. */
export function findChanges(tree: Root, source: Source): Pick<Printing, 'edited' | 'hooked'> {
  const edited = new Set<Nodes>()
  const hooked = new Set<Nodes>()
  visit(tree, source.find(tree))
  return {edited, hooked}

  function visit(node: Nodes, original: Original | undefined): boolean {
    const children = childrenOf(node)
    let isSame = original?.children.length === children.length && sameFields(node, original.fields)
    let isHooked = Boolean(printers.get(node) ?? markers.get(node))
    const hookedBefore = hooked.size
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Nodes
      const expected = original?.children[index]
      // remark-gfm gives no position to some links and the text around them.
      const own =
        expected?.node === child
          ? expected
          : (source.find(child) ?? (expected?.start === -1 ? expected : undefined))
      const isChildSame = visit(child, own)
      isSame &&= isChildSame && own === expected
    }
    isHooked ||= hooked.size > hookedBefore
    if (original && !isSame) edited.add(node)
    if (isHooked) hooked.add(node)
    return isSame
  }
}
