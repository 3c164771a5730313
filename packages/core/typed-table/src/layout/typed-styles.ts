// The styles that a typed table can have: whether a line has one, and how it would look in it.
import {isPaddingTooLarge} from '@tidymark/table/render'
import type {AlignType} from 'mdast'

export interface Options {
  align: readonly AlignType[]
  maxLineWidth: number | undefined
  measure(text: string): number
}

/** A line as the pieces between its pipes, with their padding. */
export interface Row {
  cells: readonly string[]
  pieces: string[] | undefined
  bareStart: boolean
  bareEnd: boolean
  isDelimiter: boolean
}

export interface Style {
  has(row: Row): boolean
  print(row: Row): string[]
  /** It pads all columns but the last. */
  leavesLastColumn?: boolean
  /** The same with room for every cell, unless that is too wide. */
  widened?(): Style | undefined
}

function spaces({cells, bareStart, bareEnd}: Row, column: number, space: string): [string, string] {
  return [
    column === 0 && bareStart ? '' : space,
    column === cells.length - 1 && bareEnd ? '' : space
  ]
}

/** One space around each cell, or none. The dashes may look any way, and the header may be as wide as they are. */
export function spacedStyle(space: string, rows: readonly Row[], {measure}: Options): Style {
  const print = (row: Row): string[] =>
    row.cells.map((cell, column) => {
      const [before, after] = spaces(row, column, space)
      if (row.isDelimiter) return row.pieces?.[column] ?? before + cell + after
      // Without a space, the backslash in `C:\` would escape the pipe.
      return cell ? before + cell + (after || (cell.endsWith('\\') ? ' ' : '')) : space
    })
  const at = rows.findIndex(({isDelimiter}) => isDelimiter)
  const isOverDashes = (row: Row): boolean =>
    Boolean(
      row.pieces?.every((piece, column) => measure(piece) === rows[at]?.pieces?.[column]?.length)
    )
  const body = rows.slice(at + 1)
  // Where half the rows are that wide too, the table is meant to be aligned.
  const header =
    at === 1 && body.filter(isOverDashes).length * 2 < body.length ? rows[0] : undefined
  return {
    print,
    has: (row) =>
      print(row).every(
        (piece, column) =>
          piece === row.pieces?.[column] ||
          (!row.cells[column] && row.pieces?.[column] === space + space)
      ) ||
      (row === header && isOverDashes(row))
  }
}

/** Pipes under each other, where most lines have them. */
export function paddedStyle(
  rows: Row[],
  padsLast: boolean,
  options: Options,
  given?: number[]
): Style {
  const {align, measure, maxLineWidth = Number.POSITIVE_INFINITY} = options
  const last = align.length - 1
  const isFree = (row: Row, column: number): boolean =>
    (column === last && !padsLast) || (column === row.cells.length - 1 && row.bareEnd)
  // The first pipe counts with the first cell, so that rows with and without it can line up.
  const lead = (row: Row, column: number): number => Number(column === 0 && !row.bareStart)
  const widthOf = (row: Row, column: number): number | undefined => {
    const piece = row.pieces?.[column]
    return piece === undefined ? undefined : measure(piece) + lead(row, column)
  }
  const widths =
    given ??
    align.map((_, column) =>
      mostCommon(rows.flatMap((row) => (isFree(row, column) ? [] : (widthOf(row, column) ?? []))))
    )
  const plain = spacedStyle(' ', [], options)
  const fits = (row: Row, column: number): boolean =>
    isFree(row, column)
      ? row.bareEnd || row.isDelimiter || row.pieces?.[column] === plain.print(row)[column]
      : widthOf(row, column) === widths[column]

  const leastOf = (row: Row, column: number): string => {
    const [before, after] = spaces(row, column, ' ')
    return row.isDelimiter
      ? (row.pieces?.[column] ?? ` ${row.cells[column]} `).replace(
          /-+/,
          column === 0 && row.bareStart ? '--' : '-'
        )
      : before + row.cells[column] + after
  }
  // Many type a right-aligned column like any other.
  const sides = align.map((side, column) =>
    rows.some(({pieces}) => /^ {2,}\S/.test(pieces?.[column] ?? '')) ? side : null
  )
  return {
    leavesLastColumn: !padsLast,
    has: (row) => row.cells.every((_, column) => fits(row, column)),
    print: (row) =>
      row.cells.map((cell, column) => {
        if (row.pieces && fits(row, column)) return row.pieces[column] as string
        if (isFree(row, column)) return plain.print(row)[column] as string
        const least = leastOf(row, column)
        const room = Math.max(0, (widths[column] ?? 0) - lead(row, column) - measure(least))
        if (row.isDelimiter) return least.replace('-', '-'.repeat(room + 1))
        const side = cell && !(column === 0 && row.bareStart) && sides[column]
        const before = side === 'right' ? room : side === 'center' ? Math.floor(room / 2) : 0
        return ' '.repeat(before) + least + ' '.repeat(room - before)
      }),
    widened() {
      const needed = widths.map((width, column) => {
        const padded = rows.filter((row) => column < row.cells.length && !isFree(row, column))
        const needOf = (row: Row): number => measure(leastOf(row, column)) + lead(row, column)
        const isEnough = padded.every((row) => fits(row, column) || needOf(row) <= width)
        return isEnough ? width : padded.reduce((most, row) => Math.max(most, needOf(row)), width)
      })
      const line = needed.reduce((sum, width) => sum + width + 1, 0)
      const compact = rows.reduce((sum, {cells}) => sum + cells.join(' | ').length + 4, 0)
      const isTooWide =
        needed.some((width, column) => width !== widths[column]) &&
        (line > maxLineWidth || isPaddingTooLarge(line * rows.length, compact))
      return isTooWide ? undefined : paddedStyle(rows, padsLast, options, needed)
    }
  }
}

/** Of two that are as common, the first. */
function mostCommon(numbers: number[]): number {
  const counts = new Map<number, number>()
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0
}
