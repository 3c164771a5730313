// Which rows each subtotal covers, as the typed numbers show it.
import {type Choice, chooseSpans} from './choose-spans.ts'
import {between, type Layout, type Sums, withSums} from './layout.ts'
import {groupOf, runsAfter} from './possible-spans.ts'
import type {Span} from './rows.ts'

export interface Covers {
  spans: Map<number, Span>
  /** What is unclear about a subtotal. */
  problems: Map<number, string>
  /** All subtotals and the total have the right numbers. */
  isRight: boolean
}

export function coverSubtotals(layout: Layout): Covers {
  const table = withSums(layout)
  const {columns, summed, sumIn} = table
  const [best, ...rivals] = chooseSpans(table)
  const covers: Covers = {spans: new Map(), problems: new Map(), isRight: table.isTotalRight}
  for (const [index, line] of table.order.entries()) {
    const span = best.spans[index]
    const isRight = span !== undefined && table.fits(line, span)
    covers.isRight &&= isRight
    if (!span) {
      covers.problems.set(line, 'there are no items for it to cover')
      continue
    }
    covers.spans.set(line, span)
    const differs = ({spans: {[index]: other = span}}: Choice): boolean =>
      summed.length < columns.length
        ? other !== span && !(isRight && table.fits(line, other))
        : summed.some((column) => sumIn(column, other) !== sumIn(column, span))
    const problem =
      (isRight ? undefined : misfitOf(table, index, span, best.gaps)) ??
      (rivals.some(differs)
        ? 'it may cover its own group or more rows, and no typed total shows which'
        : undefined)
    if (problem) covers.problems.set(line, problem)
  }
  return covers
}

/** What speaks against correcting a subtotal that is not the sum of its span. */
function misfitOf(table: Sums, index: number, span: Span, gaps: bigint[]): string | undefined {
  const {order, summed, total, height, edge, areAbove, sumIn, fits, fitsIn} = table
  if (total !== undefined && gaps.every((gap) => gap === 0n)) return
  const line = order[index] as number
  const explainsTotal = (other: Span): boolean =>
    summed.some(
      (column, at) => gaps[at] !== 0n && gaps[at] === sumIn(column, span) - sumIn(column, other)
    )
  const isCoveredPart = (part: Span): boolean =>
    explainsTotal(part) ||
    summed.some((column, at) => gaps[at] !== 0n && fitsIn(column, line, part))
  if (explainsTotal({from: 0, to: 0}) || groupOf(table, index).parts.some(isCoveredPart))
    return 'the total shows that it does not cover all the rows of its group'
  const isCoveredRun = (run: Span): boolean =>
    total === undefined ? fits(line, run) : explainsTotal(run)
  if (
    fits(line, between(line, order[index + 1] ?? height - 1 - edge)) ||
    runsAfter(table, line).slice(1).some(isCoveredRun)
  )
    return `it seems to be the sum of the rows ${areAbove ? 'above' : 'under'} it, and not of its group`
}
