// The style `consistent`: a table keeps the style that most of its lines have, and only the others change.

import {piecesOf, type SplitRow} from '../split-row.ts'
import {type Options, paddedStyle, type Row, type Style, spacedStyle} from './typed-styles.ts'

/** One line of a table. The delimiter row is the second. */
export interface Line {
  /** None for a row that stays as typed and has no say. */
  cells: readonly string[] | undefined
  /** None for a row that is new or has changed. */
  typed: SplitRow | undefined
}

/** The new text of each line that has to change, by its index. */
export function evenOut(
  typed: readonly Line[],
  options: Options,
  split: (line: string) => SplitRow
): Map<number, string> {
  const lines = [...typed]
  const result = new Map<number, string>()
  // In a very ragged table the new lines can outvote the old, and a second run must find nothing to do.
  for (let round = 0; round < 5; round++) {
    const changed = toNearestStyle(lines, options)
    if (changed.size === 0) break
    for (const [index, text] of changed) {
      result.set(index, text)
      lines[index] = {cells: lines[index]?.cells, typed: split(text)}
    }
  }
  return result
}

function toNearestStyle(lines: readonly Line[], options: Options): Map<number, string> {
  const bareEdges = lines.map(
    ({cells, typed}, index) =>
      cells &&
      typed && {
        // With a space after it, the first cell of `-|a` would start a list.
        start: typed.bareStart && (index === 1 || !/^([-+*]|\d+[.)]|#+)$/.test(cells[0] ?? '')),
        end: typed.bareEnd
      }
  )
  const voters = lines.filter(({cells}) => cells).length
  const keepsBare = (edge: 'start' | 'end'): boolean =>
    bareEdges.filter((edges) => edges?.[edge]).length * 2 > voters
  const [keepsStart, keepsEnd] = [keepsBare('start'), keepsBare('end')]
  const rows = new Map<number, Row>()
  /** The lines that get an outer pipe. */
  const opened = new Set<Row>()
  for (const [index, {cells, typed: split}] of lines.entries()) {
    if (!cells) continue
    const bareStart = keepsStart && Boolean(bareEdges[index]?.start)
    const bareEnd = keepsEnd && Boolean(bareEdges[index]?.end)
    const row = {
      cells,
      pieces: split && piecesOf(split, bareEnd),
      bareStart,
      bareEnd,
      isDelimiter: index === 1
    }
    if (split && (split.bareStart !== bareStart || split.bareEnd !== bareEnd)) opened.add(row)
    rows.set(index, row)
  }

  const all = [...rows.values()]
  const header = rows.get(0)
  const spaced = (space: string): Style => spacedStyle(space, all, options)
  // Some editors count characters, and not the columns that they take.
  const measures = [options.measure, (text: string) => [...text].length]
  const padded = [true, false].flatMap((padsLast) =>
    measures.map((measure) => () => paddedStyle(all, padsLast, {...options, measure}))
  )
  const isHeaderPadded = header?.pieces?.some((piece) => /\S {2}| {2}\S/.test(piece))
  const unpadded = [() => spaced(' '), () => spaced('')]
  let best: {style: Style; distance: number} | undefined
  for (const make of isHeaderPadded ? [...padded, ...unpadded] : [...unpadded, ...padded]) {
    const style = make()
    const distance = all.filter((row) => row.pieces && !style.has(row)).length
    if (!best || distance < best.distance) best = {style, distance}
    if (distance === 0) break
  }

  // An unpadded last column is a style only if most lines have it. Otherwise it is just ragged.
  const isRagged = best?.style.leavesLastColumn && best.distance * 2 > all.length
  const nearest = isRagged ? paddedStyle(all, true, options) : (best?.style as Style)
  const style = nearest.widened ? (nearest.widened() ?? spaced(' ')) : nearest
  const changed = [...rows].filter(([, row]) => !row.pieces || opened.has(row) || !style.has(row))
  return new Map(
    changed.map(([index, row]) => [
      index,
      `${row.bareStart ? '' : '|'}${style.print(row).join('|')}${row.bareEnd ? '' : '|'}`
    ])
  )
}
