// The outputs for other programs: values as they are, with no look and no wrapping.

import {isNumber, textOfCell} from '@tidymark/values'
import type {Cell, Grid} from '../model/cell.ts'
import {showControls, stripStyles} from './ansi.ts'
import type {OutputSettings} from './options.ts'

function valueOfCell(cell: Cell, {hasTrustedAnsi}: Grid): string {
  return hasTrustedAnsi ? stripStyles(textOfCell(cell)) : textOfCell(cell)
}

export function toCsvLines(
  grid: Grid,
  delimiter: string,
  {formulaGuard, showHeader}: OutputSettings
): string[] {
  const print = (cell: Cell): string => {
    const value = showControls(valueOfCell(cell, grid))
    const isFormula =
      formulaGuard && /^(\s*[-+=@＝＋－＠].|[\t\r])/s.test(value) && !isNumber(value)
    const text = isFormula ? `'${value}` : value
    // Readers trim bare values, and skip a line with nothing on it.
    const needsQuotes =
      text.includes(delimiter) ||
      /["\r\n]|^\s|\s$/.test(text) ||
      (!text && grid.header.length === 1)
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text
  }
  if (grid.header.length === 0) return []
  return (showHeader ? [grid.header, ...grid.rows] : grid.rows).map((row) =>
    row.map(print).join(delimiter)
  )
}

/** An array of objects. It is written by hand, so that numbers and the order of keys stay as typed. */
export function toJsonLines(grid: Grid): string[] {
  const quote = (text: string): string =>
    JSON.stringify(text).replace(
      /\p{Cc}/gu,
      (control) => `\\u00${control.charCodeAt(0).toString(16)}`
    )
  const keys = uniqueKeys(grid.header.map((cell) => valueOfCell(cell, grid))).map(quote)
  const print = (cell: Cell, column: number): string => {
    const text = valueOfCell(cell, grid)
    const isLiteral =
      typeof cell !== 'string' &&
      cell.isLiteral &&
      /^(|true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?)$/.test(text)
    return `${keys[column]}: ${isLiteral ? text || 'null' : quote(text)}`
  }
  const last = grid.rows.length - 1
  return last === -1
    ? ['[]']
    : [
        '[',
        ...grid.rows.map(
          (row, index) => `  {${row.map(print).join(', ')}}${index < last ? ',' : ''}`
        ),
        ']'
      ]
}

/** The keys of a record. A second `name` would hide the first, so it is `name_2`. */
export function uniqueKeys(names: readonly string[]): string[] {
  const taken = new Set(names)
  return names.map((name, column) => {
    if (names.indexOf(name) === column) return name
    let number = 2
    while (taken.has(`${name}_${number}`)) number++
    taken.add(`${name}_${number}`)
    return `${name}_${number}`
  })
}
