import {textOfCell} from '@tidymark/values'
import {type Cell, type Grid, withText} from '../model/cell.ts'
import {showControls, stripStyles} from './ansi.ts'
import {displayWidth} from './display-width.ts'
import {fitText} from './fit-text.ts'
import {fitAroundAddresses} from './keep-addresses.ts'
import type {FitSettings} from './options.ts'

/** The header and rows for an output that is no terminal: wrapped or cut, with `\n` and no controls. */
export function fitGrid(grid: Grid, settings: FitSettings, isMarkdown = false): Cell[][] {
  return [grid.header].concat(grid.rows).map(rowFitter(grid, settings, isMarkdown))
}

export function rowFitter(
  {header, columns, hasTrustedAnsi}: Grid,
  settings: FitSettings,
  isMarkdown: boolean
): (row: Cell[]) => Cell[] {
  const widths = columns.map(({width, maxWidth}) => width ?? maxWidth)
  const isPlain = (cell: Cell, column: number): boolean =>
    widths[column] === undefined && !/\p{Cc}/u.test(textOfCell(cell))

  return (row) => {
    if (row.every(isPlain)) return row
    return row.map((cell, column) => {
      const style = columns[column]
      const overflow =
        (row === header && (style?.headerOverflow ?? settings.headerOverflow)) ||
        (style?.overflow ?? settings.overflow)
      const text = showControls(hasTrustedAnsi ? stripStyles(textOfCell(cell)) : textOfCell(cell))
      // A cut could land inside markup.
      const width = typeof cell !== 'string' && cell.markdown ? undefined : widths[column]
      const fit = (room: number | undefined): string =>
        fitText(text, room, overflow, settings, displayWidth).join('\n')
      return isMarkdown && width !== undefined
        ? fitAroundAddresses(cell, text, width, fit)
        : withText(cell, fit(width))
    })
  }
}
