// `expect` on data: the rows that are shown count, before `empty` and `booleans` change their texts.

import {type Cell, textOfCell} from '../model/index.ts'
import type {Arranged} from './arrange-rows.ts'
import {type Column, flagged} from './column-options.ts'
import {findUnmet, type Unmet} from './expect-cells.ts'
import type {ShapeSettings} from './options.ts'

export function unmetIn(
  {rows, names, readingOf, isJudged}: Arranged,
  settings: ShapeSettings,
  shown: Column[]
): Unmet[] {
  const isMarkdown = flagged(settings.markdown, names, 'markdown')
  const textAt = (line: number, column: number): string => {
    const cell = rows[line]?.[column] ?? ''
    // `**open**` shows as "open".
    return isMarkdown(column) && typeof cell === 'string' ? withoutMarkup(cell) : textOfCell(cell)
  }
  return findUnmet(settings.expect ?? [], names, {
    height: rows.length,
    textAt,
    readingOf,
    isTotal: (line) => !isJudged(rows[line] as Cell[])
  }).map((unmet) => ({
    ...unmet,
    column: shown.findIndex(({index}) => index === unmet.column)
  }))
}

function withoutMarkup(markdown: string): string {
  return markdown.replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1').replace(/^(\*+|_+|~~|`+)(.+?)\1$/, '$2')
}
