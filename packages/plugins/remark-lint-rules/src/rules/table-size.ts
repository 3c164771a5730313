import {tablesIn} from '@tidymark/document'
import {option, withDefaults} from '@tidymark/options'
import {visibleText} from '@tidymark/sections'
import {displayWidth} from '@tidymark/table/render'
import type {TableCell} from 'mdast'
import {defineRule} from '../define-rule.ts'

const options = {
  maxColumns: option.integer('The most columns that a table may have', 6),
  maxCellWidth: option.integer('The widest that a line in a cell may be', 80)
}

export default defineRule({
  id: 'table-size',
  readsTables: true,
  description: 'A table that is hard to read on a phone',
  isOptional: true,
  options,
  create(given) {
    const {maxColumns, maxCellWidth} = withDefaults(options, given)
    return ({blocks}) =>
      tablesIn(blocks).flatMap((table) => {
        const columns = table.children[0]?.children.length ?? 0
        const reason = `Unexpected ${columns} columns, expected at most ${maxColumns}. Split the table, or swap its rows and columns.`
        const cells = table.children
          .flatMap((row) => row.children)
          .filter((cell) => widthOf(cell) > maxCellWidth)
          .map((cell) => ({
            reason: `Unexpected cell of width ${widthOf(cell)}, expected at most ${maxCellWidth}. Shorten it, or move its text under the table.`,
            ancestors: [table, cell]
          }))
        return columns > maxColumns ? [{reason, ancestors: [table]}, ...cells] : cells
      })
  }
})

/** Of the widest line that a reader sees. */
function widthOf(cell: TableCell): number {
  const isBreak = (node: TableCell['children'][number]): boolean =>
    node.type === 'html' ? /^<br\b/i.test(node.value) : 'name' in node && node.name === 'br'
  const text = cell.children.map((node) => (isBreak(node) ? '\n' : visibleText(node))).join('')
  return Math.max(...text.split('\n').map((line) => displayWidth(line)))
}
