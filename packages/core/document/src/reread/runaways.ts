// A range can lead the parser astray for the text after it. In
//
//     $$a
//     + b$$
//
//     * c
//
// it either never ends the formula, or takes `+ b` for a list that `* c` comes after. So the
// punctuation in such a range is hidden, and the text is parsed again.
import type {Nodes} from 'mdast'
import {looseFences} from '../protect/fences.ts'
import type {FindRanges} from '../protect/find-ranges.ts'
import type {Leaf, ParsedBlocks} from '../protect/parsed-blocks.ts'
import type {Range} from '../protect/range.ts'
import {fenceLine, Scan} from '../protect/scan.ts'
import {indexAfter, spanAt, spanOf} from '../source/spans.ts'
import {hide, type Mask} from './mask.ts'

/** The ranges with a block in it that reaches outside. */
export function findRunaways(
  scan: Scan,
  ranges: readonly Range[],
  {itemRuns}: ParsedBlocks
): Range[] {
  if (ranges.length === 0) return []
  const shared = new Set(itemRuns.flatMap((items) => rangesSharing(scan, items, ranges)))
  return ranges.filter((range) => shared.has(range) || hasOpenBlock(scan, range))
}

/** The ranges that hold some of these items, but not all that is in them. */
function rangesSharing(scan: Scan, items: readonly Nodes[], ranges: readonly Range[]): Range[] {
  const {start} = spanOf(items[0] as Nodes)
  const {end} = spanOf(items.at(-1) as Nodes)
  if (!spanAt(ranges, start, end)) return []
  return items.flatMap((item) => {
    const range = spanAt(ranges, spanOf(item).start)
    return range && (start < range.start || hasTextAfter(scan, range, end)) ? range : []
  })
}

function hasOpenBlock(scan: Scan, range: Range): boolean {
  const leaf = spanAt(scan.leaves, range.end - 1)
  if (!leaf || leaf.type === 'lines' || leaf.start < range.start) return false
  // HTML that ends at the next blank line is just HTML.
  return (leaf.type !== 'html' || leaf.start > range.start) && hasTextAfter(scan, range, leaf.end)
}

const filled = /[^\s>]/g

/** Whether there is text between the range's last line and `end`. */
function hasTextAfter(scan: Scan, range: Range, end: number): boolean {
  const from = scan.lineAt(range.end).end
  return from < end && (scan.matchAt(filled, from)?.index ?? end) < end
}

/** Tells whether a range's closer stands in real code, which must stay code: the next fence is its end. */
export function endsInCodeTest(text: string, findRanges: FindRanges): (range: Range) => boolean {
  const scan = new Scan(text, [])
  let everyRange: Range[] | undefined
  return ({start, end}) => {
    const fences = scan.all(fenceLine)
    const index = indexAfter(fences, end)
    const next = fences[index]
    if (!next || !spanAt(fences, start, end) || (fences.length - index) % 2 === 0) return false
    everyRange ??= findRanges(scan)
    return (
      /^[ \t>]*[`~]+ *$/.test(scan.lineAt(next.start).text) &&
      !/(^|>)\s*$/.test(scan.lineAt(next.start - 1).text) &&
      !spanAt(everyRange, next.start, next.end)
    )
  }
}

/**
 * The ranges that probably follow a runaway. The tree is no help there, and parsing again for each
 * one would take quadratic time. A wrong guess protects too much, and a missed one takes a round.
 */
export function guessRanges(scan: Scan, from: number, findRanges: FindRanges): Range[] {
  const leaves = looseFences(scan, from).map(({start, end}): Leaf => {
    const above = scan.lineAt(scan.lineAt(start).start - 1).text
    return {start, end, type: /^\s*<.*>\s*$/.test(above) ? 'html' : 'code'}
  })
  return findRanges(new Scan(scan.text, leaves), from).filter((range) => {
    const text = scan.text.slice(range.start, range.end)
    // A formula that the parser reads right stays a `math` node.
    const isPlainMath =
      /^\$\$[ \t]*\n[\s\S]*\n[ \t>]*\$\$$/.test(text) &&
      scan.startsLine(range.start) &&
      scan.endsLine(range.end)
    const opensBlock = text.includes('\n') || text.startsWith('$$')
    return opensBlock && !isPlainMath
  })
}

const blockStart = /^[ \t>]*(?:(?:\d+[.)]|:)[ \t]+)*(`{3,}|~+|\$+|[<*+-])/gm

/** Hide what opens a block in a range. In MDX the braces of a formula would be JavaScript. */
export function masksFor(text: string, range: Range, isMdx: boolean): Mask[] {
  const typed = text.slice(range.start, range.end)
  const starts = Array.from(typed.matchAll(blockStart))
    .filter(([, sign]) => !(isMdx && sign === '<'))
    .map(({0: all, 1: sign = '', index}) =>
      hide(range.start + index + all.length - sign.length, sign)
    )
  const syntax = isMdx && range.kind === 'code' ? Array.from(typed.matchAll(/[<{]/g)) : []
  return [...starts, ...syntax.map(({0: sign, index}) => hide(range.start + index, sign))]
}
