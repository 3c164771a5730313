import type {Original} from '../snapshot.ts'
import {
  blocksIn,
  hasUnevenOuterPipes,
  isBareMarker,
  lineAbove,
  lineBelow,
  linesOf
} from './typed-blocks.ts'

/** Besides a blank line: `{: .class}`, `^`, and a Liquid tag that leaves a blank line behind. */
const boundary = /^(\{:.*\}|\^|\{%\s.*\s%\})?\s*$/

/** The lists and tables that kramdown does not read as GFM does. */
export function kramdownText(root: Original): Set<Original> {
  return new Set(
    blocksIn(root).filter((block) =>
      block.type === 'table'
        ? !isTable(block)
        : block.type === 'list' && block.children.some(isBareMarker)
    )
  )
}

/** A table stands between blank lines, has a body, and has a pipe on each line. */
function isTable(table: Original): boolean {
  const lines = linesOf(table)
  const end = lines.findIndex((line) => boundary.test(line.trim()))
  const rows = end === -1 ? lines : lines.slice(0, end)
  const isFirst =
    table.index === 0 || /^(yaml|toml)$/.test(table.parent?.children[table.index - 1]?.type ?? '')
  return (
    (isFirst || boundary.test(lineAbove(table))) &&
    (end !== -1 || boundary.test(lineBelow(table)) || isLastInItem(table)) &&
    rows.slice(2).some((row) => !/^[-+=|:\s]*$/.test(row) || !/[-=]/.test(row)) &&
    rows.every((row) => /(^|[^\\])\|/.test(row)) &&
    !hasUnevenOuterPipes(table)
  )
}

function isLastInItem({parent, index}: Original): boolean {
  const isLast = parent?.type === 'listItem' && index === parent.children.length - 1
  return isLast && parent.parent?.children[parent.index + 1] !== undefined
}

/** kramdown needs no header, and does not count the cells of a separator. */
export function isKramdownTable(lines: readonly string[]): boolean {
  const rows = lines.filter((line) => !boundary.test(line))
  return rows.every((row) => row.includes('|') && !/^[|:\s]*[–—][-–—|:\s]*$/.test(row))
}
