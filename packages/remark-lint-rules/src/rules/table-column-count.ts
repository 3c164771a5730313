import {tablesOf} from '@tidymark/directives'
import {type SplitRow, typedRow} from '@tidymark/remark-align-tables/plan'
import {plural, quote} from '@tidymark/report'
import {countChildren, sourceOf} from '@tidymark/source'
import type {TableRow} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {Point} from 'unist'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'table-column-count',
  description: 'A row with too many or too few cells, or one that a bare pipe cuts',
  options: {},
  create: () => (tree, file) => {
    for (const table of tablesOf(tree)) {
      const source = sourceOf(tree, file)
      const columns = countChildren(table.children[0])
      for (const row of table.children) {
        const problem = findProblem(row, typedRow(row, columns, source), columns)
        if (problem) file.message(problem.reason, {ancestors: [table, row], place: problem.place})
      }
    }
  }
})

const mend = 'Write \\| for a pipe inside a cell.'

function findProblem(
  row: TableRow,
  typed: SplitRow | undefined,
  columns: number
): {reason: string; place: Point | undefined} | undefined {
  const flaw = typed?.flaw
  const count = countChildren(row)
  if (count === columns && !flaw) return
  const start = row.position?.start
  const at = (offset: number): Point | undefined =>
    start && {line: start.line, column: start.column + offset}
  const unexpected = `Unexpected ${plural(count, 'cell')} in this row, expected ${columns}`

  // Such a line was never meant as a row, and a template fills in its own pipes.
  if ((flaw?.kind === 'no-pipe' && typed?.cells[0]) || flaw?.kind === 'template-line') return
  if (flaw?.kind === 'cut-span' && flaw.span === 'template tag') return
  if (flaw?.kind === 'escaped-backslash') {
    const reason =
      'Unexpected \\\\| in this row: GitHub keeps that pipe in the cell, and remark ends the cell there. Write \\| for a pipe, or put a space after the backslashes.'
    return {reason, place: at(flaw.offset)}
  }

  const hidden = (typed?.cells ?? row.children.map((cell) => textOf(cell))).slice(columns)
  const hides = hidden.some(Boolean) ? `GitHub hides ${quote(hidden.join(' | '))}` : undefined
  if (flaw?.kind === 'cut-span') {
    const cut = `pipe cuts the ${flaw.span} ${quote(flaw.text)} in two`
    const reason =
      count === columns
        ? `Unexpected end of a cell: a bare ${cut}. ${mend}`
        : `${unexpected}: a bare ${cut}${hides ? `, and ${hides}` : ''}. ${mend}`
    return {reason, place: at(flaw.offset)}
  }
  if (count > columns) {
    const reason = hides
      ? `${unexpected}: ${hides}. ${mend}`
      : `${unexpected}. Remove the extra pipe at its end.`
    // remark-lint drops messages that lie after the last text of a file, as an empty cell can.
    return {reason, place: (hides && row.children[columns]?.position?.start) || start}
  }
  if (count < columns) {
    const reason = `${unexpected}: the rest shows as empty. Add a pipe where a cell is missing.`
    return {reason, place: start}
  }
}
