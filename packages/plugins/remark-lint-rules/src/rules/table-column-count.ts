import {countChildren, tablesIn} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import {plural, quote} from '@tidymark/report'
import {areAligned, isNoRow, type SplitRow, typedRow} from '@tidymark/typed-table'
import type {TableRow} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {Position} from 'unist'
import {defineRule, type Problem} from '../define-rule.ts'
import {escapePipes, fillRow} from '../fix-rows.ts'

export default defineRule({
  id: 'table-column-count',
  readsTables: true,
  description: 'A row with too many or too few cells, or one that a bare pipe cuts',
  options: {},
  idleWhen: () => areAligned,
  create:
    () =>
    ({blocks, source}) => {
      const problems: Problem[] = []
      for (const table of tablesIn(blocks)) {
        const columns = countChildren(table.children[0])
        for (const row of table.children) {
          const problem = findProblem(row, typedRow(row, columns, source), columns, source.flavor)
          if (problem) problems.push(Object.assign(problem, {ancestors: [table, row]}))
        }
      }
      return problems
    }
})

const escapeIt = 'Write \\| for a pipe inside a cell.'

function findProblem(
  row: TableRow,
  typed: SplitRow | undefined,
  columns: number,
  {engine, where, pipesInMath, showsExtraCells}: Flavor
): Omit<Problem, 'ancestors'> | undefined {
  const flaw = typed?.flaw
  const count = countChildren(row)
  if (count === columns && !flaw) return
  const {position} = row
  /** The pipe at an offset in the row. */
  const at = (offset: number): Position | undefined =>
    position && {
      start: {line: position.start.line, column: position.start.column + offset},
      end: {line: position.start.line, column: position.start.column + offset + 1}
    }
  const unexpected = `Unexpected ${plural(count, 'cell')} in this row, expected ${columns}`

  // Such a line was never meant as a row, and a template fills in its own pipes.
  if (isNoRow(flaw) && typed?.cells.some(Boolean)) return
  if (flaw?.kind === 'runs-on' || (flaw?.kind === 'wrapped' && !typed?.bareStart)) return
  if (flaw?.kind === 'wrapped') {
    const reason =
      'Unexpected rest of the row above, which shows as a row of its own. Put the whole row on one line.'
    return {group: flaw.kind, reason, place: position}
  }
  const span = flaw?.kind === 'cut-span' && flaw.span
  if (span === 'template tag' || (span === 'formula' && pipesInMath)) return
  if (flaw?.kind === 'escaped-backslash') {
    const reason =
      'Unexpected \\\\| in this row: GitHub keeps that pipe in the cell, and remark ends the cell there. Write \\| for a pipe, or put a space after the backslashes.'
    return {group: flaw.kind, reason, place: at(flaw.offset)}
  }

  const extra = (typed?.cells ?? row.children.map((cell) => textOf(cell))).slice(columns)
  const effect = extra.some(Boolean)
    ? `${engine} ${showsExtraCells ? 'adds a column for' : 'hides'} ${quote(extra.join(' | '))}`
    : undefined
  if (flaw?.kind === 'cut-span') {
    const cut = `a bare pipe cuts the ${span} ${quote(flaw.text)} in two`
    // In TeX, `\|` is a double bar.
    const advice = span === 'formula' ? 'Write \\vert or \\mid for a bar in a formula.' : escapeIt
    const reason =
      count === columns || !effect
        ? `${count === columns ? 'Unexpected end of a cell' : unexpected}: ${cut} ${where}. ${advice}`
        : `${unexpected}: ${cut}, and ${effect}. ${advice}`
    const unsafeFix = typed && span !== 'formula' ? escapePipes(row, typed, columns) : undefined
    return {group: flaw.span, reason, place: at(flaw.offset), unsafeFix}
  }
  if (count > columns && effect) {
    const place = position && {
      ...position,
      start: row.children[columns]?.position?.start ?? position.start
    }
    return {group: 'extra-cells', reason: `${unexpected}: ${effect}. ${escapeIt}`, place}
  }
  if (count === columns) return
  // remark-lint drops messages that lie after the last text of a file, as an empty cell can.
  const reason =
    count > columns
      ? `${unexpected}. Remove the extra pipe at its end.`
      : `${unexpected}: the rest shows as empty. Add a pipe where a cell is missing.`
  return {
    group: count > columns ? 'extra-pipe' : 'missing-cells',
    reason,
    unsafeFix: typed && !flaw ? fillRow(row, typed, columns) : undefined
  }
}
