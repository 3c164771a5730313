// Each table that is merged here, and each region, gives way to one line that is the same in all three
// versions. So Git merges all else as it would without us, and shows where the parts have gone.

import {applyEdits} from '@tidymark/document'
import {reasons} from '../tables/reasons.ts'
import {
  mapVersions,
  pickSide,
  sides,
  type Three,
  type Version,
  versions
} from '../tables/versions.ts'
import {type Conflict, freeMarkerSize, splitConflicts} from './markers.ts'
import type {Parts} from './parts.ts'
import type {TablePlan, TableResult} from './plan-tables.ts'

/** `git merge-file`, with markers of this size. */
export type MergeLines = (texts: Three<string>, markerSize: number) => string

/** A stretch of the merged document. */
export type Piece =
  | {kind: 'text'; text: string}
  | {kind: 'region'; text: string}
  | {kind: 'table'; table: TableResult; isGenerated: boolean; ending: string}
  | {kind: 'conflict'; conflict: Conflict; reasons: string[]}

/** What a stand-in line stands for. */
type StandIn = {plan: TablePlan; version?: Version} | 'region'

export function mergeAroundParts(
  parts: Three<Parts>,
  plans: readonly TablePlan[],
  mergeLines: MergeLines
): Piece[] {
  const texts = mapVersions(parts, ({document}) => document.source.text)
  const {eol} = parts.ours.document.source
  let mark = 'tidymark-part-'
  while (versions.some((version) => texts[version].includes(mark))) mark += 'x'
  const standInLine = new RegExp(String.raw`${mark}(\d+);(\r?\n)?`, 'g')
  const size = freeMarkerSize(Object.values(texts))

  const standIns: StandIn[] = ['region']
  const lineFor = (standIn: StandIn): string => `${mark}${standIns.push(standIn) - 1};`
  const lines = plans.map((plan) => {
    const shared = typeof plan.result !== 'string' && lineFor({plan})
    // Three different lines make Git see a conflict.
    return mapVersions(texts, (_, version) => shared || lineFor({plan, version}))
  })
  const withStandIns = mapVersions(texts, (text, version) =>
    applyEdits(text, [
      ...parts[version].regions.map(({start, end}) => ({start, end, text: `${mark}0;${eol}`})),
      ...plans.flatMap(({tables}, index) => {
        const table = tables[version]
        return table
          ? {start: table.start, end: table.end, text: lines[index]?.[version] as string}
          : []
      })
    ])
  )
  const changer = pickSide(withStandIns)
  const merged = splitConflicts(
    changer ? withStandIns[changer] : mergeLines(withStandIns, size),
    size
  )

  const standInsOf = (text = ''): StandIn[] =>
    Array.from(text.matchAll(standInLine), ([, index]) => standIns[Number(index)] as StandIn)
  const inConflict = ({ours, theirs}: Conflict): StandIn[] => standInsOf(ours + theirs)
  // Inside a conflict, taking one side would lose the other's edits of the table. So would a second copy.
  const places = new Map<StandIn, number>()
  for (const piece of merged)
    for (const standIn of typeof piece === 'string' ? standInsOf(piece) : inConflict(piece))
      places.set(standIn, (places.get(standIn) ?? 0) + (typeof piece === 'string' ? 1 : 2))
  const misplaced = new Set(
    standIns.flatMap((standIn) =>
      standIn !== 'region' && !standIn.version && places.get(standIn) !== 1 ? standIn.plan : []
    )
  )
  if (misplaced.size > 0) {
    const rest = plans.flatMap((plan) => {
      if (!misplaced.has(plan)) return plan
      // Git can be left alone with a table that only one side has changed.
      return (plan.result as TableResult).typed ? [] : {...plan, result: reasons.table}
    })
    return mergeAroundParts(parts, rest, mergeLines)
  }

  const typedOf = ({plan, version = 'base'}: Exclude<StandIn, 'region'>): string =>
    texts[version].slice(plan.tables[version]?.start, plan.tables[version]?.end)
  const expand = (text: string): string =>
    text.replace(standInLine, (_, index, ending = '', at) => {
      const standIn = standIns[Number(index)] as StandIn
      return standIn === 'region'
        ? regionBehind(text.slice(0, at), parts)
        : typedOf(standIn) + ending
    })
  const reasonsOf = (all: StandIn[]): string[] =>
    all.flatMap((standIn) => (standIn === 'region' ? [] : (standIn.plan.result as string)))

  return merged.flatMap((piece): Piece[] => {
    if (typeof piece !== 'string') {
      const {ours, base, theirs} = piece
      const conflict = {ours: expand(ours), base: base && expand(base), theirs: expand(theirs)}
      return [{kind: 'conflict', conflict, reasons: reasonsOf(inConflict(piece))}]
    }
    const pieces: Piece[] = []
    let from = 0
    for (const {0: line, 1: index, 2: ending = '', index: at} of piece.matchAll(standInLine)) {
      const standIn = standIns[Number(index)] as StandIn
      const above = piece.slice(from, at)
      pieces.push({kind: 'text', text: above})
      from = at + line.length
      if (standIn === 'region') pieces.push({kind: 'region', text: regionBehind(above, parts)})
      else if (standIn.version) {
        // Both sides moved the table, so Git saw no conflict.
        const conflict = {
          ours: '',
          base: undefined,
          theirs: '',
          [standIn.version]: typedOf(standIn)
        }
        pieces.push({kind: 'conflict', conflict, reasons: reasonsOf([standIn])})
      } else {
        const {result, tables} = standIn.plan
        const isGenerated = tables.base.context.generator !== undefined
        pieces.push({kind: 'table', table: result as TableResult, isGenerated, ending})
      }
    }
    return [...pieces, {kind: 'text', text: piece.slice(from)}]
  })
}

/** The text of the region that has the most like text above it. If it is still right, it keeps its bytes. */
function regionBehind(above: string, parts: Three<Parts>): string {
  let best = {text: '', likeness: -1}
  for (const {document, regions} of sides.map((side) => parts[side])) {
    const {text} = document.source
    for (const {start, end} of regions) {
      let likeness = 0
      while (likeness < above.length && above.at(-1 - likeness) === text[start - 1 - likeness])
        likeness++
      if (likeness > best.likeness) best = {text: text.slice(start, end), likeness}
    }
  }
  return best.text
}
