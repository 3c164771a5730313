import type {Edit} from '@tidymark/report'
import type {Nodes} from 'mdast'
import {extentOf} from '../source/extent.ts'
import {spanOf} from '../source/spans.ts'
import type {Document} from './document.ts'

/**
 * What steps did to a document, as edits of its typed text. `result` is the printed text, parsed again, and has the
 * same blocks. Each edit reaches from the edge of one block to the next such edge, so it is whole without the others.
 */
export function changesOf(intended: Document, result: Document): Edit[] {
  const [before, after] = [intended.source, result.source]
  const edits: Edit[] = []
  let [from, to] = [0, 0]
  const reach = (oldOffset: number, newOffset: number): void => {
    // A block that has moved up is part of the edit around it.
    if (oldOffset < from || newOffset < to) return
    const text = after.text.slice(to, newOffset)
    if (text !== before.text.slice(from, oldOffset)) edits.push({start: from, end: oldOffset, text})
    ;[from, to] = [oldOffset, newOffset]
  }
  const {blocks} = intended
  // Items that have changed places are one edit: a part of it would lose or double an item.
  const shuffled = new Set<Nodes>()
  for (const [index, block] of blocks.length === result.blocks.length ? blocks.entries() : []) {
    const isInShuffled = shuffled.has(block.parent)
    if (isInShuffled || isShuffledList(block.node)) shuffled.add(block.node)
    if (isInShuffled) continue
    const typed = before.find(block.node)
    const printed = typed && after.find(result.blocks[index]?.node ?? result.tree)
    if (!typed || !printed) continue
    const [old, fresh] = [extentOf(typed), extentOf(printed)]
    reach(old.start, fresh.start)
    if (blocks[index + 1]?.outer !== block) reach(old.end, fresh.end)
  }
  reach(before.text.length, after.text.length)
  return edits
}

function isShuffledList(node: Nodes): boolean {
  const starts = node.type === 'list' ? node.children.map((item) => spanOf(item).start) : []
  return starts.some((start, index) => start >= 0 && start < (starts[index - 1] ?? 0))
}
