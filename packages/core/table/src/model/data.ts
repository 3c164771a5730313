import {DataError} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import type {Cell, ColumnStyle} from './cell.ts'

/** Rows of text, as typed. Every row is as long as the header. */
export interface Data {
  header: Cell[]
  rows: Cell[][]
  /** The columns that show only where `columns` names them. */
  hidden?: number[]
  /** How its source aligned the columns. */
  columns?: ColumnStyle[]
  /** The format that it was read as. */
  format?: string
  /** What a reader had to guess, for the user to know. */
  notes: string[]
  /** Keys under which other rows would be read, for a host to offer. */
  alternatives?: {key: 'path' | 'sheet'; value: string}[]
  /** The one of `notes` that names such a key, to repeat where a column is not found. */
  rowsElsewhere?: string | undefined
  /** `1.200` is no thousand in this format. */
  hasDecimalPoint?: boolean
  /** A program gave the rows, so a sum among them is not out of date. */
  isFromProgram?: boolean
  /** Where the rows have keys: what a row has under one, as JSON. Nothing where it lacks the key. */
  jsonAt?: ((row: number, key: string) => string | undefined) | undefined
}

/** Call before the cells are made: a few kilobytes of sparse data can describe billions. */
export function checkSize(rows: number, columns: number): void {
  if (rows * columns <= limits.cells) return
  const count = (number: number): string => number.toLocaleString('en')
  throw new DataError(
    `Unexpected table of ${count(rows)} rows and ${count(columns)} columns, expected at most ${count(limits.cells)} cells. Split the data.`
  )
}

export function padRow<Item extends Cell>(
  row: (Item | string)[],
  length: number
): (Item | string)[] {
  while (row.length < length) row.push('')
  return row
}
