// What the ranges and the flavor mean for one block.

import type {Root} from 'mdast'
import {readerOf} from '../other-readers/readers.ts'
import {rangesOf} from '../reread/read-document.ts'
import {asParsed, type Original, type Source} from '../source/snapshot.ts'
import {spanAt} from '../source/spans.ts'
import {rangeFinder} from './find-ranges.ts'
import type {Range} from './range.ts'

/** The range that holds what makes a block one: its marker, its underline or its row of dashes. */
export function rangeOf(block: Original): Range | undefined {
  const {source, type, start, end} = block
  const {text, ranges} = source
  if (!spanAt(ranges, start, end)) return
  if (type === 'table') {
    // `$a$ | b` is a header like any other, so the look starts at its line ending.
    return spanAt(ranges, block.children[0]?.end ?? start)
  }
  if (type === 'heading' && text[start] !== '#') return spanAt(ranges, end - 1)
  const range = spanAt(ranges, start)
  // A paragraph that starts with a formula goes on as text.
  return type === 'paragraph' && range && range.end < end && range.start === start
    ? undefined
    : range
}

/** Whether parsers disagree on the stretch of the document that a block is in. */
export function isDisputed({source, start, end}: Original): boolean {
  return spanAt(source.disputed, start, end) !== undefined
}

const plainTextIn = ({flavor, root}: Source): ReadonlySet<Original> | undefined =>
  readerOf(flavor)?.findPlainText(root)

/** Whether a list or table is none to the site's engine, so that its markers and dashes are shown. */
export function isPlainText(block: Original): boolean {
  return block.source.once(plainTextIn)?.has(block) ?? false
}

/** What other tools generate, whether or not the config protects that. */
export function generatedRanges(source: Source): Range[] {
  const {text, flavor, root} = source
  // The search needs the blocks in their typed order.
  const tree = source.isIntact(root.node) ? root.node : asParsed(root)
  const site = {findRanges: rangeFinder(flavor, [], true)}
  return rangesOf(tree as Root, text, site).filter(({isGenerated}) => isGenerated)
}
