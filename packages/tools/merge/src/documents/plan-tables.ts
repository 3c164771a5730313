// What becomes of each table of the base that a side has changed.

import {contentOf, type TypedTable} from '@tidymark/typed-table'
import {matchTables} from '../tables/match-tables.ts'
import {type MergedTable, mergeTable} from '../tables/merge-table.ts'
import {reasons} from '../tables/reasons.ts'
import {mapVersions, pickSide, type Side, sides, type Three} from '../tables/versions.ts'
import type {Parts} from './parts.ts'

export interface TablePlan {
  /** A side has none where no table is sure to be that of the base. */
  tables: {base: TypedTable} & Partial<Record<Side, TypedTable | undefined>>
  /** The merged table; or why each side's table is shown whole, as a conflict. */
  result: TableResult | string
}

export interface TableResult extends MergedTable {
  prefixes: TypedTable['prefixes']
  /** The text of the one side that has changed it. It needs no layout. */
  typed?: string
  /** A directive sorts or totals it. */
  isArranged?: boolean
}

export function planTables(parts: Three<Parts>): TablePlan[] {
  const [ours, theirs] = sides.map((side) => matchTables(parts.base.tables, parts[side].tables))
  return parts.base.tables.flatMap((base): TablePlan | [] => {
    const tables = {base, ours: ours?.get(base), theirs: theirs?.get(base)}
    if (!tables.ours || !tables.theirs) {
      const kept = tables.ours ?? tables.theirs
      return kept && contentOf(kept) === contentOf(base) ? [] : {tables, result: reasons.table}
    }
    const all = tables as Three<TypedTable>
    const texts = mapVersions(all, ({start, end}, version) =>
      parts[version].document.source.text.slice(start, end)
    )
    const isUnchanged = sides.every((side) => texts[side] === texts.base)
    return isUnchanged && !sides.some((side) => all[side].isArranged)
      ? []
      : {tables, result: resultOf(all, texts)}
  })
}

function resultOf(tables: Three<TypedTable>, texts: Three<string>): TablePlan['result'] {
  const placed = pickSide(mapVersions(tables, ({prefixes}) => prefixes.join('\n')))
  if (!placed) return reasons.table
  const whole = (side: Side): TableResult => ({
    prefixes: tables[placed].prefixes,
    rows: tables[side].rows.map(({line}) => line),
    delimiter: tables[side].delimiter.line,
    reasons: [],
    repeated: []
  })
  const changer = pickSide(texts)
  if (changer) return {...whole(changer), typed: texts[changer]}
  const editor = pickSide(mapVersions(tables, contentOf))
  if (editor) return whole(editor)
  const merged = mergeTable(tables)
  return typeof merged === 'string'
    ? merged
    : {
        ...merged,
        prefixes: tables[placed].prefixes,
        isArranged: sides.some((side) => tables[side].isArranged)
      }
}
