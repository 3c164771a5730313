// A look at a document that builds no tree. Most files give most steps nothing to do, and a skim lets
// a step say so. It may only ever spare work: in any doubt there is no skim, or the step runs.

import {readsAsGfm} from '@tidymark/flavors'
import type {Site} from '../processor/site-finder.ts'
import {type Leaf, leafType} from '../protect/parsed-blocks.ts'
import {Scan} from '../protect/scan.ts'
import {hasBackticksInFence} from '../reread/backticks-in-fences.ts'
import {maxCells} from './limits.ts'
import {type Once, onceFor} from './once.ts'
import {type Span, spanAt, withLineFeeds} from './spans.ts'

/** A block or a table's row, as the parser found it. */
export interface BareBlock extends Span {
  readonly type: string
  /** A heading's depth. For other blocks, the number of their children. */
  readonly size: number
}

/** The blocks and rows of a text in document order, from a parser that can list them without nodes. */
export type ListBlocks = (text: string) => BareBlock[] | undefined

export interface Skim {
  readonly text: string
  readonly hasFrontMatter: boolean
  readonly headings: readonly BareBlock[]
  readonly paragraphs: readonly BareBlock[]
  readonly lists: readonly BareBlock[]
  readonly code: readonly BareBlock[]
  /** The rows of each table. */
  readonly tables: readonly (readonly BareBlock[])[]
  /** For what several steps ask. */
  readonly once: Once<Skim>
}

/** Nothing, unless the tree would have just these blocks and none of its lists, tables and headings is protected. */
export function skimText(text: string, listBlocks: ListBlocks, site: Site): Skim | undefined {
  const isPlain = readsAsGfm(site.flavor) && text[0] !== '\uFEFF' && !hasBackticksInFence(text)
  const blocks = isPlain && listBlocks(text)
  if (!blocks) return
  const headings: BareBlock[] = []
  const paragraphs: BareBlock[] = []
  const lists: BareBlock[] = []
  const code: BareBlock[] = []
  const tables: BareBlock[][] = []
  const leaves: Leaf[] = []
  for (const block of blocks) {
    const {type, start, end} = block
    if (type === 'paragraph') paragraphs.push(block)
    else if (type === 'tableRow') tables.at(-1)?.push(block)
    else if (type === 'list') lists.push(block)
    else if (type !== 'listItem') {
      if (type === 'heading') headings.push(block)
      if (type === 'code') code.push(block)
      if (type === 'table') tables.push([])
      const leaf = leafType(type, type === 'html' ? text.slice(start, end) : '')
      if (leaf) leaves.push({start, end, type: leaf})
    }
  }

  // Past the limit, the tree is refused.
  if (tables.some((rows) => rows.reduce((sum, {size}) => sum + size, 0) > maxCells)) return
  const isHarmless = ({start, end}: Span): boolean => {
    const leaf = spanAt(leaves, start)
    return leaf
      ? leaf.type === 'math' && end === leaf.end
      : end <= (spanAt(paragraphs, start)?.end ?? -1)
  }
  if (!site.findRanges(new Scan(withLineFeeds(text), leaves)).every(isHarmless)) return
  const hasFrontMatter = blocks[0]?.type === 'yaml' || blocks[0]?.type === 'toml'
  const once = onceFor((): Skim => skim)
  const skim = {text, hasFrontMatter, headings, paragraphs, lists, code, tables, once}
  return skim
}

const gap = /[\s>]*/y

/** The offset of the next character that is no white space and no mark of a quote. */
export function nextText(text: string, from: number): number {
  gap.lastIndex = from
  return from + (gap.exec(text)?.[0].length ?? 0)
}
