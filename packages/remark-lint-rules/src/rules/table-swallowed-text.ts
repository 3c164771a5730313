import {tablesOf} from '@tidymark/directives'
import {typedRow} from '@tidymark/remark-align-tables/plan'
import {quote} from '@tidymark/report'
import {countChildren, sourceOf} from '@tidymark/source'
import {defineRule} from '../define-rule.ts'

/** A site generator takes these away before it reads the table: tags, attribute lists and `:::`. */
const template = /^(\{%.*%\}|\{\{.*\}\}|<%.*%>|\{[:.#].*\}|:{3,})$/

export default defineRule({
  id: 'table-swallowed-text',
  description: 'A line without pipes right under a table, which becomes a row',
  options: {},
  create: () => (tree, file) => {
    for (const table of tablesOf(tree)) {
      const columns = countChildren(table.children[0])
      for (const row of table.children.slice(1)) {
        const typed =
          countChildren(row) === 1 ? typedRow(row, columns, sourceOf(tree, file)) : undefined
        const text = typed?.flaw?.kind === 'no-pipe' && typed.cells[0]
        if (!text || template.test(text)) continue
        file.message(
          `Unexpected line without pipes under a table: ${quote(text)} becomes a row. Put a blank line above it or, if it continues a cell, join the lines.`,
          {ancestors: [table, row], place: row.position}
        )
      }
    }
  }
})
