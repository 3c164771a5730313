import type {Root} from 'mdast'
import type {Site} from '../processor/site-finder.ts'
import {parsedBlocks} from '../protect/parsed-blocks.ts'
import type {Range} from '../protect/range.ts'
import {Scan} from '../protect/scan.ts'
import {withLineFeeds} from '../source/spans.ts'
import {admonitions} from './admonitions.ts'
import {backticksInFences, hasBackticksInFence} from './backticks-in-fences.ts'
import {directiveMasks, headingIdMasks, htmlComments} from './docusaurus.ts'
import {leadingRuleMask} from './leading-rule.ts'
import {looseDelimiters} from './loose-delimiters.ts'
import {applyMasks, type Disguise, inOrder, type Mask, unhide} from './mask.ts'
import {pipeMasks} from './pipes-in-code.ts'
import {endsInCodeTest, findRunaways, guessRanges, masksFor} from './runaways.ts'

type Parse = (text: string) => Root

/** Real documents need one or two. */
const mostRounds = 8

/** The ranges of a tree that was parsed without our help. */
export function rangesOf(
  tree: Root,
  text: string,
  {findRanges}: Pick<Site, 'findRanges'>
): Range[] {
  return findRanges(new Scan(withLineFeeds(text), parsedBlocks(tree).leaves))
}

/** Parse a text as the site's engine would, as far as masks can bring our parser to do that. */
export function readDocument(
  parse: Parse,
  text: string,
  site: Site,
  isMdx: boolean
): {tree: Root; ranges: Range[]} {
  const {flavor, findRanges} = site
  const plain = withLineFeeds(text)
  const disguises = [
    ...(isMdx ? [htmlComments(plain)] : []),
    ...(hasBackticksInFence(plain) ? [backticksInFences(plain)] : []),
    ...(flavor.indentedAdmonitions ? [admonitions(plain)] : []),
    ...(flavor.spacesInDelimiter ? [looseDelimiters(plain)] : [])
  ]
  const punctuation = [
    ...(isMdx ? headingIdMasks(plain, flavor.headingAttributes) : []),
    ...(isMdx && flavor.colonDirectives ? directiveMasks(plain, parse) : []),
    ...(flavor.pipesInCodeSpans ? pipeMasks(plain) : [])
  ]
  const endsInCode = endsInCodeTest(plain, findRanges)
  let hidden: Range[] = []
  for (let round = 1; ; round++) {
    const masks = hidden.flatMap((range) => masksFor(plain, range, isMdx)).concat(punctuation)
    const tree = parseMasked(parse, text, disguises, masks)
    const rule =
      round === 1 &&
      flavor.lacksFrontMatter &&
      leadingRuleMask(tree, (inner) => readDocument(parse, inner, site, isMdx).tree)
    if (rule) {
      punctuation.push(rule)
      continue
    }
    const blocks = parsedBlocks(tree)
    const scan = new Scan(plain, blocks.leaves)
    const ranges = union(findRanges(scan), hidden)
    const runaway = findRunaways(scan, ranges, blocks).find((range) => !endsInCode(range))
    if (!runaway) return {tree, ranges}
    if (round === mostRounds) {
      const rest = {start: runaway.start, end: text.length, kind: 'opaque'} as const
      return {tree, ranges: union(ranges, [rest])}
    }
    const guessed = guessRanges(scan, runaway.end, findRanges).filter((range) => !endsInCode(range))
    hidden = union(hidden, [runaway, ...guessed])
  }
}

function parseMasked(
  parse: Parse,
  text: string,
  disguises: readonly Disguise[],
  hidden: readonly Mask[],
  tries = 3
): Root {
  const all = inOrder(disguises.flatMap(({masks}) => masks).concat(hidden))
  if (all.length === 0) return parse(text)
  const tree = parse(applyMasks(text, all))
  const right = disguises.map(({masks, settle}) => settle(tree, masks))
  if (disguises.every(({masks}, index) => masks.length === right[index]?.size)) {
    unhide(tree, all)
    return tree
  }
  // What looked like an admonition, say, is code, and has to keep its typed text.
  const fewer = disguises.map(({masks, settle}, index) => ({
    masks: masks.filter((mask) => tries > 1 && right[index]?.has(mask)),
    settle
  }))
  return parseMasked(parse, text, fewer, hidden, tries - 1)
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
