import type {Original} from './snapshot.ts'
import {columnWidth, type Layer, stripPrefix} from './strip-prefix.ts'

/** The text that belongs to a node. Parsers disagree at the edges, and this evens that out. */
export interface Extent {
  readonly start: number
  readonly end: number
  /** Columns of the node's own indentation, after the prefixes of its containers. */
  readonly indent: number
}

export function extentOf(original: Original): Extent {
  original.extent ??= measure(original)
  return original.extent
}

function measure(original: Original): Extent {
  const {parent, source, type} = original
  if (!parent) return {start: 0, end: source.text.length, indent: 0}
  if (type === 'tableCell' || parent.holdsPhrasing) return measureInline(original, parent)
  const start = blockStart(original, parent)
  const extent = {start, end: blockEnd(original), indent: indentAt(original, start)}
  return type === 'table' ? widenTable(original, extent) : extent
}

function measureInline({start, end, index, source}: Original, parent: Original): Extent {
  const next = parent.children[index + 1]?.start ?? -1
  // A node that ends a line takes the prefix of the next line with it.
  return {start, end: next > end && isEol(source.text[end - 1]) ? next : end, indent: 0}
}

function blockStart(original: Original, parent: Original): number {
  const {type, start, index} = original
  // The box in `- [x] *a*` belongs to the item, and the definition in `[a]: b\nc\n=` to itself.
  const isTask = type === 'paragraph' && index === 0 && typeof parent.fields.checked === 'boolean'
  const overlaps = type === 'heading' && start <= (parent.children[index - 1]?.start ?? -1)
  const first = isTask || overlaps ? (original.children[0]?.start ?? -1) : -1
  return first >= 0 ? first : start
}

/** The end of the last line that has something of the block on it. */
function blockEnd(original: Original): number {
  const {text} = original.source
  const isIndented = original.type === 'list' || indents(original)
  const last = isIndented && original.children.at(-1)
  if (last && last.start >= 0) return extentOf(last).end
  const blank = isIndented ? ' \t\r\n>' : ' \t\r\n'
  let end = original.type === 'blockquote' ? quoteEnd(original) : ownEnd(original)
  while (end > original.start + 1 && blank.includes(text.charAt(end - 1))) end--
  let next = end
  while (text[next] === ' ' || text[next] === '\t') next++
  return next === text.length || isEol(text[next]) ? next : end
}

/**
 * A parser can let a block run on over the marker of the next one: remark the empty item in
 * `[^a]: *\n    * b`, and satteri the quote in `-  > > a\n  >`.
 */
function ownEnd(original: Original): number {
  const {start, end, source} = original
  let next: Original | undefined
  for (let outer: Original | undefined = original; outer && !next; outer = outer.parent)
    next = outer.parent?.children[outer.index + 1]
  const cut =
    next && next.start > start && next.start < end ? lineStart(source.text, next.start) : end
  return cut > start ? cut : end
}

/** A parser can let a quote run on over an empty line of the quote around it: `> - > a\n> \n> b`. */
function quoteEnd(quote: Original): number {
  const {text} = quote.source
  let depth = 0
  for (let outer: Original | undefined = quote; outer; outer = outer.parent)
    depth += Number(outer.type === 'blockquote')
  let end = ownEnd(quote)
  for (
    let from = lineStart(text, end);
    depth > 1 && from > quote.start;
    from = lineStart(text, end)
  ) {
    const line = text.slice(from, end)
    if (/[^ \t>]/.test(line) || line.split('>').length > depth) break
    end = from - 1
  }
  return end
}

function indentAt(original: Original, start: number): number {
  const {text} = original.source
  const from = lineStart(text, start)
  const head = text.slice(from, start)
  const container = containerOf(original)
  if (!head) return 0
  if (container && container.start >= from) {
    if (container.type !== 'blockquote' || !/>[ \t]*$/.test(head)) return 0
    return Math.max(0, columnWidth(head) - columnWidth(text.slice(from, container.start)) - 2)
  }
  const {column} = stripPrefix(head, layersOf(container), 0)
  return /^[ \t>]*$/.test(head) ? columnWidth(head) - column : 0
}

/** A table is as far indented as its leftmost row, as in `  a | b\n--- | ---`. */
function widenTable(original: Original, extent: Extent): Extent {
  if (extent.indent === 0) return extent
  const {text} = original.source
  const layers = layersOf(containerOf(original))
  const lines = text.slice(extent.start, extent.end).split(/\r\n?|\n/)
  let least = extent.indent
  for (const line of lines.slice(1).filter((row) => row.includes('|'))) {
    const rowIndent = stripPrefix(line, layers, least).column - stripPrefix(line, layers, 0).column
    least = Math.min(least, rowIndent)
  }
  let {start, indent} = extent
  for (; indent > least && text[start - 1] === ' '; indent--) start--
  return {start, end: extent.end, indent}
}

/** satteri's definitions are indented as items are. */
const hasMarker = (type: string): boolean => type === 'listItem' || type === 'descriptionDetails'

function indents({type}: Original): boolean {
  return hasMarker(type) || type === 'footnoteDefinition' || type === 'admonition'
}

/** Whether the lines in this node start with a prefix of its own. */
export function isContainer(original: Original): boolean {
  return original.type === 'blockquote' || indents(original)
}

export function containerOf(original: Original): Original | undefined {
  let parent = original.parent
  while (parent && !isContainer(parent)) parent = parent.parent
  return parent
}

/** What a container and those around it take from the start of a line, outermost first. */
export function layersOf(container: Original | undefined): Layer[] {
  if (!container) return []
  if (container.layers) return container.layers
  const indent = indentAt(container, container.start)
  const quote = container.type === 'blockquote'
  const width =
    container.type === 'footnoteDefinition'
      ? 4
      : indent + (hasMarker(container.type) ? markerWidth(container) : 4)
  container.layers = [...layersOf(containerOf(container)), {quote, width: quote ? indent : width}]
  return container.layers
}

/** Columns from an item's marker to its content. */
function markerWidth({source: {text}, start}: Original): number {
  const pattern = /(\d*.)([ \t]*)([^\r\n]?)/y
  pattern.lastIndex = start
  const [, marker = '', space = '', content] = pattern.exec(text) ?? []
  const head = text.slice(lineStart(text, start), start) + marker
  const gap = columnWidth(head + space) - columnWidth(head)
  // More than four spaces start indented code, which MDX does not have.
  return marker.length + (content && gap <= 4 ? gap : 1)
}

function isEol(character: string | undefined): boolean {
  return character === '\n' || character === '\r'
}

export function lineStart(text: string, offset: number): number {
  let start = offset
  while (start > 0 && !isEol(text[start - 1])) start--
  return start
}

/** Whether a block is on a line of its own, not behind its parent's marker or a sibling. */
export function startsLine(original: Original): boolean {
  const {parent, source} = original
  const {start} = extentOf(original)
  const from = lineStart(source.text, start)
  const isBehindParent = parent?.parent !== undefined && parent.start >= from
  return !isBehindParent && /^[ \t>]*$/.test(source.text.slice(from, start))
}

/** Whether `right` came straight after `left`. Items of neighbouring lists count too. */
export function follows(left: Original, right: Original): boolean {
  if (left.parent === right.parent) return left.index + 1 === right.index
  return (
    left.type === 'listItem' &&
    right.type === 'listItem' &&
    right.index === 0 &&
    left.parent?.children.at(-1) === left &&
    right.parent !== undefined &&
    follows(left.parent, right.parent)
  )
}

/** -1 for blocks on one line, which JSX allows. */
export function blankLinesBetween(left: Original, right: Original): number {
  const gap = left.source.text.slice(extentOf(left).end, extentOf(right).start)
  if (gap === '\n\n' || gap === '\n') return gap.length - 1
  return (gap.match(/\r\n?|\n/g)?.length ?? 0) - 1
}
