// A table added up before it was edited. So the spans to choose are those with which the fewest typed sums are off,
// where each sum counts the subtotals in it as they are typed.
import {between, type Sums} from './layout.ts'
import {linesIn, type NumberColumn} from './number-column.ts'
import {possibleSpans} from './possible-spans.ts'
import type {Span} from './rows.ts'

export interface Choice {
  /** For each subtotal of `order`. */
  spans: (Span | undefined)[]
  /** For each summed column: how far off the total is. */
  gaps: bigint[]
}

/** A choice for the subtotals so far. */
interface Step {
  span: Span | undefined
  before: Step | undefined
  /** The nearest subtotal that this one does not cover. */
  outside: Step | undefined
  /** For each summed column: by how much this subtotal and those outside it are out of date. */
  drifts: bigint[]
  misses: number
}

/** So many choices are kept from one subtotal to the next. */
const breadth = 24

/** The best choice, and those that are as good. */
export function chooseSpans(table: Sums): [Choice, ...Choice[]] {
  const {order, summed, total, height, edge, sumIn} = table
  const drifts = summed.map(() => 0n)
  const start: Step = {span: undefined, before: undefined, outside: undefined, drifts, misses: 0}
  let steps = [start]
  for (const [index, line] of order.entries()) {
    const kept = steps.sort((a, b) => a.misses - b.misses).slice(0, breadth)
    const ways = possibleSpans(table, index).map((span) => stepper(table, line, span, start))
    steps = kept.flatMap((before) => ways.flatMap((next) => next(before) ?? []))
    if (steps.length === 0)
      steps = kept.map((before) => ({...before, span: undefined, before, outside: before}))
  }

  // Only an item outside all groups can put the total alone out of date.
  const rest = between(order.at(-1) ?? edge, height - 1 - edge)
  const weight = linesIn(rest, table.isItem).length > 0 ? 1 : 2
  // An item under the total is newer than that.
  const counted = {from: 0, to: total && !table.areAbove ? total : height}
  const judged = steps.map((step) => {
    const gaps = summed.map((column, at) =>
      total === undefined || !column.hasNumber(total)
        ? 0n
        : (column.units[total] as bigint) - sumIn(column, counted) - (step.drifts[at] as bigint)
    )
    return {step, gaps, misses: step.misses + weight * gaps.filter((gap) => gap !== 0n).length}
  })
  const fewest = Math.min(...judged.map(({misses}) => misses))
  return judged
    .filter(({misses}) => misses === fewest)
    .map(({step, gaps}) => ({spans: spansOf(step), gaps})) as [Choice]
}

/** The function gives undefined where the span would cut through that of another subtotal. */
function stepper(
  {columns, summed, height, areAbove, sumIn, fitsIn}: Sums,
  line: number,
  span: Span,
  start: Step
): (before: Step) => Step | undefined {
  const coversAll = areAbove ? span.to === height : span.from === 0
  const isCovered = ({from, to}: Span): boolean => from >= span.from && to <= span.to
  const off = columns.filter((column) => column.isFilled(line) && !fitsIn(column, line, span))
  const own = summed.map((column) =>
    column.hasNumber(line) ? (column.units[line] as bigint) - sumIn(column, span) : undefined
  )
  return (before) => {
    let outside = coversAll ? start : before
    while (outside.outside && (!outside.span || isCovered(outside.span))) outside = outside.outside
    if (outside.span && cutsThrough(span, outside.span)) return
    const inner = summed.map(
      (_, at) => (before.drifts[at] as bigint) - (outside.drifts[at] as bigint)
    )
    const isMiss = (column: NumberColumn): boolean => {
      const at = summed.indexOf(column)
      return own[at] === undefined || own[at] !== inner[at]
    }
    return {
      ...{span, before, outside},
      drifts: summed.map(
        (_, at) => (outside.drifts[at] as bigint) + (own[at] ?? (inner[at] as bigint))
      ),
      misses: before.misses + off.filter(isMiss).length
    }
  }
}

/** Whether a span has one end of another, and not its other end. */
function cutsThrough({from, to}: Span, other: Span): boolean {
  return (
    (other.from < from && other.to > from && other.to <= to) ||
    (other.to > to && other.from < to && other.from >= from)
  )
}

function spansOf(last: Step): Choice['spans'] {
  const spans: Choice['spans'] = []
  for (let step = last; step.before; step = step.before) spans.push(step.span)
  return spans.reverse()
}
