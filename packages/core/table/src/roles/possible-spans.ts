// The rows that a subtotal might cover.
import {between, type Sums} from './layout.ts'
import {linesIn} from './number-column.ts'
import type {Span} from './rows.ts'

/** The items between a subtotal and the one before it. */
export function groupOf(
  {order, step, edge, isItem, isHeading}: Sums,
  index: number
): {
  /** All of them, and those under each of the nearest headings. It is empty if there are none. */
  whole: Span[]
  /** The spans that leave out the first items. */
  parts: Span[]
} {
  const [line, bound] = [order[index] as number, order[index - 1] ?? edge]
  const [headed, parts]: [Span[], Span[]] = [[], []]
  let [hasItems, heading] = [false, undefined as number | undefined]
  for (let at = line + step; at !== bound; at += step) {
    if (isItem(at) && !isHeading(at)) {
      if (heading !== undefined) headed.push(between(line, heading))
      if (hasItems) parts.push(between(line, at))
      ;[hasItems, heading] = [true, undefined]
    } else if (hasItems && isItem(at)) heading ??= at
  }
  return {whole: hasItems ? [between(line, bound), ...headed.slice(0, 3)] : [], parts}
}

/** The runs of items that start on the other side of a named subtotal, from the shortest on. */
export function runsAfter({height, step, isItem, isNamed}: Sums, line: number): Span[] {
  const runs: Span[] = []
  const isInside = (at: number): boolean => at >= 0 && at < height && isItem(at)
  for (let at = line - step; isNamed(line) && isInside(at) && runs.length < 100; at -= step)
    runs.push(between(line, at - step))
  return runs
}

/** The likeliest first: its own items, all the rows before it, and the groups back to each earlier subtotal. */
export function possibleSpans(table: Sums, index: number): Span[] {
  const {order, edge, columns, summed, areAbove, isIndented} = table
  const line = order[index] as number
  const fits = (span: Span): boolean => table.fits(line, span)
  const {whole, parts} = groupOf(table, index)
  const after = runsAfter(table, line)
  const children = after.findLast(
    (span) => !areAbove && linesIn(span, (at) => !isIndented(at)).length === 0
  )
  const own = children ? [children, ...whole] : whole
  const all = index > 0 ? [between(line, edge)] : []
  if (!columns.some((column) => column.isFilled(line)))
    return own.length > 0 || index === 0 ? own.slice(0, 1) : [outerGroup(table, index)]

  const isRunning = !areAbove || whole.length === 0
  const right = own.find(fits)
  if (right) return isRunning && summed.length === columns.length ? [right, ...all] : [right]
  const nested = order
    .slice(Math.max(0, index - 30), Math.max(0, index - 1))
    .map((at) => between(line, at))
    .reverse()
  const wider = [...all, ...nested]
  const part =
    table.isTotalRight &&
    !wider.some(fits) &&
    [...parts.slice(0, 100), ...after.slice(1)].find(fits)
  return part ? [part] : [...own, ...(isRunning ? wider : wider.filter(fits))]
}

/** An empty subtotal without items of its own covers the groups since the last such subtotal. */
function outerGroup(table: Sums, index: number): Span {
  const {order, edge} = table
  let last = index - 1
  while (last >= 0 && groupOf(table, last).whole.length > 0) last--
  return between(order[index] as number, last === index - 1 ? edge : (order[last] ?? edge))
}
