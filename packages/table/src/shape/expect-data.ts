// `expect` on data: the rows that are shown count, before `empty` and `booleans` change their texts.

import {type Cell, type Data, textOfCell} from '../model/index.ts'
import type {Arranged} from './arrange-rows.ts'
import type {Column} from './column-options.ts'
import {flagged} from './column-options.ts'
import type {Unmet} from './expect-cells.ts'
import {findUnmet} from './expect-cells.ts'
import type {ShapeSettings} from './options.ts'
import {startsWithTotal, totalLinesOf} from './own-total.ts'

export function unmetIn(
  data: Data,
  {rows, names, readingOf, origins}: Arranged,
  settings: ShapeSettings,
  shown: Column[]
): Unmet[] {
  const isMarkdown = flagged(settings.markdown, names, 'markdown')
  const textAt = (line: number, column: number): string => {
    const cell = rows[line]?.[column] ?? ''
    // `**open**` shows as "open".
    return isMarkdown(column) && typeof cell === 'string' ? withoutMarkup(cell) : textOfCell(cell)
  }
  // Only a row that fails is looked at more closely.
  let totals: Set<readonly Cell[]> | undefined
  const isTotal = (line: number): boolean => {
    const cells = {
      height: data.rows.length,
      width: data.header.length,
      cellAt: (at: number, column: number) => data.rows[at]?.[column] ?? '',
      readingOf
    }
    totals ??= new Set(
      Array.from(totalLinesOf(cells, settings.totalLabel), (at) => data.rows[at] as Cell[])
    )
    const row = rows[line] as Cell[]
    const isMeant =
      Boolean(settings.total) || startsWithTotal(row.map(textOfCell), settings.totalLabel)
    return isMeant && totals.has(origins.get(row) ?? row)
  }
  return findUnmet(settings.expect ?? [], names, {
    height: rows.length,
    textAt,
    readingOf,
    isTotal
  }).map((unmet) => ({
    ...unmet,
    column: shown.findIndex(({index}) => index === unmet.column)
  }))
}

function withoutMarkup(markdown: string): string {
  return markdown.replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1').replace(/^(\*+|_+|~~|`+)(.+?)\1$/, '$2')
}
