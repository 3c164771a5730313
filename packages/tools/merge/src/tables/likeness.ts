// How alike tables are, without comparing each with each.
import type {TypedTable} from '@tidymark/typed-table'
import {isYesOrNo} from './column-kinds.ts'
import {overlap} from './match.ts'

/** Thousands of tables with the same few cells would take too long. */
const mostComparisons = 2_000_000

export class Likeness {
  readonly #cells = new Map<TypedTable, Set<string>>()
  #comparisons = 0

  /** If so, the answers of `among` are not whole. */
  get hasGivenUp(): boolean {
    return this.#comparisons > mostComparisons
  }

  /** The share of their cells that two tables have in common. Many tables have one header, so it counts as one cell. */
  of(left: TypedTable, right: TypedTable): number {
    this.#comparisons++
    return overlap(this.#cellsOf(left), this.#cellsOf(right))
  }

  /** Returns a search for those of `tables` that have more than some share in common with a table. */
  among(tables: readonly TypedTable[]): (table: TypedTable, share: number) => TypedTable[] {
    const holders = new Map<string, TypedTable[]>()
    for (const table of tables)
      for (const cell of this.#cellsOf(table))
        if (!holders.get(cell)?.push(table)) holders.set(cell, [table])
    return (table, share) => {
      if (this.hasGivenUp || tables.length === 0) return []
      const lists = Array.from(this.#cellsOf(table), (cell) => holders.get(cell) ?? [])
      // Such a table has at least this many of the cells, and so one of the rarest.
      const least = Math.max(1, Math.floor((share * lists.length) / (2 - share)))
      const rarest = lists.sort((a, b) => a.length - b.length).slice(0, lists.length - least + 1)
      return [...new Set(rarest.flat())].filter((other) => this.of(table, other) > share)
    }
  }

  #cellsOf(table: TypedTable): Set<string> {
    let cells = this.#cells.get(table)
    if (!cells) {
      const [header = [], ...body] = table.rows.slice(0, 500).map((row) => row.cells)
      const telling = body.flat().filter((cell) => !isYesOrNo(cell))
      cells = new Set([header.join('\0'), ...(telling.length > 0 ? telling : header)])
      this.#cells.set(table, cells)
    }
    return cells
  }
}
