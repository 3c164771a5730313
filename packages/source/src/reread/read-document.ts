import type {Root} from 'mdast'
import type {Site} from '../flavor/site.ts'
import {parsedBlocks} from '../protect/parsed-blocks.ts'
import type {Range} from '../protect/range.ts'
import {Scan} from '../protect/scan.ts'
import {withLineFeeds} from '../spans.ts'
import {admonitionMasks, takeAdmonitions} from './admonitions.ts'
import {commentMasks, headingIdMasks, strayCommentMasks} from './docusaurus.ts'
import {applyMasks, inOrder, type Mask, unhide} from './mask.ts'
import {pipeMasks} from './pipes-in-code.ts'
import {findRunaway, guessRanges, masksFor} from './runaways.ts'

type Parse = (text: string) => Root

/** Real documents need one or two. */
const mostRounds = 8

/** The ranges of a tree that was parsed without our help. */
export function rangesOf(tree: Root, text: string, {findRanges}: Site): Range[] {
  return findRanges(new Scan(withLineFeeds(text), parsedBlocks(tree).leaves))
}

/** Parse a text as the site's engine would, as far as masks can bring our parser to do that. */
export function readDocument(
  parse: Parse,
  text: string,
  {flavor, findRanges}: Site,
  isMdx: boolean
): {tree: Root; ranges: Range[]} {
  const plain = withLineFeeds(text)
  const syntax = {
    admonitions: flavor.indentedAdmonitions ? admonitionMasks(plain) : [],
    comments: isMdx ? commentMasks(plain) : [],
    others: [
      ...(flavor.pipesInCodeSpans ? pipeMasks(plain) : []),
      ...(isMdx ? headingIdMasks(plain) : [])
    ]
  }
  let hidden: Range[] = []
  for (let round = 1; ; round++) {
    const others = hidden.flatMap((range) => masksFor(plain, range, isMdx)).concat(syntax.others)
    const tree = parseMasked(parse, text, {...syntax, others})
    const blocks = parsedBlocks(tree)
    const scan = new Scan(plain, blocks.leaves)
    const ranges = union(findRanges(scan), hidden)
    const runaway = findRunaway(scan, ranges, blocks)
    if (!runaway) return {tree, ranges}
    if (round === mostRounds) {
      const rest = {start: runaway.start, end: text.length, kind: 'opaque'} as const
      return {tree, ranges: union(ranges, [rest])}
    }
    hidden = union(hidden, [runaway, ...guessRanges(scan, runaway.end, findRanges)])
  }
}

function parseMasked(
  parse: Parse,
  text: string,
  masks: Record<'admonitions' | 'comments' | 'others', Mask[]>,
  tries = 3
): Root {
  const {admonitions, comments, others} = masks
  const all = inOrder([...comments, ...admonitions, ...others])
  if (all.length === 0) return parse(text)
  const tree = parse(applyMasks(text, all))
  // What looks like an admonition or a comment may be code, which has to keep its typed text.
  const wrong = new Set([
    ...strayCommentMasks(tree, comments),
    ...takeAdmonitions(tree, text, admonitions)
  ])
  if (wrong.size > 0) {
    const isRight = (mask: Mask): boolean => tries > 1 && !wrong.has(mask)
    const fewer = {admonitions: admonitions.filter(isRight), comments: comments.filter(isRight)}
    return parseMasked(parse, text, {...fewer, others}, tries - 1)
  }
  unhide(tree, all)
  return tree
}

function union(left: Range[], right: readonly Range[]): Range[] {
  if (right.length === 0) return left
  const ranges: Range[] = []
  for (const range of [...left, ...right].sort((a, b) => a.start - b.start)) {
    const last = ranges.at(-1)
    if (!last || last.end <= range.start) ranges.push(range)
    else if (last.end < range.end) {
      const kind = last.kind === range.kind ? last.kind : 'opaque'
      ranges[ranges.length - 1] = {start: last.start, end: range.end, kind}
    }
  }
  return ranges
}
