import {type Original, typedText} from '@tidymark/document'
import type {Table, TableRow} from 'mdast'
import {edgesOf} from './edges.ts'
import {blockInfo, type Printing} from './printing.ts'

/** Print a changed table line by line, so that the other rows and the delimiter row stay. */
export function spliceTable(printing: Printing, table: Table, original: Original): string {
  const lines = typedText(original).split(/\r\n?|\n/)
  const rows = table.children.map((row) => {
    const typedRow = printing.source.find(row)
    if (typedRow?.parent !== original) return printRow(printing, row)
    const line = lines[typedRow.index === 0 ? 0 : typedRow.index + 1] ?? ''
    const indentation = /^[ \t]*/.exec(line)?.[0]
    return printing.edited.has(row) ? indentation + printRow(printing, row) : line
  })
  return rows.toSpliced(1, 0, lines[1] ?? '').join('\n')
}

function printRow({source, state, edited}: Printing, row: TableRow): string {
  const original = source.find(row)
  const cells = row.children.map((cell, index) => {
    const typedCell = source.find(cell)
    // A cell's text starts with the pipe before it, and the last one's ends with the last pipe.
    const isInPlace =
      typedCell &&
      typedCell === original?.children[index] &&
      original.children.length === row.children.length
    if (isInPlace && !edited.has(cell)) return typedText(typedCell)
    const text = state.handle(cell, row, state, blockInfo)
    const edges = isInPlace && edgesOf(typedCell)
    if (edges)
      return typedText(typedCell, undefined, edges.start) + text + typedText(typedCell, edges.end)
    return `| ${text} ${index === row.children.length - 1 ? '|' : ''}`
  })
  return cells.join('')
}
