// Syntax that rests on the columns of its lines: Pandoc's other tables, and definitions.
import {codeRange, type Opener} from './range.ts'
import {blankLine, fenceLine, type Scan} from './scan.ts'

const grid = /\+(?:[-=:]+\+)+[ \t]*(?:\n[ \t>]*(?:\||\+[-=: ]*[-=:]).*[|+][ \t]*(?![^\n])){2,}/y

export const gridTable: Opener = {
  sign: /\+[-=:][-=]/,
  find(scan, start) {
    const table = scan.startsLine(start) && scan.matchAt(grid, start)?.[0]
    return table ? codeRange(start, start + table.length) : undefined
  }
}

const columnDashes = /^[ \t>]*(?=.*--)-+(?: +-+)+[ \t]*$/
const dashes = /^[ \t>]*--[- ]*$/
const lastDashes = /^[ \t>]*--[- ]*(?=\n[ \t>]*$|(?![\s\S]))/gm

/**
 * A simple table ends at a blank line. A multiline one starts and ends with a line of dashes:
 *
 *     -----------
 *     Sign  Means
 *     ----- -----
 *     +     adds
 *
 *     *     times
 *     -----------
 */
export const dashedTable: Opener = {
  sign: /-- +-|- +--/,
  find(scan, offset) {
    const line = scan.lineAt(offset)
    if (offset - line.start > 500 || !columnDashes.test(line.text)) return
    const end = scan.paragraphEnd(offset)
    // With nothing under them, the dashes are a thematic break.
    if (end <= line.end || line.end === scan.text.length) return
    const first = firstLineOfParagraph(scan, line.start)
    // So is `- ---` with no header, and the items under it have to stay items.
    if (first === line.start && /^[ \t>]*- /.test(line.text)) return
    const last = dashes.test(scan.lineAt(first).text) && scan.next(lastDashes, line.end)
    const isMultiline = last && !scan.has(fenceLine, offset, last.start)
    return codeRange(first, isMultiline ? last.end : end)
  }
}

/** A header has few lines, so the search is short. */
function firstLineOfParagraph(scan: Scan, lineStart: number): number {
  let start = lineStart
  for (let count = 0; count < 10 && start > 0 && !(count && isDashes(start)); count++) {
    const above = scan.lineAt(start - 1)
    if (/^[ \t>]*(#.*)?$/.test(above.text)) return start
    start = above.start
  }
  return start

  function isDashes(offset: number): boolean {
    return dashes.test(scan.lineAt(offset).text)
  }
}

const blockBehindColon =
  /\n([ \t>]*)[:~][ \t]+(?:[-+*][ \t]|\d+[.)][ \t]|>|```|~~~|(?=.*\|).*\n[ \t>|:]*-[- \t|:]*(?![^\n]))/y

/** In `: * nut` above `  * bolt`, CommonMark sees only the second item. */
export const definitionBlock: Opener = {
  sign: /\n[ \t>]*[:~][ \t]/,
  find(scan, start) {
    const lead = scan.matchAt(blockBehindColon, start)?.[1]
    if (lead === undefined) return
    // The definition goes on for as long as the text after a blank line is indented under it.
    let end = start
    for (let blank = scan.next(blankLine, start + 1); ; blank = scan.next(blankLine, blank.end)) {
      if (!blank) return {start: start + 1 + lead.length, end: scan.text.length, kind: 'opaque'}
      end = blank.start
      const below = scan.lineAt(Math.min(blank.end + 1, scan.text.length)).text
      const indent = /^[ \t>]*/.exec(below)?.[0] ?? ''
      const goesOn = indent === below || indent.replaceAll('\t', '    ').length >= lead.length + 2
      if (!goesOn) return {start: start + 1 + lead.length, end, kind: 'opaque'}
    }
  }
}
