// Python-Markdown cuts a text at its blank lines, and decides by the first line of each piece what
// the whole piece is. Content is nested by four spaces, whatever the width of a list's marker.
import {lineStart} from '../extent.ts'
import type {Original} from '../snapshot.ts'
import {type Span, spanAt, withLineFeeds} from '../spans.ts'
import {columnWidth} from '../strip-prefix.ts'
import {blocksIn, hasUnevenOuterPipes, isBareMarker, linesOf} from './typed-blocks.ts'

/** The lists and tables that are plain text or code to Python-Markdown. */
export function pythonMarkdownText(root: Original): Set<Original> {
  const text = withLineFeeds(root.source.text)
  const blocks = blocksIn(root)
  const fences = blocks.filter(
    ({type, start}) =>
      /^(yaml|toml)$/.test(type) || (type === 'code' && /[`~]/.test(text.charAt(start)))
  )
  const roles = rolesOfLines(text, fences)
  const roleOf = ({start}: Original): Role | undefined => roles.get(lineStart(text, start))
  return new Set(
    blocks.filter((block) =>
      block.type === 'table'
        ? roleOf(block) !== 'first' || !isTable(block)
        : block.type === 'list' &&
          block.children.some((item) => roleOf(item) !== 'item' || isBareMarker(item))
    )
  )
}

/** With one column, every line needs an outer pipe. */
function isTable(table: Original): boolean {
  const lines = linesOf(table).map((line) => line.trim())
  const columns = (table.fields.align as unknown[]).length
  const endsInPipe = (line: string): boolean => /(?<!\\)\|$/.test(line)
  const isUneven =
    lines[0]?.startsWith('|') || endsInPipe(lines[0] ?? '')
      ? false
      : hasUnevenOuterPipes(table) || endsInPipe(lines[1] ?? '')
  return (
    !isUneven &&
    !lines[1]?.includes('\t') &&
    (columns > 1 ||
      lines.every((line) => line.startsWith('|') || endsInPipe(line) || /^\/{3}/.test(line)))
  )
}

/** The line is a list item, or else the first of its piece. */
type Role = 'item' | 'first'

interface Level {
  /** What the current piece is. None after a blank line, a heading or an admonition's first line. */
  piece: 'list' | 'text' | 'code' | undefined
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
    while (levels.length <= depth) levels.push({piece: undefined, open: []})
    const level = levels.at(-1) as Level
    if (!content) level.piece = undefined
    else {
      const isUnderlined = /^[ \t>]*[=-]+ *$/.test(lines[index + 1] ?? '')
      const role = readLine(level, content, columnWidth(indent), isUnderlined)
      if (role) roles.set(start, role)
    }
  }
  return roles
}

function readLine(
  level: Level,
  content: string,
  columns: number,
  isUnderlined: boolean
): Role | undefined {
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

  if (isAtStep && admonition.test(content)) {
    open.splice(steps, open.length, 'admonition')
    level.piece = undefined
  } else if (
    standsAlone.test(content) &&
    isAtStep &&
    (isFirst || level.piece === 'text' || steps === 0)
  ) {
    if (steps === 0) open.length = 0
    level.piece = content.startsWith('=') && !isFirst ? level.piece : undefined
  } else if (item.test(content) && (isFirst ? !isUnderlined : level.piece === 'list')) {
    open.splice(steps, open.length, 'list')
    level.piece = 'list'
    return 'item'
  } else if (isFirst) {
    level.piece = 'text'
    return 'first'
  }
}
