import {blankLinesBetween, lineStart} from '../source/extent.ts'
import type {Original} from '../source/snapshot.ts'
import {
  blocksIn,
  isBareMarker,
  isFence,
  lineAbove,
  lineBelow,
  linesOf,
  takenForCode
} from '../source/typed-blocks.ts'

/** Besides a blank line: `{: .class}`, `^`, and a Liquid tag that leaves a blank line behind. */
const boundary = /^(\{:.*\}|\^|\{%-? *(end)?(raw|if|unless|for|capture)\b[^%]*%\})?\s*$/

/** The lists and tables that kramdown does not read as GFM does. */
export function kramdownText(root: Original): Set<Original> {
  const blocks = blocksIn(root)
  const text = new Set(takenForCode(blocks, isMissedFence))
  for (const block of blocks) {
    const above = touchedBy(block)
    // Indented code and quotes take in the lines straight under them.
    const isLazy =
      above &&
      (text.has(above) || above.type === 'blockquote' || (above.type === 'code' && !isFence(above)))
    const isOther =
      block.type === 'table'
        ? !isTable(block)
        : block.type === 'list' && block.children.some(isUnclearItem)
    if (isLazy) for (const inner of [block, ...blocksIn(block)]) text.add(inner)
    else if (isOther) text.add(block)
  }
  return text
}

/** The block before this one, if no blank line is between them. */
function touchedBy(block: Original): Original | undefined {
  const above = block.type === 'listItem' ? undefined : block.parent?.children[block.index - 1]
  return above && blankLinesBetween(above, block) === 0 ? above : undefined
}

/** Only one word may follow the backticks. */
function isMissedFence(fence: Original): boolean {
  return Boolean(fence.fields.meta) || touchedBy(fence)?.type === 'blockquote'
}

/** kramdown counts a tab after spaces in its own way. */
function isUnclearItem(item: Original): boolean {
  const {source, start} = item
  return (
    isBareMarker(item) || source.text.slice(lineStart(source.text, start), start).includes(' \t')
  )
}

/** A table stands between blank lines, has a body, and has a pipe on each line. */
function isTable(table: Original): boolean {
  const {parent, index} = table
  const lines = linesOf(table)
  const end = lines.findIndex((line) => boundary.test(line.trim()))
  const rows = end === -1 ? lines : lines.slice(0, end)
  const isFirst = index === 0 || /^(yaml|toml)$/.test(parent?.children[index - 1]?.type ?? '')
  const below = parent?.children[index + 1]
  const endsWell = below ? !touchedBy(below) : endsItem(table) || boundary.test(lineBelow(table))
  return (
    (isFirst || boundary.test(lineAbove(table))) &&
    (end !== -1 || endsWell) &&
    rows.slice(2).some((row) => !/^[-+=|:\s]*$/.test(row) || !/[-=]/.test(row)) &&
    rows.every((row) => /(^|[^\\])\|/.test(row)) &&
    hasPipeOnEachLine(rows.join('\n')) &&
    // Under a header without an outer pipe, that of a row ends an empty cell.
    (startsWithPipe(lines[0] ?? '') || !rows.some(startsWithPipe))
  )
}

const startsWithPipe = (row: string): boolean => row.trimStart().startsWith('|')

/** Whether another item follows. To kramdown, one with another bullet is in the same list. */
function endsItem({parent: item}: Original): boolean {
  const list = item?.type === 'listItem' ? item.parent : undefined
  if (!item || !list) return false
  const next = list.parent?.children[list.index + 1]
  const goesOn = next?.type === 'list' && !next.fields.ordered && !list.fields.ordered
  return goesOn || item.index < list.children.length - 1
}

/** A stray backtick starts a code span that runs on into the next rows, and hides their pipes. */
function hasPipeOnEachLine(table: string): boolean {
  // A backtick between two spaces opens none, and padding would put the second space there.
  if (/[\s|]`\||\|`\s/.test(table.replace(/`[^`\s|][^`\n]*`/g, ''))) return false
  let outside = ''
  for (const [part, ticks] of table.matchAll(/(?<!\S)`(?=\s)|(`+)(?!`)[\s\S]*?\1|`+|[^`]+/g)) {
    const lineEndings = ticks ? part.replace(/[^\n]/g, '') : ''
    // kramdown stops looking at a span of three lines.
    if (lineEndings.length > 1) break
    outside += ticks ? lineEndings : part
  }
  return outside.split('\n').every((row) => /(^|[^\\])\|/.test(row))
}

/** kramdown needs no header, and does not count the cells of a separator. */
export function isKramdownTable(lines: readonly string[]): boolean {
  const rows = lines.filter((line) => !boundary.test(line))
  return rows.every((row) => row.includes('|') && !/^[|:\s]*[–—][-–—|:\s]*$/.test(row))
}
