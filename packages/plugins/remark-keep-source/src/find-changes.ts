import {
  asFolded,
  childrenOf,
  follows,
  hasOwnPrinting,
  holdsPhrasing,
  isOpenFence,
  type Original,
  type Source,
  sameFields
} from '@tidymark/document'
import type {Nodes} from 'mdast'
import {endsAs} from './choose-gaps.ts'
import type {Printing} from './printing.ts'

/** Compare a tree with its source, in one pass. */
export function findChanges(tree: Nodes, source: Source): Pick<Printing, 'edited' | 'hooked'> {
  const edited = new Set<Nodes>()
  const hooked = new Set<Nodes>()
  visit(tree, source.find(tree))
  return {edited, hooked}

  function visit(node: Nodes, original: Original | undefined): boolean {
    if (!original && asFolded(node)) return false
    const isFolded = original?.node === node && asFolded(node) !== undefined
    if (isFolded && node.type !== 'heading') return true
    const children = isFolded ? [] : childrenOf(node)
    let isSame =
      original !== undefined &&
      (isFolded || original.children.length === children.length) &&
      sameFields(node, original.fields)
    let isHooked = hasOwnPrinting(node)
    const hookedBefore = hooked.size
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Nodes
      const expected = original?.children[index]
      // remark-gfm gives no position to some links and the text around them.
      const childOriginal =
        expected?.node === child
          ? expected
          : (source.find(child) ?? (expected?.start === -1 ? expected : undefined))
      const isChildSame = visit(child, childOriginal)
      isSame &&= isChildSame && childOriginal === expected
    }
    if (!isSame && children.length > 0 && !node.type.startsWith('table') && !holdsPhrasing(node))
      closeOpenFences(children)
    isHooked ||= hooked.size > hookedBefore
    if (original && !isSame) edited.add(node)
    if (isHooked) hooked.add(node)
    return isSame
  }

  /** A fence that a container's end closes takes in the blank lines after it, so it is closed. */
  function closeOpenFences(blocks: readonly Nodes[]): void {
    for (const [index, block] of blocks.entries()) {
      const path = [block]
      for (let last = lastBlockIn(block); last; last = lastBlockIn(last)) path.push(last)
      const code =
        path.length > 1 && path.at(-1)?.type === 'code' && source.find(path.at(-1) as Nodes)
      if (!code || !isOpenFence(code)) continue
      const typedEnd = endsAs(block, source)
      const next = blocks[index + 1]
      const after = next && source.find(next)
      const isAsTyped = next
        ? typedEnd && after && follows(typedEnd, after)
        : typedEnd?.parent?.children.at(-1) === typedEnd
      if (!isAsTyped) for (const node of path) edited.add(node)
    }
  }
}

function lastBlockIn(node: Nodes): Nodes | undefined {
  return asFolded(node) ? undefined : childrenOf(node).at(-1)
}
