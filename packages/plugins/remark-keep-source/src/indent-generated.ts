// To CommonMark, the content of `1. a` may be indented by three to six spaces. To Python-Markdown, it needs four.
import {
  blankLinesBetween,
  childPrefix,
  columnWidth,
  extentOf,
  hintsOf,
  leadOf,
  type Original,
  sameTree,
  startsLine
} from '@tidymark/document'
import {report} from '@tidymark/report'
import type {Nodes} from 'mdast'
import type {Printing} from './printing.ts'

/** What the lines of `blocks[index]` start with, if it was generated from a comment or fence in the list item `item`. */
export function generatedLead(
  {source, notices}: Printing,
  blocks: readonly Nodes[],
  index: number,
  item: Original | undefined
): string | undefined {
  const node = blocks[index] as Nodes
  const from = hintsOf(node)?.generatedFrom
  const anchor = from && source.find(from)
  if (!anchor || item?.type !== 'listItem' || anchor.parent !== item) return
  const above = neighbours(blocks, index, -1).map((block) => source.find(block))
  const distance = above.indexOf(anchor) + 1
  const old = distance > 0 ? item.children[anchor.index + distance] : undefined
  // A sorted table is made anew in every run, and has to come out as it was typed.
  const lead = typedLead(old && sameTree(node, old.node) ? old : anchor)
  // Indentation is a part of HTML, and Pandoc takes indented tags for text.
  if (!source.flavor.nestsByFour)
    return node.type === 'html' && node.value.includes('\n') ? undefined : lead

  const needed = (Math.floor(columnOf(leadOf(item)) / 4) + 1) * 4
  const isDeep = (typed: string): boolean => columnOf(typed) >= needed
  const deepened = lead + ' '.repeat(Math.max(0, needed - columnOf(lead)))
  // An anchor that is gone, or stands behind the marker, leaves nothing to line up with.
  const canDeepen =
    (distance === 0 || !startsLine(anchor)) &&
    isAboveFirstBlankLine(anchor, item) &&
    indentIn(item, deepened) < 4
  const chosen = [lead, typedLead(anchor)].find(isDeep) ?? (canDeepen ? deepened : lead)
  const below = neighbours(blocks, index, 1).flatMap((block) => source.find(block) ?? [])
  if (![chosen, ...below.map(typedLead)].every(isDeep)) {
    const reason = `Unexpected indentation in this list item, expected ${needed} spaces: ${source.flavor.engine} ends the list at a block that has fewer. Indent the content of the item by ${needed} spaces.`
    report(notices, 'warning', 'shallow-block', anchor.node.position, reason)
  }
  return chosen
}

/** The blocks on one side of a generated one, nearest first, up to what another comment or fence has generated. */
function neighbours(blocks: readonly Nodes[], index: number, step: 1 | -1): Nodes[] {
  const own = hintsOf(blocks[index] as Nodes)?.generatedFrom
  const found: Nodes[] = []
  for (let next = index + step; next >= 0 && next < blocks.length; next += step) {
    const block = blocks[next] as Nodes
    if ((hintsOf(block)?.generatedFrom ?? own) !== own) break
    found.push(block)
  }
  return found
}

/** There a block is a part of its item with any indentation. */
function isAboveFirstBlankLine(block: Original, {children}: Original): boolean {
  const last = children.find(
    (left, index) => left === block || blankLinesBetween(left, children[index + 1] as Original) > 0
  )
  return last === block
}

/** The columns that `lead` has beyond the prefix of the blocks in `parent`. */
export function indentIn(parent: Original, lead: string): number {
  return columnWidth(lead) - columnWidth(childPrefix(parent))
}

/** HTML starts with its own indentation. */
export function typedLead(block: Original): string {
  const pattern = /[ \t]*/y
  pattern.lastIndex = extentOf(block).start
  return leadOf(block) + (pattern.exec(block.source.text)?.[0] ?? '')
}

/** A quote starts the count anew. */
function columnOf(lead: string): number {
  return columnWidth(lead.replace(/^.*> ?/, ''))
}
