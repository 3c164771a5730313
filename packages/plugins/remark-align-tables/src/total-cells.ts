// `total` in a typed table: a number that is right stays as typed.
import {OptionError} from '@tidymark/options'
import {quote} from '@tidymark/report'
import {correctSums, type FoundRoles, isItemIn, roleKeys} from '@tidymark/table/shape'
import type {Body, Settings} from '@tidymark/typed-table'
import type {TableRow} from 'mdast'
import {withCell} from './with-cell.ts'

/** The rows with the subtotals and the total right. A total that is missing comes last. */
export function totalCells(
  {rows: typed, names, textAt, readingOf}: Body<TableRow>,
  settings: Settings,
  roles: FoundRoles,
  methods: ReadonlyMap<number, string>
): TableRow[] {
  const {computed} = roleKeys(settings, names)
  const labelColumn = names.all.findIndex(
    (_, column) => !methods.has(column) && !computed.has(column)
  )
  const label = settings.totalLabel ?? 'Total'
  // Without its label, the next run would take the row for data.
  if (labelColumn === -1 || !label.trim())
    throw new OptionError(
      'Unexpected `total` without a label, expected a column that is not totalled or computed to hold one.'
    )
  const isItem = (line: number): boolean => line < typed.length && isItemIn(roles, line)
  const items = typed.filter((_, line) => isItem(line))
  const rows = [...typed]
  if (items.length === 0) return rows
  for (const column of methods.keys()) {
    const struck = items.find((row) => row.children[column]?.children[0]?.type === 'delete')
    if (struck)
      readingOf(column).note?.(
        `${quote(textAt(struck, column))} is struck out, and is counted all the same. To leave it out, empty its cell.`
      )
  }

  const empty = withCell({type: 'tableRow', children: []}, names.all.length - 1, '', true)
  const total = roles.total ?? rows.push(withCell(empty, labelColumn, label)) - 1
  const corrections = correctSums(
    {
      ...{height: rows.length, header: names.all, readingOf, isItem, methods},
      cellAt: (line, column) => textAt(rows[line] as TableRow, column),
      isWanted: (line, column) => line === total || computed.has(column)
    },
    new Map([...roles.subtotals, [total, {from: 0, to: rows.length}]])
  )
  for (const {line, column, text} of corrections)
    rows[line] = withCell(rows[line] as TableRow, column, text)
  return rows
}
