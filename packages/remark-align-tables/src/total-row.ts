import {OptionError} from '@tidymark/options'
import {quote} from '@tidymark/report'
import {compareKeys, type Reading, type SortKey, sortKeys} from '@tidymark/table/model'
import {
  createTotal,
  findOwnTotals,
  isSubtotalLabel,
  isTotalLabel,
  type Names,
  totalMethods
} from '@tidymark/table/shape'
import type {PhrasingContent, TableCell, TableRow} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {Settings} from './options.ts'

export function textAt(row: TableRow, column: number): string {
  return textOf(row.children[column], {includeHtml: false})
}

/**
 * The table's own total, and its subtotals. With `total`, a label alone is enough, since the numbers may be
 * the wrong ones. A row that was added under the total does not make that a subtotal.
 */
export function findTotalRows(
  rows: readonly TableRow[],
  names: Names,
  {total, totalLabel}: Settings,
  readingOf: (column: number) => Reading
): {last: TableRow | undefined; subtotals: Set<TableRow>} {
  const cellAt = (line: number, column: number): string => textAt(rows[line] as TableRow, column)
  const {totals, doubtful} = findOwnTotals(
    {height: rows.length, width: names.all.length, cellAt, readingOf},
    totalLabel
  )
  const all = [...totals, ...(total ? doubtful : [])].sort((a, b) => a.line - b.line)
  const line = rows.length - 1
  if (total && line > 0 && all.at(-1)?.line !== line) {
    const labelColumn = looseLabelOf(rows[line] as TableRow, names, totalMethods(total, names))
    if (labelColumn !== undefined) all.push({line, labelColumn, isGrand: true})
  }
  const labelOf = ({line, labelColumn}: (typeof all)[number]): string => cellAt(line, labelColumn)
  const found = all.at(-1)
  const isLastRow = found?.line === rows.length - 1
  const label = found ? labelOf(found) : ''
  // Of several rows that all say "Total", each is that of its group.
  const isOfGroup =
    all.length > 1 &&
    (isSubtotalLabel(label) ||
      (!found?.isGrand &&
        (totals.includes(found as never) ||
          all.some((own) => own !== found && labelOf(own) === label && !isLastRow))))
  const hasMoved = total && isTotalLabel(label, totalLabel) && !isSubtotalLabel(label)
  const last = found && !isOfGroup && (isLastRow || hasMoved) ? rows[found.line] : undefined
  const subtotals = new Set(
    all.map(({line}) => rows[line] as TableRow).filter((row) => row !== last)
  )
  const stale = doubtful.find((own) => subtotals.has(rows[own.line] as TableRow))
  if (stale)
    readingOf(0).note?.(
      `The row ${quote(labelOf(stale))} is no sum of the rows above it. It is not counted, and only the last total is worked out. Correct it by hand.`
    )
  return {last, subtotals}
}

const measures = /^(cost|price|amount|time|hour|day|size|point|income|expense|revenue|due)s?$/

/**
 * The column of the label, if a last row is a total whose numbers may be out of date: `Total cost`, or bold numbers
 * with no label. `Total Commander` is a program.
 */
function looseLabelOf(
  row: TableRow,
  names: Names,
  totalled: ReadonlyMap<number, string>
): number | undefined {
  const isBold = (column: number): boolean => row.children[column]?.children[0]?.type === 'strong'
  const column = names.all.findIndex((_, own) => !totalled.has(own) && textAt(row, own).trim())
  const hasBoldNumbers = [...totalled.keys()].every(isBold)
  if (column === -1) return hasBoldNumbers ? column : undefined
  const [, word = '', rest = ''] = /^(\S+) (.+?):?$/.exec(textAt(row, column).toLowerCase()) ?? []
  const isOfColumn = measures.test(rest) || names.has(rest)
  return isTotalLabel(word, undefined) && (hasBoldNumbers || isOfColumn) ? column : undefined
}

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

function withText(cell: TableCell | undefined, text: string): TableCell {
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
