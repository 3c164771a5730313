// Formulas. A line such as `+ b` in one is no list item.
import {type Span, spanAt} from '../source/spans.ts'
import {codeRange, type Opener, type Range} from './range.ts'
import {blankLine, fenceLine, type Scan} from './scan.ts'

const dollars = /(?<![\\$])\$+/g
const doubleDollars = /(?<![\\$])\${2,}/g
const dollarRun = /\$+/y

export const dollarMath: Opener = {
  sign: /\$+/,
  find(scan, start) {
    if (scan.text[start - 1] === '\\') return
    const {length} = scan.matchAt(dollarRun, start)?.[0] ?? ''
    return length === 1 ? inlineMath(scan, start) : displayMath(scan, {start, end: start + length})
  }
}

/** As Pandoc and GitHub read it: in `$5 or $9` and in `$HOME, $PATH` the second `$` closes nothing. */
function inlineMath(scan: Scan, start: number): Range | undefined {
  const {text} = scan
  if (/\w/.test(text.charAt(start - 1)) || /[\s),.]/.test(text.charAt(start + 1))) return
  const closer = scan.next(dollars, start + 1)
  const closes =
    closer &&
    closer.end - closer.start === 1 &&
    /[^\s(]/.test(text.charAt(closer.start - 1)) &&
    !/[\w{(]/.test(text.charAt(closer.end)) &&
    isInOneParagraph(scan, start, closer)
  return closes ? codeRange(start, closer.end) : undefined
}

function displayMath(scan: Scan, opener: Span): Range | undefined {
  const closer = scan.next(doubleDollars, opener.end)
  const isBlock = scan.startsLine(opener.start)
  const closes =
    closer &&
    closer.end - closer.start === opener.end - opener.start &&
    !arePriceRatings(scan, opener, closer) &&
    (isInOneParagraph(scan, opener.start, closer) ||
      ((isBlock || scan.endsLine(opener.end)) && closesBlock(scan, opener, closer)))
  if (closes) return codeRange(opener.start, closer.end)
  // A parser takes all after such an opener for math. As a range of its own, it is hidden from it.
  return isBlock ? codeRange(opener.start, opener.end) : undefined
}

/** Whether a `$$` that comes after a blank line is no opener of the next formula. */
function closesBlock(scan: Scan, opener: Span, closer: Span): boolean {
  if (!canReach(scan, opener.start, closer)) return false
  const {start} = scan.lineAt(closer.start)
  const isFirstInParagraph = scan.startsLine(closer.start) && isBlank(scan, start - 1)
  const after = scan.next(doubleDollars, closer.end)
  const opensNext = after && isInOneParagraph(scan, closer.start, after)
  if (isFirstInParagraph) return !opensNext && scan.startsLine(opener.start)
  return scan.startsLine(closer.start) || (!opensNext && scan.startsLine(opener.start))
}

const isBlank = (scan: Scan, offset: number): boolean => /^[ \t>]*$/.test(scan.lineAt(offset).text)

/** `* Diner: $$` above `* Bistro: $$`. */
function arePriceRatings(scan: Scan, opener: Span, closer: Span): boolean {
  const [first, last] = [opener, closer].map(({start}) => scan.lineAt(start))
  const marker = /^[ \t>]*[-+*] /.exec(first?.text ?? '')?.[0]
  return (
    first?.start !== last?.start &&
    marker !== undefined &&
    Boolean(last?.text.startsWith(marker)) &&
    /[\s(]/.test(scan.text.charAt(closer.start - 1))
  )
}

const closers = {'[': /\\\]/g, '(': /\\\)/g}
const closedInProse = /\\(?:\[(?!\s)[^[\]\n]{0,500}\]|\((?!\s)[^()\n]{0,500}\))/y
const mathSign = /[=^_<>]|\\[a-z]/gi

export const bracketMath: Opener = {
  sign: /\\[[(]/,
  find(scan, start) {
    const {text} = scan
    const closer = scan.next(closers[text[start + 1] as '[' | '('], start + 2)
    // `\[1]` and `\[sic\]` are brackets that were escaped.
    if (!closer || scan.matchAt(closedInProse, start)) return
    // Where Markdown takes one backslash away, authors write `\\[`.
    const startsLine = (offset: number): boolean =>
      scan.startsLine(text[offset - 1] === '\\' ? offset - 1 : offset)
    const standsAlone = startsLine(start) && scan.endsLine(start + 2) && scan.endsLine(closer.end)
    const looksLikeMath =
      /\s/.test(text.charAt(start + 2)) ||
      scan.has(mathSign, start, closer.start) ||
      !scan.has(proseWord, start, closer.start)
    const closes = standsAlone
      ? canReach(scan, start, closer)
      : looksLikeMath && isInOneParagraph(scan, start, closer)
    return closes ? codeRange(start, closer.end) : undefined
  }
}

const proseWord = /\p{L}{4,}/gu
const environments = /\\(?:begin|(?<closes>end))\{(?<name>[\w*]{1,40})\}/g

export const environment: Opener = {
  sign: /\\begin\{/,
  find(scan, start) {
    const end = scan.partnerEnd(environments, start)
    return end && canReach(scan, start, {start: end - 1, end}) ? codeRange(start, end) : undefined
  }
}

function isInOneParagraph(scan: Scan, start: number, closer: Span): boolean {
  if (closer.start <= scan.lineAt(start).end) return !scan.isInCodeSpan(closer.start)
  return !scan.has(blankLine, start, closer.start) && canReach(scan, start, closer)
}

/** No formula leaves its table row or its heading, holds a fence, or ends in code. */
function canReach(scan: Scan, start: number, closer: Span): boolean {
  const leaf = spanAt(scan.leaves, start)
  // To the parser, `$$` above `a` above `=` is a heading too.
  const endsWithLine = leaf?.type === 'lines' && /^[ \t>]*#|\|/.test(scan.lineAt(start).text)
  return (
    !endsWithLine && !scan.has(fenceLine, start, closer.start) && !scan.isInCodeSpan(closer.start)
  )
}
