// The order and the totals of a typed table's rows. The directive and the editor's commands both ask here.
import {plural, quote} from '@tidymark/report'
import {isNumberColumn, type Reading, sortRows} from '@tidymark/table/model'
import {
  findOwnTotals,
  isSubtotalLabel,
  isTotalLabel,
  type Names,
  type OwnTotal,
  totalMethods
} from '@tidymark/table/shape'
import type {Place} from './grid.ts'
import type {Settings} from './options.ts'

/** The rows under a header. */
export interface Body<Row> {
  rows: readonly Row[]
  names: Names
  readingOf(column: number): Reading
  textAt(row: Row, column: number): string
  isBoldAt(row: Row, column: number): boolean
}

export interface TotalRows<Row> {
  last: Row | undefined
  subtotals: Set<Row>
}

/**
 * The table's own total, and its subtotals. With `total`, a label alone is enough, since the numbers may be
 * the wrong ones. A row that was added under the total does not make that a subtotal.
 */
export function findTotalRows<Row>(
  body: Body<Row>,
  {total, totalLabel}: Pick<Settings, 'total' | 'totalLabel'>
): TotalRows<Row> {
  const {rows, names, readingOf} = body
  const cellAt = (line: number, column: number): string => body.textAt(rows[line] as Row, column)
  const cells = {height: rows.length, width: names.all.length, cellAt, readingOf}
  const {totals, doubtful} = findOwnTotals(cells, totalLabel)
  const all = [...totals, ...(total ? doubtful : [])].sort((a, b) => a.line - b.line)
  const lastLine = rows.length - 1
  if (total && lastLine > 0 && all.at(-1)?.line !== lastLine) {
    const labelColumn = looseLabelOf(body, totalMethods(total, names))
    if (labelColumn !== undefined) all.push({line: lastLine, labelColumn, isGrand: true})
  }
  const lowest = all.at(-1)
  if (!lowest) return {last: undefined, subtotals: new Set()}

  const labelOf = ({line, labelColumn}: OwnTotal): string => cellAt(line, labelColumn)
  const label = labelOf(lowest)
  const isLastRow = lowest.line === lastLine
  // Of several rows that all say "Total", each is that of its group.
  const hasNamesake = all.some((higher) => higher !== lowest && labelOf(higher) === label)
  const isOfGroup =
    all.length > 1 &&
    (isSubtotalLabel(label) ||
      (!lowest.isGrand && (totals.includes(lowest) || (hasNamesake && !isLastRow))))
  const hasMoved = total && isTotalLabel(label, totalLabel) && !isSubtotalLabel(label)
  const last = !isOfGroup && (isLastRow || hasMoved) ? rows[lowest.line] : undefined
  const subtotals = new Set(all.map(({line}) => rows[line] as Row).filter((row) => row !== last))
  const stale = doubtful.find(({line}) => subtotals.has(rows[line] as Row))
  if (stale)
    readingOf(0).note?.(
      `The row ${quote(labelOf(stale))} is no sum of the rows above it. It is not counted, and only the last total is worked out. Correct it by hand.`
    )
  return {last, subtotals}
}

/** Whether new rows belong above the last row. A total is out of date while rows are typed in, so its label and any number are enough. */
export function endsInTotal<Row>(
  body: Body<Row>,
  settings: Pick<Settings, 'total' | 'totalLabel'>
): boolean {
  const row = body.rows.at(-1)
  if (row === undefined) return false
  const {last, subtotals} = findTotalRows(body, settings)
  if (last === row) return true
  const texts = textsOf(body, row)
  // In a table of fields, `total` is a name like any other.
  const hasNumber = texts.some((text) => /^\P{L}*\d/u.test(text) || isNumberColumn([text]))
  return (
    !subtotals.has(row) &&
    (hasNumber || Boolean(settings.total?.length)) &&
    isTotalLabel(texts.find(Boolean) ?? '', settings.totalLabel)
  )
}

const textsOf = <Row>({names, textAt}: Body<Row>, row: Row): string[] =>
  names.all.map((_, column) => textAt(row, column).trim())

/**
 * How many rows a paste needs above the table's total, and what to tell the user. Row 0 is the header.
 * The paste's last row fills the total if that row is a total too, or if it lands there and puts no other name on it.
 */
export function planPaste<Row>(
  body: Body<Row>,
  settings: Pick<Settings, 'total' | 'totalLabel'>,
  place: Place,
  cells: readonly (readonly string[])[]
): {added: number; note?: string} {
  const totalRow = body.rows.length
  if (place.row >= totalRow || !endsInTotal(body, settings)) return {added: 0}
  const last = (cells.at(-1) ?? []).map((text) => text.trim())
  const beyond = place.row + cells.length - 1 - totalRow
  const bringsTotal = isTotalLabel(last.find(Boolean) ?? '', settings.totalLabel)
  if (beyond < 0)
    return bringsTotal && cells.length > 1
      ? {added: 0, note: 'The paste ends in a total, and the table has another total further down.'}
      : {added: 0}
  const texts = textsOf(body, body.rows.at(-1) as Row)
  const labelColumn = texts.findIndex(Boolean)
  const [label = '', pastedLabel] = [texts[labelColumn], last[labelColumn - place.column]]
  const renames = pastedLabel && pastedLabel !== label && !isNumberColumn([label])
  const fillsTotal = bringsTotal || (beyond === 0 && !renames)
  const added = beyond + Number(!fillsTotal)
  if (added === 0) return {added}
  const outcome = fillsTotal ? "The paste's last row filled" : 'Nothing was pasted into'
  return {added, note: `Added ${plural(added, 'row')} above the total. ${outcome} the total.`}
}

const measures = /^(cost|price|amount|time|hour|day|size|point|income|expense|revenue|due)s?$/

/**
 * The column of the label, if the last row is a total whose numbers may be out of date: `Total cost`, or bold numbers
 * with no label. `Total Commander` is a program.
 */
function looseLabelOf<Row>(
  {rows, names, textAt, isBoldAt}: Body<Row>,
  totalled: ReadonlyMap<number, string>
): number | undefined {
  const row = rows.at(-1) as Row
  const column = names.all.findIndex(
    (_, index) => !totalled.has(index) && textAt(row, index).trim()
  )
  const hasBoldNumbers = [...totalled.keys()].every((index) => isBoldAt(row, index))
  if (column === -1) return hasBoldNumbers ? column : undefined
  const [, word = '', rest = ''] = /^(\S+) (.+?):?$/.exec(textAt(row, column).toLowerCase()) ?? []
  const isOfColumn = measures.test(rest) || names.has(rest)
  return isTotalLabel(word, undefined) && (hasBoldNumbers || isOfColumn) ? column : undefined
}

/** The rows in order, without the last total. Each stays in its group, above its subtotal. */
export function sortBody<Row>(
  {rows: all, names, textAt, readingOf}: Body<Row>,
  sort: readonly string[],
  {last, subtotals}: TotalRows<Row>
): Row[] {
  const rows = all.filter((row) => row !== last)
  const sorted = sortRows(rows, names.all, sort, textAt, readingOf)
  if (subtotals.size === 0) return sorted
  const ranks = new Map(sorted.map((row, rank) => [row, rank]))
  const groups: Row[][] = [[]]
  for (const row of rows) {
    if (subtotals.has(row)) groups.push([row], [])
    else groups.at(-1)?.push(row)
  }
  return groups.flatMap((group) =>
    group.sort((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number))
  )
}
