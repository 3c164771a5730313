import {tablesOf} from '@tidymark/directives'
import {typedRow} from '@tidymark/remark-align-tables/plan'
import {quote} from '@tidymark/report'
import {countChildren} from '@tidymark/source'
import {defineRule} from '../define-rule.ts'
import {reportRow} from '../report-row.ts'

/** A site generator takes these away before it reads the table: tags of its templates. */
const template = /^(\{%.*%\}|\{\{.*\}\}|<%.*%>)$/

export default defineRule({
  id: 'table-swallowed-text',
  description: 'A line without pipes right under a table, which becomes a row',
  options: {},
  create: () => (tree, file, source) => {
    const {engine, lineUnderTable} = source.flavor
    if (lineUnderTable === 'ends the table') return
    for (const table of tablesOf(tree)) {
      const columns = countChildren(table.children[0])
      for (const row of table.children.slice(1)) {
        const typed = countChildren(row) === 1 ? typedRow(row, columns, source) : undefined
        const text = typed?.flaw?.kind === 'no-pipe' && typed.cells[0]
        if (!text || template.test(text)) continue
        const effect = lineUnderTable
          ? `${quote(text)} makes ${engine} show the table as a paragraph`
          : `${engine} takes ${quote(text)} for a row`
        const reason = `Unexpected line without pipes under a table: ${effect}. Put a blank line above it or, if it continues a cell, join the lines.`
        reportRow(file, table, row, {fault: 'no-pipe', reason, place: row.position})
      }
    }
  }
})
