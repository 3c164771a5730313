import {spell} from '@tidymark/flavors/spell'
import {OptionError} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {equalityKeys, type Reading} from '@tidymark/values'
import {type Cell, checkSize, textOfCell} from '../model/index.ts'
import {unescapePipes} from '../render/print-line.ts'
import type {Names} from './column-options.ts'
import type {Frame} from './frame.ts'
import type {ShapeSettings} from './options.ts'

/** For a column that has a total: that total for the rows at some indexes. */
export type GroupTotals = ReadonlyMap<number, (lines: readonly number[]) => Cell>

/** Carries out `group` and `pivot`. Groups and new columns come in the order in which they are first seen. */
export function groupRows(
  frame: Frame,
  {group, pivot}: ShapeSettings,
  names: Names,
  totals: GroupTotals,
  readingOf: (column: number) => Reading
): Frame {
  const {rows} = frame
  const turn = pivot === undefined ? undefined : readPivot(pivot, names)
  const others = frame.shown.filter((column) => column !== turn?.titles && column !== turn?.values)
  const keys =
    group?.map((name) => names.find(name, 'group')) ??
    others.filter((column) => !totals.has(column))
  const textAt = (line: number, column: number): string =>
    textOfCell(rows[line]?.[column] ?? '').trim()
  const all = [...rows.keys()]
  /** The first spelling of each value in a column, for all its spellings. */
  const spellingsIn = (column: number): ((line: number) => string) => {
    const texts = all.map((line) => textAt(line, column))
    const first = new Map<string, string>()
    const spellings = new Map<string, string>()
    for (const [text, key] of equalityKeys(texts, readingOf(column))) {
      if (!first.has(key)) first.set(key, text)
      const known = first.get(key) as string
      spellings.set(text, known)
      if (known.toLowerCase() !== text.toLowerCase() && spellings.size < 1000)
        readingOf(column).note?.(
          `"${known}" and "${text}" are one value, and so one group. To keep them apart, set \`types="${names.all[column]}:text"\`.`
        )
    }
    return (line) => spellings.get(texts[line] as string) as string
  }
  const labels = keys.map(spellingsIn)
  const titleAt = turn ? spellingsIn(turn.titles) : () => ''
  const groups = groupBy(all, (line) => JSON.stringify(labels.map((labelAt) => labelAt(line))))
  const titles = turn ? [...groupBy(all, titleAt).keys()] : []
  checkSize(groups.size, frame.header.length + titles.length)

  const grouped = Array.from(groups.values(), (lines) => {
    const first = rows[lines[0] as number] as Cell[]
    const cells = first.map((cell, column) => {
      const total = totals.get(column)
      if (total) return total(lines)
      if (keys.includes(column)) return cell
      const texts = [...new Set(lines.map((line) => textAt(line, column)))]
      if (texts.length === 1) return cell
      const text = texts.filter(Boolean).join(', ')
      const filled = lines.map((line) => rows[line]?.[column] ?? '').filter(textOfCell)
      return joinCells(text, filled)
    })
    if (turn) {
      const byTitle = groupBy(lines, titleAt)
      for (const title of titles) cells.push(pivotCell(byTitle.get(title), turn.values, title))
    }
    frame.origins.set(cells, frame.origins.get(first) ?? first)
    return cells
  })
  const added = titles.map((_, index) => frame.header.length + index)
  return {
    header: [...frame.header, ...titles],
    rows: grouped,
    shown: [
      ...new Set([
        ...keys,
        ...[...totals.keys()].filter((column) => column !== turn?.values).sort((a, b) => a - b),
        ...added
      ])
    ],
    origins: frame.origins,
    spread: new Map(added.map((column) => [column, turn?.values as number]))
  }

  function pivotCell(lines: number[] | undefined, column: number, title: string): Cell {
    if (!lines) return ''
    const total = totals.get(column)
    if (total) return total(lines)
    const [line = 0] = lines
    if (lines.length === 1) return rows[line]?.[column] as Cell
    const place = [...keys.map((key) => textAt(line, key)), title].join(', ')
    throw new DataError(
      `Unexpected ${lines.length} rows for the one cell "${place}" of \`pivot\`. Say how to combine them, such as \`total="${names.all[column]}:avg"\`, or add a column to \`group\`.`
    )
  }
}

function readPivot(text: string, names: Names): {titles: number; values: number} {
  const [titles, values] = names.split(text)
  if (values) return {titles: names.find(titles, 'pivot'), values: names.find(values, 'pivot')}
  throw new OptionError(
    `Unexpected \`${text}\` for \`pivot\`, expected the column of the new headers, a colon, and the column of their values.`
  )
}

function groupBy(lines: readonly number[], keyOf: (line: number) => string): Map<string, number[]> {
  const groups = new Map<string, number[]>()
  for (const line of lines) {
    const key = keyOf(line)
    const known = groups.get(key)
    if (known) known.push(line)
    else groups.set(key, [line])
  }
  return groups
}

/** One cell for the different values of a group. Links stay links, whether a template or a Markdown table has them. */
function joinCells(text: string, cells: readonly Cell[]): Cell {
  const markupOf = (cell: Cell): string | undefined =>
    typeof cell !== 'string' && (cell.markdown || (cell.isFromDocument && cell.link))
      ? cell.markup
      : undefined
  if (!cells.some(markupOf)) return {text, isList: true}
  const markups = cells.map(
    (cell) =>
      markupOf(cell) ?? unescapePipes(spell(textOfCell(cell), 'text', {}, {hasNeighbours: true}))
  )
  const ownTags = cells.flatMap((cell) => (typeof cell !== 'string' && cell.ownTags) || [])
  return {text, isList: true, markup: [...new Set(markups)].join(', '), markdown: true, ownTags}
}
