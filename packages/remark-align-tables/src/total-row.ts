import {OptionError} from '@tidymark/options'
import {quote} from '@tidymark/report'
import {compareKeys, type Reading, type SortKey, sortKeys} from '@tidymark/table/model'
import {createTotal, type Names, totalMethods} from '@tidymark/table/shape'
import type {Settings} from '@tidymark/typed-table'
import {cellText} from '@tidymark/typed-table'
import type {PhrasingContent, TableCell, TableRow} from 'mdast'

export const textAt = (row: TableRow, column: number): string => cellText(row.children[column])

/** The row of totals: the `typed` one where it is right, or else a corrected or a new one. */
export function totalRow(
  rows: readonly TableRow[],
  typed: TableRow | undefined,
  {total = [], totalLabel}: Settings,
  names: Names,
  readingOf: (column: number) => Reading
): TableRow {
  const methods = totalMethods(total, names)
  const labelColumn = names.all.findIndex((_, column) => !methods.has(column))
  const label = totalLabel ?? 'Total'
  // Without its label, the next run would take the row for data.
  if (labelColumn === -1 || !label.trim())
    throw new OptionError(
      'Unexpected `total` without a label, expected a column that is not totalled to hold one.'
    )

  const cells = names.all.map((name, column) => {
    const cell = typed?.children[column]
    const method = methods.get(column)
    if (!method) return cell ?? withText(undefined, !typed && column === labelColumn ? label : '')
    const texts = rows.map((row) => textAt(row, column))
    const struck = rows.find((row) => row.children[column]?.children[0]?.type === 'delete')
    if (struck)
      readingOf(column).note?.(
        `${quote(textAt(struck, column))} is struck out, and is counted all the same. To leave it out, empty its cell.`
      )
    const right = createTotal(texts, name, method, readingOf(column))()
    // `1,200` and `1200` are both right.
    const [a, b] = sortKeys([right, typed ? textAt(typed, column) : '', ...texts], {
      ...readingOf(column),
      note: undefined
    })
    return cell && compareKeys(a as SortKey, b as SortKey) === 0 ? cell : withText(cell, right)
  })
  if (!typed) return {type: 'tableRow', children: cells}
  const isRight = [...methods.keys()].every((column) => cells[column] === typed.children[column])
  return isRight ? typed : {...typed, children: cells}
}

export function withText(cell: TableCell | undefined, text: string): TableCell {
  return {type: 'tableCell', children: text ? inSameMarkup(cell?.children ?? [], text) : []}
}

/** `**9**` becomes `**10**`, and so with `<b>9</b>`. */
function inSameMarkup(old: PhrasingContent[], value: string): PhrasingContent[] {
  const shown = old.filter((node) => node.type !== 'html')
  const [only] = shown
  if (!only || shown.length > 1) return [{type: 'text', value}]
  return old.map((node) => {
    if (node !== only) return node
    // With its position, it keeps its typed spelling: `$`, and not `\$`.
    if (node.type === 'inlineCode' || node.type === 'text') return {...node, value}
    return 'children' in node
      ? {...node, children: inSameMarkup(node.children, value)}
      : {type: 'text', value}
  })
}
