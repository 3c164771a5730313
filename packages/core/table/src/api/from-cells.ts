import {type Cell, type Data, textOfCell} from '../model/index.ts'
import type {Source} from './from-rows.ts'
import type {Checked} from './options.ts'

export type Texts = Record<string, string>

/** Data that was read from text, on its way into a `Table`. */
export class ReadData {
  readonly data: Data

  constructor(data: Data) {
    this.data = data
  }
}

/** Callbacks get texts where there are no values of a program behind the cells. */
export function sourceOfCells(data: Data, {compare}: Checked): Source {
  const header = data.header.map(textOfCell)
  const rowOf = (cells: readonly Cell[]): Texts => textsOf(header, cells)
  const sorted =
    compare &&
    data.rows
      .map((cells, line) => ({cells, line, texts: rowOf(cells)}))
      .sort((a, b) => compare(a.texts, b.texts))
  const {jsonAt} = data
  return {
    data: sorted
      ? {
          ...data,
          rows: sorted.map(({cells}) => cells),
          jsonAt: jsonAt && ((row, key) => jsonAt(sorted[row]?.line ?? row, key))
        }
      : data,
    rowOf,
    valueOf: (cells, column) => textOfCell(cells[column] ?? '')
  }
}

export function textsOf(header: readonly string[], cells: readonly Cell[]): Texts {
  return Object.fromEntries(header.map((key, column) => [key, textOfCell(cells[column] ?? '')]))
}
