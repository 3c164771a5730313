import {diffArrays} from 'diff/lib/diff/array.js'

/** A diff is quadratic in the edits. With more than these, the text has been rewritten. */
const maxEditLength = 1000

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+|./gsu) ?? []
const isLowSurrogate = (unit: string | undefined): boolean => /[\uDC00-\uDFFF]/.test(unit ?? '')

/** For each code unit of `now`: its index in `old`, or -1 if it is new. */
export function matchText(old: string, now: string): Int32Array {
  const origins = new Int32Array(now.length).fill(-1)
  const match = (from: number, to: number, length: number): void => {
    for (let index = 0; index < length; index++) origins[to + index] = from + index
  }
  const most = Math.min(old.length, now.length)
  let head = 0
  let tail = 0
  while (head < most && old[head] === now[head]) head++
  if (head > 0 && isLowSurrogate(old[head])) head--
  while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++
  if (tail > 0 && isLowSurrogate(old.at(-tail))) tail--
  match(0, 0, head)
  match(old.length - tail, now.length - tail, tail)

  const middle = (text: string): string[] => wordsOf(text.slice(head, text.length - tail))
  let from = head
  let to = head
  for (const {added, removed, value} of diffArrays(middle(old), middle(now), {maxEditLength}) ??
    []) {
    const {length} = value.join('')
    if (!added && !removed) match(from, to, length)
    if (!added) from += length
    if (!removed) to += length
  }
  return origins
}
