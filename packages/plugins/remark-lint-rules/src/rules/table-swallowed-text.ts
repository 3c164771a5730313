import {countChildren, tablesIn} from '@tidymark/document'
import {quote} from '@tidymark/report'
import {areAligned, isNoRow, typedRow} from '@tidymark/typed-table'
import {defineRule, type Problem} from '../define-rule.ts'
import {setFree} from '../fix-rows.ts'

/** A site generator takes the tags of its templates away before it reads the table. */
const template = /^(\{%.*%\}|\{\{.*\}\}|<%.*%>)$/

export default defineRule({
  id: 'table-swallowed-text',
  readsTables: true,
  description: 'A line without pipes right under a table, which becomes a row',
  options: {},
  idleWhen: () => areAligned,
  create:
    () =>
    ({blocks, source}) => {
      const {engine, lineUnderTable} = source.flavor
      const problems: Problem[] = []
      for (const table of lineUnderTable === 'ends the table' ? [] : tablesIn(blocks)) {
        const columns = countChildren(table.children[0])
        // Text between two rows more likely continues a cell.
        const end =
          table.children.findLastIndex(
            (row) => countChildren(row) > 1 || !isNoRow(typedRow(row, columns, source)?.flaw)
          ) + 1
        for (const row of table.children.slice(1)) {
          const typed = countChildren(row) === 1 ? typedRow(row, columns, source) : undefined
          const text = typed?.flaw?.kind === 'no-pipe' && typed.cells[0]
          if (!text || template.test(text)) continue
          const effect = lineUnderTable
            ? `${quote(text)} makes ${engine} show the table as a paragraph`
            : `${engine} takes ${quote(text)} for a row`
          const reason = `Unexpected line without pipes under a table: ${effect}. Put a blank line above it or, if it continues a cell, join the lines.`
          problems.push({
            reason,
            ancestors: [table, row],
            group: 'no-pipe',
            unsafeFix: row === table.children[end] ? setFree(row, source) : undefined
          })
        }
      }
      return problems
    }
})
