// In a table with a line past column 72, Pandoc takes the dashes for the widths of the columns.
import {displayWidth} from '@tidymark/table/render'
import type {AlignType} from 'mdast'

/** Whether the dashes may count. In doubt they do. */
export function hasWidths(lines: readonly string[], column: number): boolean {
  return lines.some((typed) => {
    const line = typed.trimStart()
    // Pandoc counts both outer pipes, typed or not, and reads a tab as up to four spaces.
    const missing = Number(!line.startsWith('|')) + Number(!line.trimEnd().endsWith('|'))
    return displayWidth(line.replaceAll('\t', '    ')) + missing > column
  })
}

/** A delimiter row with other colons, and each cell as long as it was. */
export function withAlignment(delimiter: string, align: readonly AlignType[]): string {
  let column = 0
  return delimiter.replace(/:?-+:?/g, ({length}) => {
    const side = align[column++]
    const start = side === 'left' || side === 'center' ? ':' : ''
    const end = side === 'right' || side === 'center' ? ':' : ''
    return start + '-'.repeat(Math.max(1, length - start.length - end.length)) + end
  })
}
