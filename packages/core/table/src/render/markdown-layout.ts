import {roomBefore} from './pad.ts'

type Align = 'left' | 'right' | 'center' | null

export interface Layout {
  style: 'aligned' | 'compact' | 'tight'
  maxLineWidth?: number | undefined
  maxColumnWidth?: number | undefined
  minWidths?: readonly (number | undefined)[]
  padLastColumn: boolean
  padDelimiter: boolean
  measure(text: string): number
}

export interface LayoutRow {
  /** The cells as Markdown, escaped already. */
  cells: readonly string[]
  /** Its cells are known to be printable ASCII, so they need no measuring. */
  isAscii?: boolean
  /** Leave out the pipe before the first cell, or after the last. */
  bareStart?: boolean
  bareEnd?: boolean
}

/** By the number of characters that a table has with its padding, and without. */
export function isPaddingTooLarge(padded: number, compact: number): boolean {
  return padded > 1_000_000 && padded > compact * 20
}

/**
 * The lines of a GFM table. The first row is the header, and the delimiter row comes after it.
 * `tooLarge` says that the table is compact only because its padding would pass the limit.
 */
export function layOutMarkdown(
  rows: readonly LayoutRow[],
  delimiter: Omit<LayoutRow, 'cells'> & {align: readonly Align[]},
  layout: Layout
): {lines: string[]; tooLarge: boolean} {
  const {align} = delimiter
  const grid = layout.style === 'aligned' ? measureGrid(rows, align.length, layout) : undefined
  const isPadded = grid && !grid.tooLarge && grid.widest <= (layout.maxLineWidth ?? grid.widest)
  const space = layout.style === 'tight' ? '' : ' '
  const hasStartPipes = !delimiter.bareStart || rows.some((r) => r.cells.length > 0 && !r.bareStart)
  // Under a row that starts with `| `, a row without it needs two more columns to line up.
  const widthOf = (row: Omit<LayoutRow, 'cells'>, column: number): number =>
    (grid?.columns[column] ?? 0) + (column === 0 && row.bareStart && hasStartPipes ? 2 : 0)

  const lines = rows.map((row, index) => {
    if (!isPadded) return joinCells(row.cells, row, space)
    const {cells, bareStart, bareEnd} = row
    // One flat string for each line: pieces that were added up would all stay in memory.
    const parts = Array<string>(cells.length * 2 + 1)
    let after = 0
    for (let column = 0; column < cells.length; column++) {
      const isUnpadded = column === align.length - 1 && !layout.padLastColumn
      const room = isUnpadded
        ? 0
        : Math.max(0, widthOf(row, column) - (grid.widths[index * align.length + column] ?? 0))
      const before = roomBefore(room, align[column])
      // Spaces at the start of a line would make it code, and at the end they would be litter.
      const isBare = column === 0 && bareStart
      parts[column * 2] = isBare
        ? ''
        : column === 0
          ? before === 0
            ? '| '
            : divider(0, before).slice(1)
          : divider(after, before)
      parts[column * 2 + 1] = cells[column] as string
      after = isBare ? room : room - before
    }
    parts[cells.length * 2] = bareEnd ? '' : divider(after, -1)
    return parts.join('')
  })

  const fill = layout.padDelimiter ? 0 : space.length
  const dashes = align.map((side, column) => {
    const start = side === 'left' || side === 'center' ? ':' : ''
    const end = side === 'right' || side === 'center' ? ':' : ''
    const bareEdges =
      Number(column === 0 && Boolean(delimiter.bareStart)) +
      Number(column === align.length - 1 && Boolean(delimiter.bareEnd))
    const count = isPadded ? widthOf(delimiter, column) - start.length - end.length : 3
    return start + '-'.repeat(count + fill * (2 - bareEdges)) + end
  })
  lines.splice(1, 0, joinCells(dashes, delimiter, layout.padDelimiter ? space : ''))
  return {lines, tooLarge: grid?.tooLarge ?? false}
}

const dividers = Array<string>(512 * 64)

/** The padding of one cell, a pipe, and the padding of the next; -1 where there is no next. */
function divider(after: number, before: number): string {
  if (after >= 512 || before >= 63) return makeDivider(after, before)
  const key = after * 64 + before + 1
  dividers[key] ??= makeDivider(after, before)
  return dividers[key]
}

function makeDivider(after: number, before: number): string {
  return [' '.repeat(after + 1), '|', ' '.repeat(before + 1)].join('')
}

interface Grid {
  /** Of each cell, row after row, and of each column. */
  widths: Float64Array
  columns: number[]
  widest: number
  tooLarge: boolean
}

function measureGrid(rows: readonly LayoutRow[], count: number, layout: Layout): Grid {
  const {maxColumnWidth = Number.POSITIVE_INFINITY, padLastColumn, measure} = layout
  const widths = new Float64Array(rows.length * count)
  const columns = Array.from({length: count}, (_, column) =>
    Math.max(3, layout.minWidths?.[column] ?? 0)
  )
  let compact = 0
  for (let index = 0; index < rows.length; index++) {
    const {cells, isAscii} = rows[index] as LayoutRow
    for (let column = 0; column < cells.length && column < count; column++) {
      const cell = cells[column] as string
      const width = isAscii ? cell.length : measure(cell)
      widths[index * count + column] = width
      compact += width + 3
      // An unpadded last column only needs a width for its dashes, and the header gives that.
      const counts = width <= maxColumnWidth && (padLastColumn || index === 0 || column < count - 1)
      if (counts && width > (columns[column] as number)) columns[column] = width
    }
  }

  let widest = columns.reduce((sum, width) => sum + width + 3, 1)
  let padded = 0
  for (let index = 0; index < rows.length; index++) {
    let line = 1
    for (let column = (rows[index] as LayoutRow).cells.length - 1; column >= 0; column--) {
      const least = column === count - 1 && !padLastColumn ? 0 : (columns[column] ?? 0)
      line += Math.max(widths[index * count + column] ?? 0, least) + 3
    }
    padded += line
    widest = Math.max(widest, line)
  }
  return {widths, columns, widest, tooLarge: isPaddingTooLarge(padded, compact)}
}

function joinCells(cells: readonly string[], row: Omit<LayoutRow, 'cells'>, space: string): string {
  let line = ''
  for (const [column, cell] of cells.entries()) {
    const isBareEnd = column === cells.length - 1 && row.bareEnd
    if (column > 0 || !row.bareStart) line += cell ? `|${space}` : '|'
    // Without a space, the backslash in `C:\` would escape the pipe.
    line += isBareEnd ? cell : cell + (space || (cell.endsWith('\\') ? ' ' : ''))
  }
  return row.bareEnd ? line : `${line}|`
}
