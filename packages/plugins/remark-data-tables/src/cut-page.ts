// To format one table, a few blocks of its page are enough.

import {type Block, directivesOf, indexAfter, type Span, spanOf} from '@tidymark/document'
import type {MarkdownPage} from '@tidymark/table/markdown'
import type {ParsedPage} from './parse-page.ts'

/** The top-level blocks from index `first` up to `last`, which is one of them, and where their text is. */
export interface Cut extends Span {
  first: number
  last: number
  line: number
}

/** The fewest top-level blocks that hold `span`, and that read alone as they do in the page. */
export function cutAround(
  {start, end}: Span,
  {once, document}: ParsedPage,
  typed: MarkdownPage
): Cut {
  const {spans, mayIgnore} = once(topsOf)
  const isStart = (index: number): boolean => {
    const {offset = -1, column} = document.tree.children[index]?.position?.start ?? {}
    // The printer drops the indent of a first block, and that of HTML is within its position.
    const isFlush = column === 1 && !/[ \t]/.test(typed.text.charAt(offset))
    return isFlush && offset <= start && typed.startsBlock(offset) && !mayIgnore[index]
  }
  let first = indexAfter(spans, start)
  while (first > 0 && !isStart(first)) first--
  const last = Math.min(indexAfter(spans, end - 1), spans.length - 1)
  const {offset = 0, line = 1} = (first > 0 && document.tree.children[first]?.position?.start) || {}
  return {first, last, line, start: offset, end: spans[last + 1]?.start ?? typed.text.length}
}

/** `mayIgnore` tells of each top-level block whether an ignore comment above it may count for it. */
function topsOf({document: {blocks}}: ParsedPage): {spans: Span[]; mayIgnore: boolean[]} {
  const ignores = (block: Block): boolean =>
    directivesOf(block).some(({name}) => name.includes('-ignore'))
  const hasIgnore = blocks.some(ignores)
  const tops = blocks.filter(({outer}) => !outer)
  return {
    spans: tops.map(({node}) => spanOf(node)),
    mayIgnore: tops.map(
      ({protection, ignoredParts}) => hasIgnore && (Boolean(protection) || ignoredParts.length > 0)
    )
  }
}
