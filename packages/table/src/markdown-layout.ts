import {pad} from './pad.ts'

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
  /** Leave out the pipe before the first cell, or after the last. */
  bareStart?: boolean
  bareEnd?: boolean
}

const paddingLimit = {characters: 1_000_000, growth: 20}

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
    const last = row.cells.length - 1
    const padded = row.cells.map((cell, column) => {
      if (column === align.length - 1 && !layout.padLastColumn) return cell
      const room = widthOf(row, column) - (grid.widths[index]?.[column] ?? 0)
      // Spaces at the start of a line would make it code, and at the end they would be litter.
      const side = column === 0 && row.bareStart ? 'left' : align[column]
      const text = pad(cell, room, side)
      return column === last && row.bareEnd ? text.replace(/ +$/, '') : text
    })
    return joinCells(padded, row, space)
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

interface Grid {
  /** Of each cell, and of each column. */
  widths: number[][]
  columns: number[]
  widest: number
  tooLarge: boolean
}

function measureGrid(rows: readonly LayoutRow[], count: number, layout: Layout): Grid {
  const {maxColumnWidth = Number.POSITIVE_INFINITY, padLastColumn, measure} = layout
  const widths = rows.map(({cells}) => cells.map((cell) => measure(cell)))
  const columns = Array.from({length: count}, (_, column) =>
    Math.max(3, layout.minWidths?.[column] ?? 0)
  )
  for (const [index, row] of widths.entries()) {
    // An unpadded last column only needs a width for its dashes, and the header gives that.
    const end = Math.min(row.length, padLastColumn || index === 0 ? count : count - 1)
    for (let column = 0; column < end; column++) {
      const width = row[column] as number
      if (width <= maxColumnWidth && width > (columns[column] as number)) columns[column] = width
    }
  }

  let widest = columns.reduce((sum, width) => sum + width + 3, 1)
  let padded = 0
  let compact = 0
  for (const row of widths) {
    let line = 1
    for (const [column, width] of row.entries()) {
      const least = column === count - 1 && !padLastColumn ? 0 : (columns[column] ?? 0)
      line += Math.max(width, least) + 3
      compact += width + 3
    }
    padded += line
    widest = Math.max(widest, line)
  }
  const tooLarge = padded > paddingLimit.characters && padded > compact * paddingLimit.growth
  return {widths, columns, widest, tooLarge}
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
