import {textOfCell} from '@tidymark/values'
import type {Cell, ColumnStyle, Grid} from '../model/cell.ts'
import {carryStyles, paint, showControls, showControlsButStyles} from './ansi.ts'
import {fitText} from './fit-text.ts'
import type {OutputSettings} from './options.ts'
import {placeSpans, type Span} from './spans.ts'
import {terminalWidth} from './terminal-width.ts'
import type {Frame} from './text-frame.ts'

export interface Box extends Span {
  text: string
  /** Of its widest line. */
  width: number
  /** Only where the text is not one line as it stands. */
  lines: string[] | undefined
}

export interface TextLayout {
  owners: Box[][]
  widths: number[]
  heights: number[]
  /** The columns inside a box, with the lines and padding that it spans. */
  roomOf(span: Span): number
}

const widest = (lines: readonly string[]): number =>
  lines.reduce((most, line) => Math.max(most, terminalWidth(line)), 0)

/** Measure, wrap, and find the width of each column and the height of each row. */
export function layOutText(
  rows: Cell[][],
  body: number,
  grid: Grid,
  frame: Frame,
  settings: OutputSettings
): TextLayout {
  const {columns} = grid
  const widths = columns.map(() => 0)
  const wide: Box[] = []
  const roomOf = ({column, columns: count}: Span): number => {
    let room = widths[column] as number
    for (let next = column + 1; next < column + count; next++) {
      room +=
        (widths[next] as number) + 2 * frame.padding + terminalWidth(frame.edges[next] as string)
    }
    return room
  }
  const makeRoom = (box: Box): void => {
    // A span takes what it lacks from its columns in turn.
    for (let turn = 0, lack = box.width - roomOf(box); lack > 0; turn++) {
      const share = Math.ceil(lack / (box.columns - turn))
      widths[box.column + turn] = (widths[box.column + turn] as number) + share
      lack -= share
    }
  }

  const owners = placeSpans(rows, body, (span) => {
    const box = measureBox(span, grid, settings)
    if (box.columns > 1) wide.push(box)
    else if (box.width > (widths[box.column] as number)) widths[box.column] = box.width
    return box
  })
  wide.forEach(makeRoom)
  for (const [index, {width, minWidth = 0, maxWidth = Infinity}] of columns.entries()) {
    widths[index] = width ?? Math.max(minWidth, Math.min(maxWidth, widths[index] as number))
  }
  if (settings.maxLineWidth) {
    const around = 2 * frame.padding * columns.length + terminalWidth(frame.edges.join(''))
    shrink(widths, columns, settings.maxLineWidth - around)
  }

  const heights = rows.map(() => 1)
  const tall: Box[] = []
  for (const [row, boxes] of owners.entries()) {
    for (let column = 0; column < boxes.length; column++) {
      const box = boxes[column] as Box
      if (box.row !== row || box.column !== column) continue
      const room = roomOf(box)
      if (box.width > room) {
        const style = columns[column]
        const overflow =
          (row < body && (style?.headerOverflow ?? settings.headerOverflow)) ||
          (style?.overflow ?? settings.overflow)
        box.lines = fitText(box.text, room, overflow, settings, terminalWidth)
        box.width = widest(box.lines)
        // Nothing can make 山 narrower than 2.
        makeRoom(box)
      }
      if (box.text.includes('\x1B')) box.lines = carryStyles(box.lines ?? [box.text])
      if (box.rows > 1) tall.push(box)
      else if (box.lines) heights[row] = Math.max(heights[row] as number, box.lines.length)
    }
  }
  for (const box of tall) {
    const last = box.row + box.rows - 1
    heights[last] =
      (heights[last] as number) +
      Math.max(0, (box.lines?.length ?? 1) - heightOf(box, heights, frame))
  }
  return {owners, widths, heights, roomOf}
}

/** The lines inside a box, with the rules that it spans. */
export function heightOf({row, rows}: Span, heights: readonly number[], frame: Frame): number {
  let height = heights[row] as number
  for (let next = row + 1; next < row + rows; next++)
    height += (heights[next] as number) + Number(frame.hasRule(next))
  return height
}

function measureBox(
  {cell, row, column, rows, columns}: Span,
  {hasTrustedAnsi}: Grid,
  settings: OutputSettings
): Box {
  let text = textOfCell(cell)
  let lines: string[] | undefined
  const isAscii = /^[ -~]*$/.test(text)
  if (!isAscii && /\p{Cc}/u.test(text)) {
    const visible = (hasTrustedAnsi ? showControlsButStyles(text) : showControls(text)).replaceAll(
      '\t',
      '␉'
    )
    lines = fitText(visible, undefined, 'wrap', settings, terminalWidth)
    text = lines.join('\n')
  }
  const width = lines ? widest(lines) : isAscii ? text.length : terminalWidth(text)
  if (typeof cell !== 'string' && settings.color) {
    text = paint(text, cell)
    lines &&= text.split('\n')
  }
  return {cell, row, column, rows, columns, text, width, lines}
}

/** Take a column at a time from the widest, until they fit or none can give. */
function shrink(widths: number[], columns: readonly ColumnStyle[], room: number): void {
  for (const [index, {width, minWidth = 0}] of columns.entries()) {
    widths[index] =
      width ?? Math.max(minWidth, Math.min(widths[index] as number, Math.max(2, room)))
  }
  for (let excess = widths.reduce((sum, width) => sum + width, 0) - room; excess > 0; excess--) {
    let giver = -1
    for (const [index, {width, minWidth = 2}] of columns.entries()) {
      const current = widths[index] as number
      if (width === undefined && current > minWidth && current > (widths[giver] ?? 0)) giver = index
    }
    if (giver === -1) return
    widths[giver] = (widths[giver] as number) - 1
  }
}
