import type {Nodes} from 'mdast'

/** A stretch of a text, by offsets. `end` is not part of it. */
export interface Span {
  readonly start: number
  readonly end: number
}

export function spanOf({position}: Nodes): Span {
  return {start: position?.start.offset ?? -1, end: position?.end.offset ?? -1}
}

/** The index of the first span that ends after `offset`. The spans are in order and do not overlap. */
export function indexAfter(spans: readonly Span[], offset: number): number {
  let low = 0
  for (let high = spans.length; low < high; ) {
    const middle = (low + high) >> 1
    if ((spans[middle] as Span).end <= offset) low = middle + 1
    else high = middle
  }
  return low
}

/** The first of such spans that holds any character from `start` up to `end`. */
export function spanAt<Found extends Span>(
  spans: readonly Found[],
  start: number,
  end = start + 1
): Found | undefined {
  const span = spans[indexAfter(spans, start)]
  return span && span.start < end ? span : undefined
}

/** The text with `\n` as its only line ending, and all offsets as they were: CRLF becomes ` \n`. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replaceAll('\r\n', ' \n').replaceAll('\r', '\n') : text
}
