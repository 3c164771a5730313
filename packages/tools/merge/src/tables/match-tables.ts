// Which table of a side is which table of the base. Only certain matches are given.
import {contentOf, type TypedTable} from '@tidymark/typed-table'
import {Likeness} from './likeness.ts'
import {indexesBy} from './match.ts'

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
  const likeness = new Likeness()
  const [inBase, inSide] = [likeness.among(before), likeness.among(after)]

  // `Next` may have become `2.0`, under a new `Next`.
  pairBy(
    ({context}) => context.heading,
    (from, to) => {
      const share = likeness.of(from, to)
      return share > 0 && inSide(from, share).length === 0 && inBase(to, share).length === 0
    }
  )
  // Under another heading, or beside a new table.
  const [lost, added] = left()
  const [inLost, inAdded] = [likeness.among(lost), likeness.among(added)]
  const headings = indexesBy(added.map(({context}) => context.heading))
  for (const from of lost) {
    const [to, second] = inAdded(from, 0.5)
    const isInPlace = (headings.get(from.context.heading) ?? []).every((at) => added[at] === to)
    if (to && !second && isInPlace && inLost(to, 0.5).every((table) => table === from))
      pairs.set(from, to)
  }
  // With a changed copy under the same heading, the unchanged table may be the copy.
  const inCopies = likeness.among(left()[1])
  for (const [from] of unchanged)
    if (inCopies(from, 0.5).some(({context}) => context.heading === from.context.heading))
      pairs.delete(from)
  return likeness.hasGivenUp ? new Map(unchanged) : pairs
}
