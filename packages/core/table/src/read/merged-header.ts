import {textOfCell} from '@tidymark/values'
import type {Cell} from '../model/cell.ts'
import {findHeader, isHeader, usedLength} from './find-header.ts'
import {joinHeader, type Merge, spreadAcross} from './merged-cells.ts'
import type {ReadOptions} from './options.ts'

/**
 * The records with a header of several rows joined into the first of them. Only merged cells show that a header has
 * several. With `skip`, the header starts in that row.
 */
export function withJoinedHeader(
  records: Cell[][],
  all: readonly Merge[],
  {skip, header: hasHeader = true}: ReadOptions
): Cell[][] {
  const merges = all.filter(({top}) => top < (skip ?? 0) + 60)
  if (merges.length === 0 || !hasHeader) return records
  const texts = (cells: readonly Cell[]): string[] => cells.map(textOfCell)
  // A title that is merged over the table is still one cell.
  const isTitle = (line: number): boolean =>
    records[line]?.filter(Boolean).length === 1 && Boolean(records[line]?.[0])
  const sample = records
    .slice(0, 60)
    .map((record, line) => texts(isTitle(line) ? record : spreadAcross(records, merges, line)))
  const start =
    skip === undefined
      ? findHeader(sample).start
      : records.findIndex((record, line) => line >= skip && usedLength(record) > 0)

  const goesOn = (line: number): boolean => {
    if (merges.some(({top, bottom}) => top >= start && top < line && line < bottom)) return true
    const groups = merges.filter(({bottom, left, right}) => bottom === line && right - left > 1)
    const [above = [], below = []] = [records[line - 1], records[line]]
    const isGrouped = (column: number): boolean =>
      groups.some(({left, right}) => left <= column && column < right)
    // Under `Name`, which is merged over two columns, `Ada` and `Lovelace` have a value beside them.
    const hasValues = below.some((cell, column) => cell && above[column] && !isGrouped(column))
    const hasGap = [...above.keys(), ...below.keys()].some((column) => !isGrouped(column))
    return (
      groups.some(({left, right}) => below.slice(left, right).filter(Boolean).length > 1) &&
      !hasValues &&
      (hasGap || isHeader(texts(below)))
    )
  }
  const lines = [start]
  while (
    lines.length < 5 &&
    start + lines.length < records.length - 1 &&
    goesOn(start + lines.length)
  )
    lines.push(start + lines.length)
  if (start < 0 || isTitle(start)) return records
  const header = joinHeader(records, merges, lines)
  return records.map((record, line) =>
    line === start ? header : lines.includes(line) ? [] : record
  )
}
