import {type Document, generatedRanges, spanAt, spanOf} from '@tidymark/document'
import type {Nodes} from 'mdast'

/** The lists that are written anew by a region of ours or by another tool, so that their order is not ours to keep. */
export function generatedLists({blocks, source}: Document): Set<Nodes> {
  const ranges = source.once(generatedRanges)
  const generated = new Set<Nodes>()
  /** For each container, the blocks since a region opened in it. */
  const open = new Map<Nodes, Nodes[]>()
  for (const {node, parent, directive} of blocks) {
    if (/^(data-table|table-of-contents)$/.test(directive?.name ?? '')) open.set(parent, [])
    else if (directive?.name.startsWith('/')) {
      for (const inside of open.get(parent) ?? []) generated.add(inside)
      open.delete(parent)
    } else open.get(parent)?.push(node)
  }
  for (const {node, type, parent} of blocks)
    if (generated.has(parent) || (type === 'list' && spanAt(ranges, spanOf(node).start)))
      generated.add(node)
  return generated
}
