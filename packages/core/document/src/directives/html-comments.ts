// HTML runs on to the next blank line, so to the parser a comment straight under `</div>` is no block of its own.

import type {Html, Nodes} from 'mdast'
import type {Point} from 'unist'
import type {Source} from '../source/snapshot.ts'
import {spanAt} from '../source/spans.ts'

export interface HtmlComment {
  /** The comment alone, with its place. This node is in no tree. */
  readonly node: Html
  /** Its place in the value of the HTML block. */
  readonly start: number
  readonly end: number
  /** Nothing else is on its lines. */
  readonly isAlone: boolean
  /** Only comments follow it in the block, so the next block is what stands under it. */
  readonly isLast: boolean
}

const rawText = 'pre|script|style|textarea'
/** A comment; an element in which `<!--` is not ours; or the end of such an element that an earlier block opened. */
const tokens = new RegExp(
  String.raw`<!--[^]*?(?:(-->)|$)|<(${rawText})(?=[\s>])[^]*?(?:</\2\s*>|$)|(</(?:${rawText})\s*>)`,
  'gi'
)
const startsLine = /(?<=[\r\n][ \t]*)/y
const endsLine = /[ \t]*(?:[\r\n]|$)/y

const none: never[] = []
/** Directives are known by their nodes, so a block has to give the same nodes each time. */
const known = new WeakMap<Nodes, {value: string; comments: HtmlComment[]}>()

/** The comments in an HTML block, other than one that starts the block. Those in code are left out. */
export function commentsInHtml(block: Nodes, source: Source | undefined): readonly HtmlComment[] {
  if (block.type !== 'html' || !block.value.includes('<!--', 4)) return none
  const {value} = block
  if (known.get(block)?.value !== value) known.set(block, {value, comments: find(block, source)})
  return known.get(block)?.comments ?? none
}

/** HTML without the elements that hold code, and without the whole comments that `drops` picks. */
export function withoutCode(html: string, drops: (comment: Html) => boolean): string {
  return html.replace(tokens, (value, closer) =>
    value[1] !== '!' || (closer && drops({type: 'html', value})) ? '' : value
  )
}

/** Take some comments out of an HTML block, with their lines: a blank line would end the block. */
export function dropFromHtml(block: Nodes, nodes: ReadonlySet<Nodes>, source: Source): void {
  if (block.type !== 'html') return
  let [kept, from] = ['', 0]
  for (const {node, start, end} of commentsInHtml(block, source)) {
    if (!nodes.has(node)) continue
    kept += block.value.slice(from, start).trimEnd()
    from = end
  }
  block.value = kept + block.value.slice(from)
}

function find(block: Html, source: Source | undefined): HtmlComment[] {
  const {value} = block
  const first = value.search(/\S/)
  let spans: {start: number; end: number}[] = []
  for (const {0: token, 1: closer, 3: strayEnd, index} of value.matchAll(tokens)) {
    if (strayEnd) spans = []
    else if (closer && index > first) spans.push({start: index, end: index + token.length})
  }
  let textEnd = value.length
  for (const {start, end} of spans.toReversed()) {
    if (end > textEnd || value.slice(end, textEnd).trim()) break
    textEnd = start
  }
  const pointAt = pointFinder(block, source)
  return spans.flatMap(({start, end}) => {
    const [from, to] = [pointAt(start), pointAt(end)]
    if (source && from && spanAt(source.ranges, from.offset ?? -1)?.kind === 'code') return []
    startsLine.lastIndex = start
    endsLine.lastIndex = end
    const position = from && to && {start: from, end: to}
    return {
      node: {type: 'html', value: value.slice(start, end), position},
      start,
      end,
      isAlone: startsLine.test(value) && endsLine.test(value),
      isLast: start >= textEnd
    }
  })
}

/** Gives the place in the document of an index into a block's value. The indexes must not go down. */
function pointFinder(
  block: Html,
  source: Source | undefined
): (index: number) => Point | undefined {
  const {value, position} = block
  const original = source?.find(block)
  const typed = original ? original.source.text.slice(original.start, original.end) : value
  const endsIn = (text: string): number[] =>
    Array.from(text.matchAll(/\r\n?|\n|$/g), ({index}) => index)
  const [valueEnds, typedEnds] = [endsIn(value), endsIn(typed)]
  let line = 0
  return (index) => {
    if (!position) return
    while ((valueEnds[line] ?? index) < index) line++
    // In a quote or a list, a typed line has a prefix that the value lacks. So count from the line's end.
    const at = (typedEnds[line] ?? typed.length) - ((valueEnds[line] ?? index) - index)
    const above = typedEnds[line - 1]
    const column =
      above === undefined
        ? position.start.column + at
        : at - above - Number(typed.startsWith('\r\n', above))
    return {line: position.start.line + line, column, offset: (position.start.offset ?? 0) + at}
  }
}
