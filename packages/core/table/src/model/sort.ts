import {noteStrays, orderKeys, type Reading, type SortKey, sortKeys} from '@tidymark/values'
import type {Cell} from './cell.ts'
import {findColumn} from './columns.ts'

/** Sort stably by names such as `-price`. In both directions, values come first and empty cells last. */
export function sortRows<Row>(
  rows: readonly Row[],
  header: readonly string[],
  sort: readonly string[],
  cellAt: (row: Row, column: number) => Cell,
  readingOf: (column: number) => Reading
): Row[] {
  const orders = sort.map((item) => {
    const hasSign = /^[-+]/.test(item) && !header.includes(item)
    const column = findColumn(header, hasSign ? item.slice(1).trim() : item, 'sort')
    const reading = readingOf(column)
    const keys = sortKeys(
      rows.map((row) => cellAt(row, column)),
      reading
    )
    noteStrays(keys, reading, 'it is sorted after the others')
    return {keys, locale: reading.locale, direction: hasSign && item.startsWith('-') ? -1 : 1}
  })
  const compare = (left: number, right: number): number => {
    for (const {keys, locale, direction} of orders) {
      const order = orderKeys(keys[left] as SortKey, keys[right] as SortKey, direction, locale)
      if (order) return order
    }
    return 0
  }
  return [...rows.keys()].sort(compare).map((index) => rows[index] as Row)
}
