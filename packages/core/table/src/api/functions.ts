import {fromRows} from './from-rows.ts'
import {checkTableOptions} from './options.ts'
import {joinLines, outputs, settingsOf} from './outputs.ts'
import {shapeSource} from './shape-source.ts'
import type {CallOptions, UsualKeys} from './types.ts'

/** What one object's rows are. */
export interface Pair {
  key: string
  value: unknown
}

type Print = <
  Row = Pair,
  const Keys extends readonly unknown[] = UsualKeys<Row>,
  const Given = unknown
>(
  rows: Iterable<Row> | object,
  options?: CallOptions<Row, Keys, Given>
) => string

function printer(output: 'markdown' | 'text'): Print {
  return (rows: unknown, options?: unknown) => {
    const checked = checkTableOptions(options)
    const settings = settingsOf(checked.options)
    const grid = shapeSource(fromRows(rows, checked, false), checked)
    return joinLines(outputs[output]({...grid, hasTrustedAnsi: true}, settings), settings)
  }
}

/** A GFM table of objects, of arrays with the header first, or of one object's keys and values. */
export const markdownTable: Print = printer('markdown')

/** The same as a table for a terminal. */
export const textTable: Print = printer('text')
