import {findCodeSpans} from '../source/code-spans.ts'
import {indexAfter, type Span, spanAt} from '../source/spans.ts'
import type {Leaf} from './parsed-blocks.ts'

interface Line extends Span {
  readonly text: string
  codeSpans?: Span[]
}

/**
 * Searches in one text, whose lines end in `\n`. Each remembers what it found, so that a thousand
 * openers without a closer cost one look through the text, and not a thousand.
 */
export class Scan {
  readonly text: string
  readonly leaves: readonly Leaf[]
  readonly #matches = new Map<RegExp, Span[]>()
  readonly #longest = new Map<RegExp, number[]>()
  readonly #pairs = new Map<RegExp, Map<number, number>>()
  #lines: Line[] = []

  constructor(text: string, leaves: readonly Leaf[]) {
    this.text = text
    this.leaves = leaves
  }

  /** The match of a sticky pattern at an offset. */
  matchAt(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset
    return pattern.exec(this.text)
  }

  /** All matches of a global pattern. */
  all(pattern: RegExp): Span[] {
    let matches = this.#matches.get(pattern)
    if (!matches) {
      matches = Array.from(this.text.matchAll(pattern), ({0: {length}, index}) => ({
        start: index,
        end: index + length
      }))
      this.#matches.set(pattern, matches)
    }
    return matches
  }

  /** The first match that starts at `from` or later. */
  next(pattern: RegExp, from: number): Span | undefined {
    const matches = this.all(pattern)
    const index = indexAfter(matches, from)
    return matches[(matches[index]?.start ?? from) < from ? index + 1 : index]
  }

  /** Whether a match starts from `start` up to `end`. */
  has(pattern: RegExp, start: number, end: number): boolean {
    return (this.next(pattern, start)?.start ?? end) < end
  }

  /** The first match after `from` with `size` or more characters, as the closer of a fence needs. */
  nextOfSize(pattern: RegExp, from: number, size: number): Span | undefined {
    const matches = this.all(pattern)
    let longest = this.#longest.get(pattern)
    if (!longest) {
      let most = 0
      longest = matches
        .toReversed()
        .map(({start, end}) => (most = Math.max(most, end - start)))
        .reverse()
      this.#longest.set(pattern, longest)
    }
    for (let index = indexAfter(matches, from); (longest[index] ?? 0) >= size; index++) {
      const match = matches[index] as Span
      if (match.end - match.start >= size) return match
    }
  }

  /** The end of the tag that closes the one at `start`. `tags` has the groups `name` and `closes`. */
  partnerEnd(tags: RegExp, start: number): number | undefined {
    let pairs = this.#pairs.get(tags)
    if (!pairs) {
      pairs = new Map()
      const open = new Map<string, number[]>()
      for (const {0: tag, index, groups} of this.text.matchAll(tags)) {
        const name = groups?.name?.toLowerCase() ?? ''
        const starts = open.get(name) ?? []
        open.set(name, starts)
        if (groups?.closes) pairs.set(starts.pop() ?? -1, index + tag.length)
        else if (!this.isInCodeSpan(index)) starts.push(index)
      }
      this.#pairs.set(tags, pairs)
    }
    return pairs.get(start)
  }

  /** The line that holds an offset, without its line ending. */
  lineAt(offset: number): Line {
    const known = this.#lines.find(({start, end}) => start <= offset && offset <= end)
    if (known) return known
    const start = offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1
    const next = this.text.indexOf('\n', offset)
    const end = next === -1 ? this.text.length : next
    const line = {start, end, text: this.text.slice(start, end)}
    // Callers go back and forth between an opener's line and a few others.
    this.#lines = [line, ...this.#lines.slice(0, 3)]
    return line
  }

  isInCodeSpan(offset: number): boolean {
    const line = this.lineAt(offset)
    line.codeSpans ??= findCodeSpans(line.text).spans.map(([start, end]) => ({start, end}))
    return spanAt(line.codeSpans, offset - line.start) !== undefined
  }

  /** Whether only indentation, `>` and list markers come before an offset on its line. */
  startsLine(offset: number): boolean {
    const {start} = this.lineAt(offset)
    return offset - start < 200 && lineLead.test(this.text.slice(start, offset))
  }

  /** Whether only spaces come after an offset on its line. */
  endsLine(offset: number): boolean {
    return this.matchAt(restIsBlank, offset) !== null
  }

  /** Where the lines around an offset end: at the next blank one, or with the text. */
  paragraphEnd(offset: number): number {
    return this.next(blankLine, offset)?.start ?? this.text.length
  }
}

const lineLead = /^(?:[ \t>]|(?:[-+*]|\d+[.)])[ \t])*$/
const restIsBlank = /[ \t]*(?![^\n])/y

/** From the line ending before it. */
export const blankLine = /\n[ \t>]*(?![^\n])/g
export const fenceLine = /^[ \t>]*(?:(?:[-+*:]|\d+[.)])[ \t]+)?(?:`{3,}(?!.*`)|~{3})/gm
