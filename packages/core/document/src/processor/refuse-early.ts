import type {Point} from 'unist'
import type {VFileMessage} from 'vfile-message'
import {
  maxBlocks,
  maxCells,
  tooDeep,
  tooManyBlocks,
  tooManyCells,
  tooManyExpressions
} from '../source/limits.ts'

/** Far more than the limit on nesting allows, so no real document comes near. */
const levels = 2000
const containers = new RegExp(`^(?: {0,3}> ?|[ \\t]*(?:[-+*]|\\d+[.)])[ \\t]){${levels}}`, 'm')

/** Throw for what a parser would take many seconds over or, in MDX, crash the process on. */
export function refuseEarly(text: string, isMdx: boolean): void {
  const refusal = refusalOf(text, isMdx)
  if (refusal) throw refusal
}

export function refusalOf(text: string, isMdx: boolean): VFileMessage | undefined {
  const placeOf = (offset: number): Point => ({
    line: text.slice(0, offset).split('\n').length,
    column: 1
  })
  const deep =
    (hasLongLine(text) ? containers.exec(text)?.index : undefined) ??
    (isMdx ? deepBracket(text) : undefined)
  if (deep !== undefined) return tooDeep(placeOf(deep))
  const huge = text.length > maxCells ? hugeTable(text) : undefined
  if (huge !== undefined) return tooManyCells(placeOf(huge))
  const surplus = text.length > maxBlocks ? surplusBlock(text) : undefined
  if (surplus !== undefined) return tooManyBlocks(placeOf(surplus))
  const crowded = isMdx ? crowdedLine(text) : undefined
  if (crowded !== undefined) return tooManyExpressions(placeOf(crowded))
}

/** Whether `refuseEarly` throws for this Markdown. */
export function isRefusedEarly(text: string): boolean {
  return refusalOf(text, false) !== undefined
}

/** A row of dashes with far too many pipes under it, and no blank line among them. */
function hugeTable(text: string): number | undefined {
  const dashes = /^[ \t>|:]*-[- \t|:]*$/gm
  const blank = /\n[ \t>\r]*\n|$/g
  for (let match = dashes.exec(text); match; match = dashes.exec(text)) {
    blank.lastIndex = match.index
    const end = blank.exec(text)?.index ?? text.length
    let cells = 0
    for (let at = end - match.index > maxCells ? match.index : end; at < end; at++) {
      if (text[at] === '\n') cells--
      else if (text[at] === '|' && text[at - 1] !== '\\') cells++
    }
    if (cells > maxCells * 1.1) return match.index
    dashes.lastIndex = end
  }
}

function hasLongLine(text: string): boolean {
  for (let start = 0; start + levels <= text.length; ) {
    const next = text.lastIndexOf('\n', start + levels - 1) + 1
    if (next <= start) return true
    start = next
  }
  return false
}

function deepBracket(text: string): number | undefined {
  let depth = 0
  for (const {0: bracket, index} of text.matchAll(/[[\]{}()]/g)) {
    depth = '[{('.includes(bracket) ? depth + 1 : Math.max(0, depth - 1)
    if (depth > levels) return index
  }
}

/** The first block past the limit, by how the lines start. Rows and lines of code are no blocks. */
function surplusBlock(text: string): number | undefined {
  const lines = /^((?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?!\S)){0,4000})(`{3,}|~{3,}|[#=<[{*_$-]|.?).*/gm
  let count = 0
  let quotes = 0
  let isAfterBlank = true
  let fence = ''
  for (let line = lines.exec(text); line && line.index < text.length; line = lines.exec(text)) {
    const [, prefix = '', start = ''] = line
    lines.lastIndex += text.startsWith('\r\n', lines.lastIndex) ? 2 : 1
    if (fence) {
      if (start.startsWith(fence)) fence = ''
      continue
    }
    const depth = prefix ? prefix.split('>').length - 1 : 0
    const items = prefix ? (prefix.match(/[-+*.)]/g)?.length ?? 0) : 0
    const opens =
      start !== '' && (isAfterBlank || (/^[^\w|]/.test(start) && startsBlock.test(line[0])))
    count += Math.max(items + Math.max(0, depth - quotes), Number(opens))
    if (count > maxBlocks) return line.index
    if (start.length > 2) fence = start
    quotes = depth
    isAfterBlank = start === ''
  }
}

const startsBlock = /^[ \t>]*(#+(\s|$)|```|~~~|\$\$|<|\{|\[[^\]]*\]:|[-=*_][-=*_ \t]*$)/

/** satteri takes quadratic time over the expressions of one line. Objects inside one cost nothing. */
function crowdedLine(text: string): number | undefined {
  for (const {0: line, index} of text.matchAll(/^(?!export\s).{20000,}/gm)) {
    let depth = 0
    let count = 0
    for (const [brace] of line.matchAll(/[{}]/g)) {
      if (brace === '}') depth = Math.max(0, depth - 1)
      else if (depth++ === 0 && ++count > 10_000) return index
    }
  }
}
