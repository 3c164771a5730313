import type {Overflow} from '../model/cell.ts'
import {styleCode} from './ansi.ts'
import type {FitSettings} from './options.ts'

export type Measure = (text: string) => number

let segmenter: Intl.Segmenter | undefined

/** Graphemes and style codes: the pieces that are never cut. */
function pieces(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.split('')
  segmenter ??= new Intl.Segmenter('en')
  const segments = (part: string): string[] =>
    Array.from(segmenter?.segment(part) ?? [], ({segment}) => segment)
  return text.split(styleCode).flatMap((part, index) => (index % 2 ? part : segments(part)))
}

/** The lines of a cell, each of `width` columns at most, unless one grapheme is wider. */
export function fitText(
  text: string,
  width: number | undefined,
  overflow: Overflow,
  settings: FitSettings,
  measure: Measure
): string[] {
  const {lineBreaks, ellipsis} = settings
  let lines = text.split(/\r\n?|\n/)
  if (lines.length > 1 && lineBreaks === 'strip')
    lines = [lines.flatMap((line) => line.trim() || []).join(' ')]
  if (lines.length > 1 && lineBreaks === 'truncate') lines = [lines[0] + ellipsis]
  if (width === undefined) return lines
  return lines.flatMap((line) => {
    if (measure(line) <= width) return line
    if (overflow === 'wrap') return wrap(line, width, settings.wrap === 'anywhere', measure)
    return truncate(line, width, overflow, measure(ellipsis) <= width ? ellipsis : '', measure)
  })
}

function truncate(
  line: string,
  width: number,
  side: Overflow,
  marker: string,
  measure: Measure
): string {
  const isEnd = side === 'truncateEnd'
  let room = width - measure(marker)
  const kept = (isEnd ? pieces(line) : pieces(line).reverse()).filter((piece) => {
    room -= measure(piece)
    return room >= 0 || piece.startsWith('\x1B')
  })
  return isEnd ? kept.join('') + marker : marker + kept.reverse().join('')
}

/** Break at spaces, and inside a word that is too long on its own. */
function wrap(line: string, width: number, anywhere: boolean, measure: Measure): string[] {
  const lines: string[] = []
  let current = ''
  let used = 0
  const add = (space: string, text: string, size: number): void => {
    const fits = used + space.length + size <= width || (size === 0 && !space)
    if (!fits && used > 0) {
      lines.push(current)
      current = ''
    }
    current += fits ? space + text : text
    used = fits ? used + space.length + size : size
  }
  for (const [, space = '', word = ''] of line.matchAll(/( *)([^ ]+)/g)) {
    const size = measure(word)
    if (size <= width && !anywhere) add(space, word, size)
    else
      for (const [index, piece] of pieces(word).entries())
        add(index ? '' : space, piece, measure(piece))
  }
  return [...lines, current]
}
