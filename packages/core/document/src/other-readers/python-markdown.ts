// Python-Markdown cuts a text at its blank lines, and decides by the first line of each piece what
// the whole piece is. Content is nested by four spaces, whatever the width of a list's marker.
import {extentOf, lineStart} from '../source/extent.ts'
import type {Original} from '../source/snapshot.ts'
import {type Span, spanAt, withLineFeeds} from '../source/spans.ts'
import {columnWidth} from '../source/strip-prefix.ts'
import {
  blocksIn,
  isBareMarker,
  isFence,
  lineBelow,
  linesOf,
  takenForCode
} from '../source/typed-blocks.ts'

/** The lists and tables that are plain text or code to Python-Markdown. */
export function pythonMarkdownText(root: Original): Set<Original> {
  const text = withLineFeeds(root.source.text)
  const blocks = blocksIn(root)
  const fences = blocks.filter((block) => /^(yaml|toml)$/.test(block.type) || isFence(block))
  const roles = rolesOfLines(text, fences)
  const roleOf = ({start}: Original): Role | undefined => roles.get(lineStart(text, start))
  const others = blocks.filter((block) =>
    block.type === 'table'
      ? roleOf(block) !== 'first' || !isTable(block)
      : block.type === 'list' &&
        block.children.some((item) => roleOf(item) !== 'item' || isBareMarker(item))
  )
  return new Set([...others, ...takenForCode(blocks, isMissedFence)])
}

/** Both ends of a fence have to be indented alike. */
function isMissedFence(fence: Original): boolean {
  const {text} = fence.source
  const {end} = extentOf(fence)
  const last = text.slice(lineStart(text, end), end)
  const first = text.slice(lineStart(text, fence.start), fence.start)
  return columnWidth(first) !== columnWidth(last.slice(0, last.search(/[`~]/)))
}

function isTable(table: Original): boolean {
  const lines = linesOf(table).map((line) => line.trim())
  const [header = '', dashes = ''] = lines
  const hasOuterPipe = (line: string): boolean => /^\||(?<!\\)\|$|^\/{3}/.test(line)
  // A tab becomes as many spaces as its column asks for, and padding would move it.
  if (dashes.includes('\t') || lines.some((line) => /[^|\s] *\t\s*[^|\s]/.test(line))) return false
  // All up to the next blank line is rows, and the header says whether rows have outer pipes.
  const rows = [...lines, lineBelow(table).trim()].filter(Boolean)
  const isOneColumn = (table.fields.align as unknown[]).length === 1
  return hasOuterPipe(header)
    ? !isOneColumn || rows.every(hasOuterPipe)
    : !isOneColumn && !rows.some((row) => row.startsWith('|')) && !hasOuterPipe(dashes)
}

/** The line is a list item, or else the first of its piece. */
type Role = 'item' | 'first'

interface Level {
  /** What the current piece is. None after a blank line, a heading or an admonition's first line. */
  piece: 'list' | 'table' | 'text' | 'code' | undefined
  /** What each step of four spaces leads into. */
  open: ('list' | 'admonition')[]
}

const item = /^([-+*]|\d+\.)[ \t]+\S/
const admonition = /^((!!!|\?\?\?\+?) ?[\w"]|===[+!]{0,2} +")/
const standsAlone = /^(#|\/{3}|([-*_])( *\2){2,} *$|=+ *$)/

function rolesOfLines(text: string, fences: readonly Span[]): Map<number, Role> {
  const roles = new Map<number, Role>()
  /** One for the document, and one for each quote around the line. */
  const levels: Level[] = [{piece: undefined, open: []}]
  const lines = text.split('\n')
  let offset = 0
  for (const [index, line] of lines.entries()) {
    const start = offset
    offset += line.length + 1
    const fence = spanAt(fences, start)
    if (fence?.start === 0 && /^[-+]/.test(text)) continue
    if (fence && fence.start < start) continue

    const [lead = '', quotes = '', indent = ''] = /^((?:[ \t]*> ?)*)([ \t]*)/.exec(line) ?? []
    const content = line.slice(lead.length)
    const depth = quotes.split('>').length - 1
    // A line without `>` under a quote is part of the quote.
    if (!content) levels.length = Math.min(levels.length, depth + 1)
    const isRow = content && levels.at(-1)?.piece === 'table'
    while (!isRow && levels.length <= depth) levels.push({piece: undefined, open: []})
    const level = levels.at(-1) as Level
    if (!content) level.piece = undefined
    else {
      const role = readLine(level, content, columnWidth(indent), lines[index + 1] ?? '')
      if (role) roles.set(start, role)
    }
  }
  return roles
}

function readLine(level: Level, content: string, columns: number, next: string): Role | undefined {
  const {open} = level
  const steps = columns >> 2
  const leavesAdmonition = open.slice(steps).includes('admonition')
  if (leavesAdmonition || (level.piece === 'code' && steps <= open.length)) level.piece = undefined
  if (steps > open.length) {
    level.piece ??= 'code'
    return
  }
  const isFirst = !level.piece
  if (isFirst) open.length = steps
  const isAtStep = columns % 4 === 0
  const isUnderlined = /^[ \t>]*[=-]+ *$/.test(next)

  if (isAtStep && admonition.test(content)) {
    open.splice(steps, open.length, 'admonition')
    level.piece = undefined
  } else if (level.piece === 'table' && !content.startsWith('///')) {
    return
  } else if (
    standsAlone.test(content) &&
    isAtStep &&
    (isFirst || level.piece !== 'list' || steps === 0)
  ) {
    if (steps === 0) open.length = 0
    level.piece = content.startsWith('=') && !isFirst ? level.piece : undefined
  } else if (item.test(content) && (isFirst ? !isUnderlined : level.piece === 'list')) {
    open.splice(steps, open.length, 'list')
    level.piece = 'list'
    return 'item'
  } else if (isFirst) {
    level.piece = /^[ \t>]*(?=.*\|)[-|: ]+$/.test(next) ? 'table' : 'text'
    return 'first'
  }
}
