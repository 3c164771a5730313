import {type Document, sameTree, spanOf} from '@tidymark/document'
import {OptionError, withDefaults} from '@tidymark/options'
import {declarations, findSources, loadTable} from '@tidymark/remark-data-tables/plan'
import {columnReadings, findUnmet, isJudged, nameColumns, newColumns} from '@tidymark/table/shape'
import {
  bodyOf,
  cellText,
  type Found,
  findTables,
  isNoRow,
  declarations as layouts,
  rolesWhileEditing,
  typedRow
} from '@tidymark/typed-table'
import type {Nodes, TableRow} from 'mdast'
import {defineRule, type Problem} from '../define-rule.ts'

const layout = withDefaults(layouts, {})

export default defineRule({
  id: 'table-content',
  readsTables: true,
  description: 'A cell that is not what the `expect` of its table asks for',
  options: declarations,
  takesOptionsOf: 'dataTables',
  idleWhen:
    (options) =>
    ({text}) =>
      !options.expect && !text.includes('expect'),
  create: (options) => (document) =>
    options.expect || document.source.text.includes('expect')
      ? [
          ...findTables(document, layout, []).flatMap((found) => inTyped(found, document)),
          ...inData(document, options)
        ]
      : []
})

function inTyped({table, settings, directive, stays}: Found, {source}: Document): Problem[] {
  const [header, ...all] = table.children
  if (!settings.expect || !header || !directive || stays) return []
  const textAt = (row: TableRow, column: number): string => cellText(row.children[column], ' ')
  const rows = all.filter((row) => !isNoRow(typedRow(row, header.children.length, source)?.flaw))
  try {
    const titles = header.children.map((_, column) => textAt(header, column))
    const names = nameColumns([...titles, ...newColumns(titles, settings.compute)])
    const readingOf = columnReadings(settings.types, names, () => ({locale: settings.locale}))
    const roles = rolesWhileEditing(bodyOf(header, rows, settings), settings)
    return findUnmet(settings.expect, names, {
      height: rows.length,
      textAt: (line, column) => textAt(rows[line] as TableRow, column),
      readingOf,
      isTotal: (line) => !isJudged(roles, line)
    }).flatMap(({line, column, reason}) => {
      const row = rows[line] as TableRow
      // The cells of a new column are judged once formatting has made them.
      return column < titles.length ? {reason, ancestors: [table, row.children[column] ?? row]} : []
    })
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
    return [{reason: error.message, ancestors: [directive]}]
  }
}

/** A message stands at the cell where the document shows the table as its data gives it, and else at the directive. */
function inData(document: Document, options: Parameters<typeof loadTable>[2]): Problem[] {
  return findSources(document, options, []).flatMap((found) => {
    const {fence, region, parent} = found
    const node = (fence?.node ?? region?.opening.node) as Nodes
    const {start, end} = spanOf(region?.opening.node ?? node)
    if (
      !options.expect &&
      !`${fence?.node.meta} ${document.source.text.slice(start, end)}`.includes('expect')
    )
      return []
    const {blocks = [], unmet = []} = loadTable(found, document, options, []) ?? {}
    const shown = region && parent.children[region.end - 1]
    const isShown =
      unmet.length > 0 && shown?.type === 'table' && sameTree(shown, blocks.at(-1) as Nodes)
    return unmet.map(({line, column, reason}) => {
      const row = isShown && column !== -1 ? shown.children[line + 1] : undefined
      return row
        ? {reason: `${reason} Fix it in the data.`, ancestors: [row.children[column] ?? row]}
        : {
            reason: `Row ${line + 1} of the table: ${reason}`,
            ancestors: [node],
            place: node.position?.start
          }
    })
  })
}
