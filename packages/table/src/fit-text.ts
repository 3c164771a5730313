import {displayWidth} from './display-width.ts'

export type Overflow = 'wrap' | 'truncateEnd' | 'truncateStart'

let segmenter: Intl.Segmenter | undefined

function graphemes(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.split('')
  segmenter ??= new Intl.Segmenter('en')
  return Array.from(segmenter.segment(text), ({segment}) => segment)
}

/** How many of the graphemes fit in `width` columns. */
function fitting(parts: readonly string[], width: number): number {
  let left = width
  const end = parts.findIndex((part) => {
    left -= displayWidth(part)
    return left < 0
  })
  return end === -1 ? parts.length : end
}

/** Cut one line to `width` columns, the marker included. */
export function truncate(line: string, width: number, side: Overflow, ellipsis: string): string {
  if (displayWidth(line) <= width) return line
  const marker = displayWidth(ellipsis) <= width ? ellipsis : ''
  const room = width - displayWidth(marker)
  const parts = graphemes(line)
  if (side === 'truncateEnd') return parts.slice(0, fitting(parts, room)).join('') + marker
  return marker + parts.slice(parts.length - fitting(parts.toReversed(), room)).join('')
}

/** Break one line at spaces, and inside a word that is too long on its own. */
export function wrap(line: string, width: number): string[] {
  if (displayWidth(line) <= width) return [line]
  const lines: string[] = []
  let current = ''
  let used = 0
  const add = (space: string, text: string, size: number): void => {
    const breaks = current !== '' && used + space.length + size > width
    if (breaks) lines.push(current)
    const isFirst = breaks || space.length + size > width
    current = isFirst ? text : current + space + text
    used = isFirst ? size : used + space.length + size
  }
  for (const [, space = '', word = ''] of line.matchAll(/( *)([^ ]+)/g)) {
    const size = displayWidth(word)
    if (size <= width) add(space, word, size)
    else
      for (const [i, part] of graphemes(word).entries())
        add(i ? '' : space, part, displayWidth(part))
  }
  return [...lines, current]
}

/** Make control characters visible, so that data cannot drive a terminal. Tabs and newlines stay. */
export function showControls(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]/gu, (control) => {
    const code = control.charCodeAt(0)
    return code < 0x20
      ? String.fromCharCode(0x2400 + code)
      : code === 0x7f
        ? '␡'
        : `\\x${code.toString(16)}`
  })
}
