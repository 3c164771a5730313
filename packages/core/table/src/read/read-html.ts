import {quote, tooDeep} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {textOfCell} from '@tidymark/values'
import {type DefaultTreeAdapterTypes as Dom, defaultTreeAdapter, parse} from 'parse5'
import type {Cell} from '../model/cell.ts'
import {checkSize, type Data, padRow} from '../model/data.ts'
import {chooseTable} from './choose-table.ts'
import {fromGrid, withoutSkipped} from './from-grid.ts'
import {attribute, cellOf, isShown} from './html-cell.ts'
import {joinHeader, type Merge, repeatDown} from './merged-cells.ts'
import {withJoinedHeader} from './merged-header.ts'
import type {ReadOptions} from './options.ts'

/** The text that a browser shows in a table of a page. */
export function readHtml(text: string, options: ReadOptions): Data {
  const tables = findTables(parsePage(text))
  const {table, notes: choice} = chooseTable(
    tables,
    options.index,
    'HTML without a table, expected a `<table>` element'
  )
  const notes = new Set(choice)
  // A browser shows the head first and the foot last, wherever they were typed.
  const rows = ['thead', 'tbody', 'tfoot'].flatMap((part) =>
    childrenNamed(table, part).flatMap((group) => childrenNamed(group, 'tr'))
  )
  const {records, merges} = toGrid(rows, (note) => void notes.add(note))
  const isGuessed = options.skip === undefined && options.header !== false
  const lines = isGuessed ? headerLines(rows, records, merges) : []
  repeatDown(records, merges)
  const [first = 0] = lines
  const title = records.slice(0, first).flat().find(Boolean)
  if (title)
    notes.add(
      `Skipped the title ${quote(textOfCell(title))} above the header. To keep it, set \`skip=0\`.`
    )
  const data =
    lines.length > 0
      ? fromGrid(
          withoutSkipped(
            [joinHeader(records, merges, lines), ...records.slice(first + lines.length)],
            options
          ),
          {...options, skip: 0}
        )
      : // A spreadsheet's export has no `<th>`.
        fromGrid(withoutSkipped(withJoinedHeader(records, merges, options), options), options)
  return {...data, notes: [...notes, ...data.notes]}
}

function parsePage(text: string): Dom.Document {
  // The parser looks through all open elements for each tag.
  let depth = 0
  const onItemPush = (): void => {
    if (++depth > limits.depth) throw tooDeep()
  }
  return parse(text, {
    treeAdapter: {...defaultTreeAdapter, onItemPush, onItemPop: () => void depth--}
  })
}

function findTables(parent: Dom.ParentNode): Dom.Element[] {
  return parent.childNodes.flatMap((node) =>
    'tagName' in node ? [...(node.tagName === 'table' ? [node] : []), ...findTables(node)] : []
  )
}

function childrenNamed({childNodes}: Dom.Element, ...names: string[]): Dom.Element[] {
  return childNodes.filter(
    (node): node is Dom.Element =>
      'tagName' in node && names.includes(node.tagName) && isShown(node)
  )
}

function toGrid(
  rows: Dom.Element[],
  note: (text: string) => void
): {records: Cell[][]; merges: Merge[]} {
  const merges: Merge[] = []
  /** For each column, the first row that no cell from above covers. */
  const freeFrom: number[] = []
  const records = rows.map((row, top) => {
    const record: Cell[] = []
    let left = 0
    for (const element of childrenNamed(row, 'td', 'th')) {
      while ((freeFrom[left] ?? 0) > top) left++
      const span = (name: string): number => Number.parseInt(attribute(element, name) ?? '1', 10)
      const right = left + Math.min(Math.max(span('colspan') || 1, 1), 1000)
      checkSize(rows.length, right)
      const height = span('rowspan') === 0 ? rows.length : Math.max(span('rowspan') || 1, 1)
      let bottom = top + 1
      while (bottom < top + height && rows[bottom]?.parentNode === row.parentNode) bottom++
      padRow(record, right)[left] = cellOf(element, note)
      if (bottom > top + 1 || right > left + 1) merges.push({top, left, bottom, right})
      for (; left < right; left++) freeFrom[left] = bottom
    }
    return record
  })
  return {records, merges}
}

/** The indexes of the header's rows. A row of one cell is a title above them, and the label of a group below. */
function headerLines(rows: Dom.Element[], records: Cell[][], merges: readonly Merge[]): number[] {
  const isInHead = (line: number): boolean => rows[line]?.parentNode?.nodeName === 'thead'
  const cellsIn = (line: number, ...names: string[]): Dom.Element[] =>
    rows[line] ? childrenNamed(rows[line], ...names) : []
  const looksLikeHeader = (line: number): boolean =>
    isInHead(line) ||
    (cellsIn(line, 'th').length > 0 && cellsIn(line, 'td').every((cell) => !cellOf(cell, () => {})))
  const width = records.reduce((most, {length}) => Math.max(most, length), 0)
  /** For each row, the first that no cell from above it covers. */
  const reach = rows.map(() => 0)
  for (const {top, bottom} of merges) reach[top + 1] = Math.max(reach[top + 1] ?? 0, bottom)
  for (const [line, lastLine] of reach.entries())
    reach[line] = Math.max(lastLine, reach[line - 1] ?? 0)
  const isOneCell = (line: number): boolean =>
    width > 1 && cellsIn(line, 'td', 'th').length === 1 && (reach[line] ?? 0) <= line

  let first = 0
  while (looksLikeHeader(first + 1) && isOneCell(first)) first++
  if (!looksLikeHeader(first) || (isOneCell(first) && !isInHead(first) && rows.length > 2))
    return []
  const lines = [first]
  const goesOn = (line: number): boolean =>
    isInHead(line) || (!isInHead(first) && line <= (reach[line] ?? 0))
  for (let line = first + 1; looksLikeHeader(line) && goesOn(line) && !isOneCell(line); line++)
    lines.push(line)
  // A table of nothing but `<th>` has rows too.
  return first + lines.length === rows.length && !isInHead(rows.length - 1) ? [first] : lines
}
