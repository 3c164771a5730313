// The snippets of pymdownx. A `;` in front of a marker or a path turns it off.
import {blank, type Include} from '../../includes.ts'

/** `a.py:4:6`, `a.py:1:2,5:6` or `a.py:section`. */
const part = String.raw`(?<part>:[\w:,-]*)?`

const blockMarker = /^[ \t]*-+8<-+\r?$/

/** The lines between two markers that stand alone. */
function linesOfBlocks(text: string): string {
  if (!text.includes('-8<-')) return ''
  let isInBlock = false
  return text.replace(/[^\n]+/g, (line) => {
    const isMarker = blockMarker.test(line)
    if (isMarker) isInBlock = !isInBlock
    return isInBlock && !isMarker && !line.includes('-8<-') ? line : blank(line)
  })
}

const snippet = {
  countsFrom: 'include folders',
  brings: 'text',
  mayBeExample: true,
  takes: /^[^:"';]+$/
} as const

export const includes: Include[] = [
  {
    ...snippet,
    pattern: new RegExp(
      String.raw`^[ \t]*-+8<-+[ \t]+(["'])(?<path>[^\n"':;]+)(?!://)${part}\1\r?$`,
      'dgm'
    )
  },
  {
    ...snippet,
    mask: linesOfBlocks,
    pattern: new RegExp(
      String.raw`^[ \t]*(?<path>[^\s:;](?:[^\r\n:]*[^\s:])?)${part}[ \t\r]*$`,
      'dgm'
    )
  }
]
