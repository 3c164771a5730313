// Which table of a side is which table of the base. Only certain matches are given.
import type {TypedTable} from '../typed-table.ts'
import {isYesOrNo} from './column-kinds.ts'
import {indexesBy, overlap} from './match.ts'

/** Past this many pairs, comparing each with each takes too long. */
const mostPairs = 100_000

/** The same for two tables that differ only in their padding. */
export function contentOf({rows, align}: TypedTable): string {
  return [align.join(), ...rows.map(({cells}) => cells.join('\0'))].join('\n')
}

export function matchTables(
  base: readonly TypedTable[],
  side: readonly TypedTable[]
): Map<TypedTable, TypedTable> {
  const pairs = new Map<TypedTable, TypedTable>()
  const left = (): [TypedTable[], TypedTable[]] => {
    const taken = new Set(pairs.values())
    return [base.filter((table) => !pairs.has(table)), side.filter((table) => !taken.has(table))]
  }
  const pairBy = (
    keyOf: (table: TypedTable) => string,
    accepts: (from: TypedTable, to: TypedTable) => boolean
  ): void => {
    const [before, after] = left()
    const groups = indexesBy(after.map(keyOf))
    for (const [key, indexes] of indexesBy(before.map(keyOf))) {
      const others = groups.get(key) ?? []
      for (const [nth, index] of others.length === indexes.length ? indexes.entries() : []) {
        const [from, to] = [before[index], after[others[nth] as number]] as [TypedTable, TypedTable]
        if (accepts(from, to)) pairs.set(from, to)
      }
    }
  }

  // Equal tables under one heading are told apart by the text above them, or else by their order.
  for (const hasLead of [true, false])
    pairBy(
      (table) => `${table.context.heading}\n${hasLead && table.context.lead}\n${contentOf(table)}`,
      () => true
    )
  const unchanged = [...pairs]
  const [before, after] = left()
  if (before.length * after.length > mostPairs) return pairs
  const likeness = likenessOf()
  const hasCloserRival = (from: TypedTable, to: TypedTable): boolean =>
    after.some((table) => likeness(from, table) > likeness(from, to)) ||
    before.some((table) => likeness(table, to) > likeness(from, to))

  // `Next` may have become `2.0`, under a new `Next`.
  pairBy(
    ({context}) => context.heading,
    (from, to) => likeness(from, to) > 0 && !hasCloserRival(from, to)
  )
  // Under another heading, or beside a new table.
  const [lost, added] = left()
  for (const from of lost) {
    const [to, second] = added.filter((table) => likeness(from, table) > 0.5)
    const isInPlace = added.every(
      (table) => table === to || table.context.heading !== from.context.heading
    )
    if (
      to &&
      !second &&
      isInPlace &&
      lost.every((table) => table === from || likeness(table, to) <= 0.5)
    )
      pairs.set(from, to)
  }
  // With a changed copy under the same heading, the unchanged table may be the copy.
  const copies = left()[1]
  for (const [from] of unchanged)
    if (
      copies.some(
        (table) => table.context.heading === from.context.heading && likeness(from, table) > 0.5
      )
    )
      pairs.delete(from)
  return pairs
}

/** The share of their cells that two tables have in common. Many tables have one header, so it counts as one cell. */
function likenessOf(): (left: TypedTable, right: TypedTable) => number {
  const known = new Map<TypedTable, Set<string>>()
  const cellsOf = (table: TypedTable): Set<string> => {
    if (!known.has(table)) {
      const [header = [], ...body] = table.rows.slice(0, 500).map(({cells}) => cells)
      const telling = body.flat().filter((cell) => !isYesOrNo(cell))
      known.set(table, new Set([header.join('\0'), ...(telling.length > 0 ? telling : header)]))
    }
    return known.get(table) as Set<string>
  }
  return (left, right) => overlap(cellsOf(left), cellsOf(right))
}
