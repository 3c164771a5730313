// Shapes that GitHub's parser, remark-parse and satteri do not all read alike. What is a list to one
// may be code to another, so the lists and tables around such a shape stay as typed.
import {type Span, withLineFeeds} from './spans.ts'

/** A line, as the marks of quotes, items and footnotes that start it, and the rest. */
interface Line {
  lead: string
  rest: string
}

interface Shape {
  /** It matches in each line that may have the shape. It is searched for in many documents, so keep it simple. */
  sign: RegExp
  /** `near(1)` is the line below. */
  test(line: Line, near: (distance: number) => Line | undefined): boolean
}

const isDashes = (line: Line | undefined): boolean =>
  /^[-:| \t]*$/.test(line?.rest ?? '?') && /\|/.test(line?.rest ?? '')
const hasLabel = (lead: string): boolean => lead.includes('[^')
const endsInMarker = (lead: string): boolean => /[-+*.)][ \t>]+$/.test(lead.slice(-20))

/** The first line below that has text or marks on it. Few blank ones are passed. */
function nextFilled(near: Parameters<Shape['test']>[1]): Line | undefined {
  return [1, 2, 3, 4].map(near).find((line) => line?.rest || /[^\s>]/.test(line?.lead ?? ''))
}

/** By the name that docs/limits.md uses. */
export const disputedShapes: Record<string, Shape> = {
  'A block under an empty task box': {
    sign: /\[[ xX]\][ \t]+$/gm,
    test({lead, rest}, near) {
      const below = nextFilled(near)
      const isSibling =
        below?.lead.replace(/\d/g, '0').length === lead.length && endsInMarker(below.lead)
      return endsInMarker(lead) && rest.trim().length === 3 && Boolean(below?.lead) && !isSibling
    }
  },
  'A table behind a task box': {
    sign: /\[[ xX]\][ \t]/g,
    test: ({lead, rest}, near) => endsInMarker(lead) && /^\[.\]/.test(rest) && isDashes(near(1))
  },
  'A table straight under another in a quote, list or footnote': {
    sign: /\n[ \t>]{0,100}[|:]? ?:?-[-: \t]{0,500}\|/g,
    test(_, near) {
      const [above, header] = [near(-1), near(0)]
      if (!above?.rest.includes('|') || !header || !isDashes(near(1))) return false
      const quotes = ({lead}: Line): number => lead.split('>').length
      const width = ({lead}: Line): number => lead.replaceAll('\t', '    ').length
      return quotes(header) < quotes(above) || width(header) < width(above)
    }
  },
  'A number other than 1 behind a marker, straight under text': {
    sign: /[-+*.)][ \t>]{1,20}\d{1,9}[.)][ \t]/g,
    test({lead}, near) {
      const above = near(-1)
      const indentOf = (typed: string): number => typed.search(/[^\s>]/)
      const isNextItem = indentOf(above?.lead ?? '') >= indentOf(lead)
      return /[-+*.)][ \t>]+(?!1[.)])\d+[.)]/.test(lead) && Boolean(above?.rest) && !isNextItem
    }
  },
  'A row that is one pipe': {
    sign: /\|(?<=^[ \t>]{0,100}\|)[ \t]*$/gm,
    test: (_, near) => Boolean(near(1)?.rest)
  },
  'A footnote that goes on in a quote': {
    sign: /\[\^/g,
    test: ({lead}) => hasLabel(lead.slice(lead.indexOf('>'))) && lead.includes('>')
  },
  'A footnote that is indented, or in a footnote': {
    sign: /\[\^/g,
    test: ({lead}) => /^(?: {4}|\t).*\[\^|\[\^.*\[\^/.test(lead)
  },
  'A list with tabs behind the label of a footnote': {
    sign: /\[\^/g,
    test: ({lead}) => /\]:.*[-*+>.)] *\t/.test(lead)
  },
  'A table that is indented with both tabs and spaces': {
    sign: /\t[ \t>]{0,100}[-:|]/g,
    test: (line, near) =>
      isDashes(line) &&
      [line, near(-1)].some((neighbour) => /[ >]\t|\t[ >]/.test(neighbour?.lead ?? ''))
  }
}

const leadPattern = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^[^\]\s]{0,200}\]:){0,200}/

/** The names of the shapes that a text has, with the offset of each. Its lines end in `\n`. */
function findDisputed(text: string): {name: string; offset: number}[] {
  const startOf = (offset: number): number =>
    offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0
  const endOf = (offset: number): number => text.indexOf('\n', offset) + 1 || text.length + 1
  const lineAt = (from: number, distance: number): Line | undefined => {
    let start = from
    for (let step = 0; step < Math.abs(distance); step++) {
      if (distance < 0 ? start === 0 : start > text.length) return
      start = distance < 0 ? startOf(start - 1) : endOf(start)
    }
    const line = text.slice(start, endOf(start) - 1)
    const lead = leadPattern.exec(line)?.[0] ?? ''
    return {lead, rest: line.slice(lead.length)}
  }

  const found: {name: string; offset: number}[] = []
  for (const [name, {sign, test}] of Object.entries(disputedShapes)) {
    sign.lastIndex = 0
    for (let match = sign.exec(text); match; match = sign.exec(text)) {
      const offset = startOf(match.index)
      const near = (distance: number): Line | undefined => lineAt(offset, distance)
      if (test(near(0) as Line, near)) found.push({name, offset})
      sign.lastIndex = endOf(match.index)
    }
  }
  return found
}

/** Where no container goes on: at a line that has a blank one above it, and starts with plain text. */
const freshStart = /\n[ \t]*\n(?=[^\s>])(?![-+*][ \t\n]|\d+[.)][ \t\n]|\[\^)/g

/** The stretches of a text that hold a disputed shape, in order. */
export function disputedSpans(typed: string): Span[] {
  const text = withLineFeeds(typed)
  const offsets = findDisputed(text)
    .map(({offset}) => offset)
    .sort((a, b) => a - b)
  if (offsets.length === 0) return []
  const ends = Array.from(text.matchAll(freshStart), ({0: gap, index}) => index + gap.length)
  const spans: Span[] = []
  let next = 0
  for (const [index, end] of [...ends, text.length].entries()) {
    if ((offsets[next] ?? end) >= end) continue
    spans.push({start: ends[index - 1] ?? 0, end})
    while ((offsets[next] ?? end) < end) next++
  }
  return spans
}
