// Fences that CommonMark does not know of.
import {type Span, spanAt} from '../source/spans.ts'
import {codeName, codeRange, type Opener} from './range.ts'
import {fenceLine, type Scan} from './scan.ts'

const colonOpening = /(:{3,})[ \t]*\{?[ \t]*[.=]?([\w-]*)/y
const colonClosing = /:(?<=^[ \t>]*:):{2,}(?=[ \t]*$)/gm

/** MyST's `:::{code-block}`, and `::: mermaid`. An admonition holds Markdown. */
export const colonFence: Opener = {
  sign: /:::+/,
  find(scan, start) {
    const [opening = '', colons = '', name = ''] = scan.matchAt(colonOpening, start) ?? []
    // In these, `*` marks a row and `-` a cell.
    const isListTable = /^(list|flat)-table$/.test(name)
    if (!(name === 'raw' || isListTable || codeName.test(name)) || !scan.startsLine(start)) return
    const from = start + opening.length
    const range = codeRange(start, scan.nextOfSize(colonClosing, from, colons.length)?.end)
    return range && isListTable ? {...range, kind: 'opaque'} : range
  }
}

const opening = /`{3,}(?!.*`)|~{3,}/y
const closings = {
  '`': /`(?<=^[ \t>]*`)`{2,}(?=[ \t]*$)/gm,
  '~': /~(?<=^[ \t>]*~)~{2,}(?=[ \t]*$)/gm
}

/** The fence that starts at an offset, up to its closer. */
const fenceAt: Opener['find'] = (scan, start) => {
  const fence = scan.startsLine(start) && scan.matchAt(opening, start)?.[0]
  if (!fence) return
  const closing = closings[fence[0] as '`' | '~']
  return codeRange(start, scan.nextOfSize(closing, start + fence.length, fence.length)?.end)
}

/** To CommonMark, HTML runs on to the next blank line. Other engines see a fence straight under it. */
export const fenceInHtml: Opener = {
  sign: /```+|~~~+/,
  find: (scan, start) =>
    spanAt(scan.leaves, start)?.type === 'html' ? fenceAt(scan, start) : undefined
}

/** The fences from an offset on, paired by their lines alone: for text whose tree is no help. */
export function looseFences(scan: Scan, from: number): Span[] {
  const fences: Span[] = []
  for (let line = scan.next(fenceLine, from); line; ) {
    const start = line.start + scan.lineAt(line.start).text.search(/[`~]/)
    const end = fenceAt(scan, start)?.end ?? line.end
    fences.push({start, end})
    line = scan.next(fenceLine, end)
  }
  return fences
}
