import {checkOptions, nearestOrAll, OptionError} from '@tidymark/options'
import type {BlockContent, Table as MdastTable} from 'mdast'
import {type Cell, findColumn, type Grid, textOfCell, withStyle} from '../model/index.ts'
import {toMdastCaption, toMdastTable} from '../render/index.ts'
import {type Shaped, transposeCells} from '../shape/index.ts'
import {ReadData, sourceOfCells, type Texts, textsOf} from './from-cells.ts'
import {fromRows, toCell} from './from-rows.ts'
import {toMdastRow} from './mdast-row.ts'
import {type Checked, cellDeclarations, checkTableOptions, renderDeclarations} from './options.ts'
import {joinLines, outputs, settingsOf} from './outputs.ts'
import {shapeSource} from './shape-source.ts'
import {streamText} from './stream.ts'
import type {CallOptions, CellInput, OutputOptions, TableCell, UsualKeys} from './types.ts'

/** A column's title in any letter case, `#3`, or its index from 0. */
type ColumnName = string | number
type RowInput = readonly CellInput[] | Readonly<Record<string, CellInput>>

/** A table that can be edited, and written in several forms. Rows count from 0, under the header. */
export class Table<
  Row = Record<string, unknown>,
  const Keys extends readonly unknown[] = UsualKeys<Row>,
  const Given = unknown
> {
  #grid: Grid
  readonly #options: Checked['options']
  /** The rows that `total` made. They stay last, and are not counted again. */
  readonly #totals = new WeakSet<Cell[]>()
  readonly #notes: string[]
  /** What was guessed while reading, and what was not done as asked. */
  readonly notes: readonly string[]

  constructor(rows?: Iterable<Row> | object, options?: CallOptions<Row, Keys, Given>) {
    const checked = checkTableOptions(options)
    const isRead = rows instanceof ReadData
    const shaped: Shaped = isRead
      ? shapeSource(sourceOfCells(rows.data, checked), checked, rows.data.columns)
      : shapeSource(fromRows(rows ?? [], checked, true), checked)
    this.#grid = {...shaped, hasTrustedAnsi: !isRead}
    if (shaped.hasTotal) this.#totals.add(shaped.rows.at(-1) as Cell[])
    // What divided the text that was read says nothing about the output.
    const {delimiter: _, ...forAll} = checked.options
    this.#options = isRead ? forAll : checked.options
    this.#notes = [
      ...shaped.notes,
      ...shaped.warnings,
      ...(shaped.unclear ? [shaped.unclear.reason] : [])
    ]
    this.notes = this.#notes
  }

  /** A text table in pieces, one for each row as it comes, in constant memory. */
  static stream<Row, const Keys extends readonly unknown[] = UsualKeys<Row>, const Given = unknown>(
    rows: Iterable<Row> | AsyncIterable<Row>,
    options?: CallOptions<Row, Keys, Given>
  ): AsyncGenerator<string> {
    return streamText(rows, options)
  }

  get header(): string[] {
    return this.#grid.header.map(textOfCell)
  }

  /** The texts of all rows. */
  get rows(): string[][] {
    return this.#grid.rows.map((row) => row.map(textOfCell))
  }

  get rowCount(): number {
    return this.#grid.rows.length
  }

  get columnCount(): number {
    return this.#grid.header.length
  }

  getCell(row: number, column: ColumnName): TableCell {
    const cell = this.#grid.rows[checkIndex(row, this.rowCount, 'row')]?.[
      this.#column(column)
    ] as Cell
    if (typeof cell === 'string') return {text: cell}
    return Object.fromEntries(
      Object.entries(cell).filter(([key, value]) => key in cellDeclarations && value !== undefined)
    ) as unknown as TableCell
  }

  setCell(row: number, column: ColumnName, value: CellInput): this {
    const cells = this.#grid.rows[checkIndex(row, this.rowCount, 'row')] as Cell[]
    cells[this.#column(column)] = toCell(value, true)
    return this
  }

  setHeader(column: ColumnName, title: CellInput): this {
    this.#grid.header[this.#column(column)] = toCell(title, false)
    return this
  }

  /** Make the first column a column of headings. */
  setRowHeader(): this {
    for (const row of this.#grid.rows) row[0] &&= withStyle(row[0], {bold: true})
    this.#grid.rowHeader = true
    return this
  }

  /** In a table without columns, the keys of an object make them. An array is the header then, unless `header` is false. */
  addRow(row: RowInput = []): this {
    return this.insertRow(this.rowCount, row)
  }

  insertRow(index: number, row: RowInput = []): this {
    if (this.columnCount === 0 && Object.keys(row).length > 0) {
      const isHeader = Array.isArray(row) && this.#options.header !== false
      for (const [key, value] of Object.entries(row))
        this.addColumn(isHeader ? value : Array.isArray(row) ? '' : key)
      if (isHeader) return this
    }
    const cells: Cell[] = this.#grid.header.map(() => '')
    for (const [key, value] of Object.entries(row)) {
      cells[this.#column(Array.isArray(row) ? Number(key) : key)] = toCell(value, true)
    }
    this.#grid.rows.splice(checkIndex(index, this.rowCount + 1, 'row'), 0, cells)
    return this
  }

  deleteRow(index: number): this {
    this.#grid.rows.splice(checkIndex(index, this.rowCount, 'row'), 1)
    return this
  }

  moveRow(from: number, to: number): this {
    move(
      this.#grid.rows,
      checkIndex(from, this.rowCount, 'row'),
      checkIndex(to, this.rowCount, 'row')
    )
    return this
  }

  addColumn(title: CellInput, values: readonly CellInput[] = []): this {
    return this.insertColumn(this.columnCount, title, values)
  }

  /** More values than there are rows make new rows. */
  insertColumn(index: number, title: CellInput, values: readonly CellInput[] = []): this {
    checkIndex(index, this.columnCount + 1, 'column')
    while (this.rowCount < values.length) this.addRow()
    const {header, rows, columns} = this.#grid
    header.splice(index, 0, toCell(title, false))
    columns.splice(index, 0, {})
    for (const [line, row] of rows.entries()) row.splice(index, 0, toCell(values[line], true))
    return this
  }

  deleteColumn(column: ColumnName): this {
    const index = this.#column(column)
    for (const line of this.#lines()) line.splice(index, 1)
    return this
  }

  moveColumn(column: ColumnName, to: number): this {
    const from = this.#column(column)
    checkIndex(to, this.columnCount, 'column')
    for (const line of this.#lines()) move(line, from, to)
    return this
  }

  /** By names such as `-price`, or by a function of two rows' texts. By default by all columns, from the left. */
  sort(by?: string | readonly string[] | ((a: Texts, b: Texts) => number)): this {
    return this.#reshape({sort: by ?? this.header.map((_, column) => `#${column + 1}`)})
  }

  /** Keep the rows that meet conditions such as `price>5`, or a function of a row's texts. */
  filter(where: string | readonly string[] | ((row: Texts) => boolean)): this {
    const {header} = this
    this.#grid.rows =
      typeof where === 'function'
        ? this.#grid.rows.filter((row) => where(textsOf(header, row)))
        : this.#shaped({where}).rows
    return this
  }

  /** Add a row of totals: `'price, qty:avg'`, or a function of the texts for each column. */
  total(
    columns: string | readonly string[] | Readonly<Record<string, (texts: string[]) => CellInput>>,
    totalLabel?: string
  ): this {
    if (typeof columns === 'string' || Array.isArray(columns))
      return this.#reshape({total: columns, totalLabel})
    return this.#reshape({
      columns: Object.fromEntries(Object.entries(columns).map(([key, total]) => [key, {total}])),
      totalLabel
    })
  }

  transpose(): this {
    const [header = [], ...rows] = transposeCells([this.#grid.header, ...this.#grid.rows])
    this.#grid = {...this.#grid, header, rows, columns: header.map(() => ({}))}
    return this
  }

  toMarkdown(options?: OutputOptions): string {
    return this.#print('markdown', options)
  }

  toText(options?: OutputOptions): string {
    return this.#print('text', options)
  }

  toHtml(options?: OutputOptions): string {
    return this.#print('html', options)
  }

  toCsv(options?: OutputOptions): string {
    return this.#print('csv', options)
  }

  toJson(options?: OutputOptions): string {
    return this.#print('json', options)
  }

  /** mdast has no caption, so that is in `data.caption`. `toMdastBlocks` shows it. */
  toMdast(options?: OutputOptions): MdastTable {
    const table = toMdastTable(this.#aligned(), settingsOf(this.#options, options), toMdastRow)
    const {caption} = this.#grid
    return caption ? {...table, data: {caption} as MdastTable['data']} : table
  }

  /** The blocks that `toMarkdown` writes: the caption as a bold paragraph, if there is one, and the table. */
  toMdastBlocks(options?: OutputOptions): BlockContent[] {
    return [...toMdastCaption(this.#grid), this.toMdast(options)]
  }

  /** The same as `toMarkdown()`. */
  toString(): string {
    return this.toMarkdown()
  }

  /** An object for each row, as `toJson` writes it. */
  records(): Record<string, string | number | boolean | null>[] {
    return JSON.parse(this.toJson())
  }

  /** `markdown`, `text`, `html`, `csv`, `tsv`, `json`, or one of the `renderers` option. */
  render(name: string, options?: OutputOptions): string {
    const {renderers = {}} = this.#options
    const renderer = Object.hasOwn(renderers, name) && renderers[name]
    if (renderer) {
      checkOptions(renderDeclarations, options, 'options')
      return renderer(this as Table)
    }
    if (Object.hasOwn(outputs, name)) return this.#print(name as keyof typeof outputs, options)
    throw new OptionError(
      `Unknown output \`${name}\`.${nearestOrAll(name, Object.keys({...outputs, ...renderers}))}`
    )
  }

  #print(name: keyof typeof outputs, options: unknown): string {
    const settings = settingsOf(this.#options, options)
    return joinLines(outputs[name](this.#aligned(), settings), settings)
  }

  /** With the columns of numbers that edits have made aligned right too. */
  #aligned(): Grid {
    return {...this.#grid, columns: this.#shaped({}).columns}
  }

  #reshape(options: object): this {
    const isTotal = (row: Cell[]): boolean => this.#totals.has(row)
    const all = this.#grid.rows
    const {rows, hasTotal} = this.#shaped(
      options,
      all.filter((row) => !isTotal(row))
    )
    const added = hasTotal ? rows.splice(-1) : []
    for (const row of added) this.#totals.add(row)
    // Alignment is left to the output, when all edits are known.
    this.#grid.rows = rows.concat(all.filter(isTotal), added)
    return this
  }

  #shaped(options: object, rows = this.#grid.rows): Shaped {
    const {header, columns, hasTrustedAnsi} = this.#grid
    const checked = checkTableOptions({locale: this.#options.locale, ...options})
    const isFromProgram = Boolean(hasTrustedAnsi)
    const data = {header, rows, notes: [], hasDecimalPoint: isFromProgram, isFromProgram}
    const shaped = shapeSource(sourceOfCells(data, checked), checked, columns)
    if (shaped.unclear) this.#notes.push(shaped.unclear.reason)
    return shaped
  }

  #column(column: ColumnName): number {
    return typeof column === 'number'
      ? checkIndex(column, this.columnCount, 'column')
      : findColumn(this.header, column, 'the table')
  }

  /** Every list that has an item for each column. */
  #lines(): unknown[][] {
    return [this.#grid.header, this.#grid.columns, ...this.#grid.rows]
  }
}

function checkIndex(index: number, count: number, kind: string): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index
  throw new RangeError(
    `Unexpected ${kind} ${index}, ${count > 0 ? `expected 0 to ${count - 1}` : 'but the table has none'}.`
  )
}

function move(list: unknown[], from: number, to: number): void {
  list.splice(to, 0, ...list.splice(from, 1))
}
