import type {Source} from '@tidymark/document'
import {type Edit, Failure} from '@tidymark/report'
import {parseCell} from '@tidymark/table/markdown'
import {columnReadings, nameColumns} from '@tidymark/table/shape'
import type {AlignType, TableCell} from 'mdast'
import {type Body, endsInTotal, planPaste, rolesWhileEditing, sortBody} from './body.ts'
import {cellText, isBold, valueText} from './cell-text.ts'
import {
  type Axis,
  type Grid,
  lengthOf,
  type Place,
  withCells,
  withInserted,
  withMoved,
  withRemoved
} from './grid.ts'
import {withAlignment} from './layout/keep-widths.ts'
import {lineOfRow} from './layout/lay-out-table.ts'
import {alignOf, isNoRow, piecesOf, type SplitRow, splitRow} from './split-row.ts'
import type {TypedTable} from './typed-table.ts'

interface Cell {
  /** Its Markdown, with the padding. */
  piece: string
  node?: TableCell | undefined
  text?: string
}

const blank = {cell: {piece: '  ', text: ''}, side: ' --- '}

/**
 * A table under edit. Row 0 is the header. Text that the table has swallowed is no row, and stays under the table.
 * An edit that cannot be made throws a `Failure`, and leaves the draft as it was.
 */
export class TableDraft {
  readonly table: TypedTable
  readonly #source: Source
  /** `align` holds the cells of the row of dashes. */
  #grid: Grid<Cell, string>
  readonly #typedDashes: string[]
  /** The index in the typed table of each row that has not changed. */
  readonly #typedRows = new Map<Cell[], number>()
  readonly #swallowed: readonly string[]
  /** By column: the rows that have each text. */
  readonly #indexes = new Map<number, Map<string, number[]>>()

  constructor(table: TypedTable, source: Source) {
    const count = table.rows.findLastIndex(({flaw}) => !isNoRow(flaw)) + 1 || 1
    const align = piecesOf(table.delimiter, false)
    const rows = table.rows.slice(0, count).map((split, index) => {
      const pieces = piecesOf(split, false)
      const nodes = table.node.children[index]?.children
      const row = align.map((_, column) => ({piece: pieces[column] ?? '  ', node: nodes?.[column]}))
      this.#typedRows.set(row, index)
      return row
    })
    this.table = table
    this.#source = source
    this.#grid = {rows, align}
    this.#typedDashes = align
    this.#swallowed = table.lines.slice(count + 1)
  }

  count(axis: Axis): number {
    return lengthOf(this.#grid, axis)
  }

  get align(): AlignType[] {
    return this.#grid.align.map(alignOf)
  }

  markdownAt({row, column}: Place): string {
    return this.#grid.rows[row]?.[column]?.piece.replace(/^[ \t]+|[ \t]+$/g, '') ?? ''
  }

  /** The text that a reader sees. */
  textAt({row, column}: Place): string {
    return this.#textOf(this.#grid.rows[row]?.[column])
  }

  /** The rows under the header that show this text in a column. */
  rowsWith(column: number, text: string): readonly number[] {
    let index = this.#indexes.get(column)
    if (!index) {
      index = new Map()
      for (let row = 1; row < this.count('row'); row++) {
        const key = this.textAt({row, column})
        if (!index.get(key)?.push(row)) index.set(key, [row])
      }
      this.#indexes.set(column, index)
    }
    return index.get(text) ?? []
  }

  /** Make several edits, or none of them. */
  attempt(edits: () => void): void {
    const before = this.#grid
    try {
      edits()
    } catch (error) {
      this.#change(before)
      throw error
    }
  }

  /** Whether it is clear which cells a row has. */
  isClear(row: number): boolean {
    const {flaw, cells = []} = this.#splitOf(this.#grid.rows[row]) ?? {}
    return (
      !flaw || (flaw.kind === 'extra-cells' && !cells.slice(this.count('column')).some(Boolean))
    )
  }

  /** It throws unless it is clear which cells these rows have. */
  requireClear(rows: Iterable<number> = this.#grid.rows.keys()): void {
    for (const row of rows) {
      if (this.isClear(row)) continue
      const index = this.#typedRows.get(this.#grid.rows[row] as Cell[]) as number
      const line = this.table.node.children[index]?.position?.start.line
      throw new Failure(`It is unclear which cells line ${line} has. Fix that row first.`)
    }
  }

  /** Where a row goes that is added at the end: above the total, if the table ends in one. */
  get endOfData(): number {
    return this.count('row') - Number(endsInTotal(this.#body(), this.table.context.settings ?? {}))
  }

  /** Lay cells of Markdown down from a place. The table grows as they need. A cell that is so already stays as typed. */
  setCells(place: Place, cells: readonly (readonly string[])[]): void {
    const isWider = cells.some(({length}) => place.column + length > this.count('column'))
    let grid = this.#grid
    for (const [offset, given] of cells.entries()) {
      const row = place.row + offset
      const isSame = (markdown: string, index: number): boolean =>
        markdown === this.markdownAt({row, column: place.column + index})
      if (row < grid.rows.length && !isWider && given.every(isSame)) continue
      this.requireClear(isWider ? undefined : [row])
      const old = grid.rows[row]?.slice(place.column)
      const made = given.map((markdown, index) =>
        isSame(markdown, index) ? (old?.[index] ?? blank.cell) : this.#cellOf(markdown)
      )
      grid = withCells(grid, {row, column: place.column}, [made], blank)
    }
    const isSameSize = !isWider && grid.rows.length === this.count('row')
    this.#change(
      grid,
      isSameSize && cells.every(({length}) => length === 1) ? place.column : undefined
    )
  }

  /** As `setCells`, but new rows go in above the total. Returns what the user has to be told of that. */
  paste(place: Place, cells: readonly (readonly string[])[]): string | undefined {
    const {added, note} = planPaste(this.#body(), this.table.context.settings ?? {}, place, cells)
    this.attempt(() => {
      for (let count = 0; count < added; count++) this.insert('row', this.count('row') - 1)
      this.setCells(place, cells)
    })
    return note
  }

  /** If a short row lacks the cell at a place, give that row all its cells. */
  reach({row, column}: Place): void {
    const typed = this.#splitOf(this.#grid.rows[row])
    if (typed && !typed.flaw && typed.cells.length <= column)
      this.#change(withCells(this.#grid, {row, column: 0}, [[]], blank))
  }

  insert(axis: Axis, index: number): void {
    if (axis === 'column') this.requireClear()
    this.#change(withInserted(this.#grid, axis, index, blank))
  }

  remove(axis: Axis, index: number): void {
    if (axis === 'row' && index === 0) throw new Failure('A table needs its header row.')
    if (axis === 'column') this.requireClear()
    if (this.count(axis) === 1) throw new Failure('A table needs one column at least.')
    this.#change(withRemoved(this.#grid, axis, index))
  }

  move(axis: Axis, from: number, to: number): void {
    if (axis === 'column') this.requireClear()
    this.#change(withMoved(this.#grid, axis, from, to))
  }

  setAlign(column: number, side: AlignType): void {
    const {rows, align} = this.#grid
    if (side !== this.align[column])
      this.#change({rows, align: align.with(column, withAlignment(align[column] ?? '', [side]))})
  }

  /** Sort as `format-table sort=` does, with the `locale` and `types` of that directive. */
  sort(by: readonly string[]): void {
    this.requireClear()
    const body = this.#body()
    const roles = rolesWhileEditing(body, this.table.context.settings ?? {})
    const rows = [this.#grid.rows[0] as Cell[], ...sortBody(body, by, roles)]
    this.#change({rows, align: this.#grid.align})
  }

  /** Its lines, before any layout. What no edit has touched is as typed. */
  get lines(): string[] {
    const {rows, align} = this.#grid
    const typed = this.table.lines
    const join = (pieces: string[]): string => `|${pieces.join('|')}|`
    const lines = rows.map((row) => {
      const index = this.#typedRows.get(row)
      return index === undefined
        ? join(row.map(({piece}) => piece))
        : (typed[lineOfRow(index)] as string)
    })
    const dashes = join(align) === join(this.#typedDashes) ? (typed[1] as string) : join(align)
    return [...lines.toSpliced(1, 0, dashes), ...this.#swallowed]
  }

  get isChanged(): boolean {
    return this.lines.join('\n') !== this.table.lines.join('\n')
  }

  /** The edit that puts the draft, laid out, in the table's place. */
  toEdit(): Edit {
    return this.table.editTo(this.table.layOut(this.lines))
  }

  /** With `column`, only cells of that column have changed. */
  #change(grid: Grid<Cell, string>, column?: number): void {
    this.#grid = grid
    if (column === undefined) this.#indexes.clear()
    else this.#indexes.delete(column)
  }

  #splitOf(row: Cell[] | undefined): SplitRow | undefined {
    return row && this.table.rows[this.#typedRows.get(row) ?? -1]
  }

  #cellOf(markdown: string): Cell {
    const piece = ` ${markdown} `
    const {cells, flaw} = splitRow(`|${piece}|`, 1, this.#source.flavor)
    if (/[\r\n]/.test(markdown) || cells.length !== 1 || flaw)
      throw new Failure(
        `Unexpected \`${markdown}\` for a cell, expected one line of Markdown, with \\| for each pipe and <br /> for each line break.`
      )
    return {piece}
  }

  #nodeOf(cell: Cell): TableCell {
    const value = cell.piece.trim()
    cell.node ??= {
      type: 'tableCell',
      children: /[^\p{L}\p{N} .,-]/u.test(value)
        ? parseCell(value).children
        : [{type: 'text', value}]
    }
    return cell.node
  }

  #textOf(cell: Cell = blank.cell): string {
    cell.text ??= cellText(this.#nodeOf(cell), '\n')
    return cell.text
  }

  #body(): Body<Cell[]> {
    const [header = [], ...rows] = this.#grid.rows
    const textAt = (row: Cell[], column: number): string =>
      valueText(this.#nodeOf(row[column] ?? blank.cell))
    const names = nameColumns(header.map((cell) => cellText(this.#nodeOf(cell))))
    const {types, locale} = this.table.context.settings ?? {}
    return {
      rows,
      names,
      readingOf: columnReadings(types, names, () => ({locale})),
      textAt,
      isBoldAt: (row, column) => isBold(this.#nodeOf(row[column] ?? blank.cell))
    }
  }
}
