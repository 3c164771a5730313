import {OptionError} from '@tidymark/options'
import {type Cell, type Grid, type Side, withStyle} from '../model/cell.ts'
import {junction} from './borders.ts'
import type {OutputSettings} from './options.ts'
import {pad} from './pad.ts'
import {terminalWidth} from './terminal-width.ts'
import {frameOf} from './text-frame.ts'
import {type Box, heightOf, layOutText} from './text-layout.ts'

/** A table for a terminal or a code block, a string for each line. */
export function toTextLines(grid: Grid, settings: OutputSettings): string[] {
  const {header, columns} = grid
  if (header.length === 0) return []
  if (settings.records) return toTextLines(...asRecords(grid, settings))
  const title = settings.title ?? grid.caption
  const head: Cell[][] = [
    ...(title
      ? [header.map((_, index) => (index ? '' : {text: title, colSpan: header.length}))]
      : []),
    ...(settings.showHeader ? [header] : [])
  ]
  const rows = head.concat(grid.rows)
  if (rows.length === 0) return []
  const frame = frameOf(settings, columns.length, rows.length, head.length)
  const {border, edges} = frame
  const {owners, widths, heights, roomOf} = layOutText(rows, head.length, grid, frame, settings)
  checkPadding(owners, widths, heights)
  const space = ' '.repeat(frame.padding)
  const fill = settings.paddingCharacter
  /** The index in `lines` of the first line of each row. */
  const tops: number[] = []
  const lines: string[] = []

  for (let row = 0; row <= rows.length; row++) {
    if (frame.hasRule(row)) lines.push(drawRule(owners[row - 1], owners[row]))
    tops.push(lines.length)
    for (let count = heights[row] ?? 0; count > 0; count--)
      lines.push(drawLine(owners[row] as Box[]))
  }
  return border ? lines : lines.map((line) => line.trimEnd())

  function drawLine(boxes: readonly Box[]): string {
    const parts: (string | undefined)[] = []
    for (let column = 0; column < boxes.length; ) {
      const box = boxes[column] as Box
      parts.push(edges[column], drawBox(box))
      column += box.columns
    }
    parts.push(edges[boxes.length])
    return parts.join('')
  }

  /** The part of a box that is on the line being drawn. */
  function drawBox(box: Box): string {
    const style = columns[box.column]
    const side: Side | undefined = title && box.row === 0 ? 'center' : style?.align
    const room = roomOf(box)
    const count = box.lines?.length ?? 1
    const spare = heightOf(box, heights, frame) - count
    const vertical = style?.verticalAlign ?? settings.verticalAlign
    const index =
      lines.length -
      (tops[box.row] as number) -
      (vertical === 'top' ? 0 : vertical === 'bottom' ? spare : spare >> 1)
    const text = box.lines ? box.lines[index] : index === 0 ? box.text : undefined
    if (text === undefined) return space + ' '.repeat(room) + space
    const left = room - (box.lines ? terminalWidth(text) : box.width)
    const isJustified = side === 'justify' && index < count - 1 && /\S +\S/.test(text)
    return space + (isJustified ? justify(text, left) : pad(text, left, side, fill)) + space
  }

  function drawRule(above: readonly Box[] | undefined, below: readonly Box[] | undefined): string {
    const isCrossed = (column: number): boolean =>
      column >= 0 && column < columns.length && above?.[column] !== below?.[column]
    const hasEdge = (boxes: readonly Box[] | undefined, column: number): boolean =>
      boxes?.[column - 1] !== boxes?.[column]
    let line = ''
    for (let column = 0; ; ) {
      const edge = edges[column] as string
      line +=
        border && edge
          ? junction(
              border,
              hasEdge(above, column),
              hasEdge(below, column),
              isCrossed(column - 1),
              isCrossed(column)
            )
          : ' '.repeat(terminalWidth(edge))
      if (column === columns.length) return line
      const box = isCrossed(column) ? undefined : above?.[column]
      line += box
        ? drawBox(box)
        : (border?.horizontal ?? '-').repeat((widths[column] as number) + 2 * frame.padding)
      column += box?.columns ?? 1
    }
  }
}

/** One long cell widens every line, so a little data could ask for gigabytes of spaces. */
function checkPadding(owners: Box[][], widths: number[], heights: number[]): void {
  const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0)
  const size = sum(widths) * sum(heights)
  if (
    size < 50_000_000 ||
    size < 20 * sum(owners.map((row) => sum(row.map(({text}) => text.length))))
  )
    return
  throw new OptionError(
    'Unexpected text table of more than 50 MB, nearly all padding. Set `maxWidth` to wrap its long cells.'
  )
}

function justify(text: string, room: number): string {
  const gap = /(?<=\S) +(?=\S)/g
  let gaps = text.match(gap)?.length ?? 0
  let left = room
  return text.replace(gap, (spaces) => {
    const share = Math.ceil(left / gaps--)
    left -= share
    return spaces + ' '.repeat(share)
  })
}

/** The same data as two columns, name and value, with a line between two records. */
function asRecords(grid: Grid, settings: OutputSettings): [Grid, OutputSettings] {
  const {header} = grid
  const single = (cell: Cell = ''): Cell =>
    typeof cell === 'string' ? cell : withStyle(cell, {colSpan: 1, rowSpan: 1})
  const isPlain = settings.border === 'none'
  const rows = grid.rows.flatMap((row, index) => [
    ...(isPlain && index > 0 ? [['', '']] : []),
    ...header.map((name, column) => [single(name), single(row[column])])
  ])
  const above = Number(Boolean(settings.title ?? grid.caption))
  const horizontalLines = (row: number): boolean => row === 0 || (row - above) % header.length === 0
  return [
    {...grid, header: ['', ''], rows, columns: [{}, {}]},
    {...settings, records: false, showHeader: false, horizontalLines}
  ]
}
