import {confirmCell} from '@tidymark/engine'
import {normalizeName, OptionError, splitList} from '@tidymark/options'
import {findColumn} from '@tidymark/table/model'
import {uniqueKeys} from '@tidymark/table/render'
import {spellText, type TableDraft} from '@tidymark/typed-table'
import type {Value} from './types.ts'
import {type Handle, indexOf, type WorkingCopy} from './working-copy.ts'

/** An index from 0, under the header; or texts, by column, that exactly one row has. */
type Row = number | Readonly<Record<string, string | number | boolean>>
/** A title in any letter case, or an index from 0. */
type Column = string | number
/** By column, or in the order of the columns. Other cells stay empty. */
type Cells = readonly Value[] | Readonly<Record<string, Value>>

/** A table of a document. An edit lays it out as the config says, and leaves the other cells as typed. */
export class DocumentTable {
  readonly #copy: WorkingCopy
  readonly #handle: Handle

  /** @internal */
  constructor(copy: WorkingCopy, index: number) {
    this.#copy = copy
    this.#handle = copy.handleOf('tables', index)
  }

  get #draft(): TableDraft {
    return this.#copy.draftAt(indexOf(this.#handle, 'table'))
  }

  /** A directive sorts and totals the table before it is read. */
  get #settled(): TableDraft {
    if (this.#draft.table.isArranged) void this.#copy.document
    return this.#draft
  }

  /** The line of its header, from 1. */
  get line(): number {
    void this.#copy.document
    return this.#draft.table.node.position?.start.line ?? 1
  }

  /** The titles of the columns, as readers see them. */
  get header(): string[] {
    return this.#textsAt(this.#draft, 0)
  }

  /** The texts that readers see, row by row. */
  get rows(): string[][] {
    const draft = this.#settled
    return Array.from({length: draft.count('row') - 1}, (_, index) =>
      this.#textsAt(draft, index + 1)
    )
  }

  /** The same as an object for each row. A second column with the title `a` has the key `a_2`. */
  records(): Record<string, string>[] {
    const keys = uniqueKeys(this.header)
    return this.rows.map((texts) =>
      Object.fromEntries(texts.map((text, column) => [keys[column], text]))
    )
  }

  /** A cell as readers see it, and as it was typed. */
  getCell(row: Row, column: Column): {text: string; markdown: string} {
    const draft = this.#settled
    const place = {row: this.#row(row), column: this.#column(column)}
    return {text: draft.textAt(place), markdown: draft.markdownAt(place)}
  }

  /** A cell that shows this text already stays as typed. */
  setCell(row: Row, column: Column, value: Value): this {
    return this.#set(this.#row(row), this.#column(column), value)
  }

  setHeader(column: Column, title: Value): this {
    return this.#set(0, this.#column(column), title)
  }

  /** Add a row at the end, but above a total. */
  addRow(cells: Cells = []): this {
    return this.insertRow(this.#draft.endOfData - 1, cells)
  }

  insertRow(index: number, cells: Cells = []): this {
    const row = checkIndex(index, this.#draft.count('row'), 'row') + 1
    const typed = this.#draft.align.map(() => '')
    for (const [key, value] of Object.entries(cells))
      typed[this.#column(Array.isArray(cells) ? Number(key) : key)] = this.#spell(value)
    return this.#edit((draft) => {
      draft.insert('row', row)
      draft.setCells({row, column: 0}, [typed])
    })
  }

  deleteRow(row: Row): this {
    return this.#edit((draft) => draft.remove('row', this.#row(row)))
  }

  /** `to` is the index that the row will have. */
  moveRow(row: Row, to: number): this {
    return this.#edit((draft) =>
      draft.move('row', this.#row(row), checkIndex(to, draft.count('row') - 1, 'row') + 1)
    )
  }

  addColumn(title: Value, values: readonly Value[] = []): this {
    return this.insertColumn(this.#draft.count('column'), title, values)
  }

  /** More values than there are rows make new rows. */
  insertColumn(index: number, title: Value, values: readonly Value[] = []): this {
    const column = checkIndex(index, this.#draft.count('column') + 1, 'column')
    const cells = [title, ...values].map((value) => [this.#spell(value)])
    return this.#edit((draft) => {
      draft.insert('column', column)
      draft.setCells({row: 0, column}, cells)
    })
  }

  deleteColumn(column: Column): this {
    return this.#edit((draft) => draft.remove('column', this.#column(column)))
  }

  /** `to` is the index that the column will have. */
  moveColumn(column: Column, to: number): this {
    return this.#edit((draft) =>
      draft.move('column', this.#column(column), checkIndex(to, draft.count('column'), 'column'))
    )
  }

  /** Sort by columns such as `'-Price, Name'`, as `format-table sort=` does. A total stays last. */
  sort(by: string | readonly string[]): this {
    const items = typeof by === 'string' ? splitList(by) : by
    if (!items?.length) throw new OptionError('Expected the columns to sort by, such as `-Price`.')
    return this.#edit((draft) => draft.sort(items))
  }

  align(column: Column, side: 'left' | 'center' | 'right' | 'none'): this {
    if (!/^(left|center|right|none)$/.test(side))
      throw new OptionError(`Unexpected \`${side}\`, expected left, center, right or none.`)
    return this.#edit((draft) =>
      draft.setAlign(this.#column(column), side === 'none' ? null : side)
    )
  }

  #edit(change: (draft: TableDraft) => void): this {
    const draft = this.#draft
    draft.table.requireTyped()
    draft.attempt(() => change(draft))
    return this
  }

  #set(row: number, column: number, value: Value): this {
    return this.#edit((draft) => {
      const isSame = isMarkdown(value)
        ? value.markdown === draft.markdownAt({row, column})
        : textOf(value) === draft.textAt({row, column})
      if (!isSame) draft.setCells({row, column}, [[this.#spell(value)]])
    })
  }

  #spell(value: Value): string {
    const {engine, parsed} = this.#copy
    const markdown = isMarkdown(value)
      ? value.markdown.trim()
      : spellText(textOf(value), parsed.source)
    if (isMarkdown(value) || engine.options.protect) confirmCell(engine, parsed, markdown)
    return markdown
  }

  #textsAt(draft: TableDraft, row: number): string[] {
    return Array.from({length: draft.count('column')}, (_, column) => draft.textAt({row, column}))
  }

  #column(column: Column): number {
    if (typeof column !== 'string') return checkIndex(column, this.#draft.count('column'), 'column')
    const {header} = this
    const index = findColumn(header, column, 'the table')
    const isExact = header.includes(column)
    const namesakes = [...header.keys()].filter((at) =>
      isExact
        ? header[at] === column
        : normalizeName(header[at] as string) === normalizeName(column)
    )
    if (namesakes.length < 2) return index
    throw new OptionError(
      `\`${column}\` names ${namesakes.length} columns. Give an index: ${namesakes.join(' or ')}.`
    )
  }

  /** Returns its index in the draft, where the header is row 0. */
  #row(row: Row): number {
    const draft = this.#draft
    if (typeof row !== 'object' || row === null)
      return checkIndex(row, draft.count('row') - 1, 'row') + 1
    const [first = [], ...others] = Object.entries(row).map(([name, value]) =>
      draft.rowsWith(this.#column(name), String(value))
    )
    const found = first.filter((index) => others.every((rows) => rows.includes(index)))
    if (found.length === 1) return found[0] as number
    const wanted = JSON.stringify(row)
    throw new OptionError(
      found.length === 0
        ? `No row has ${wanted}. The texts must be those that \`records()\` gives.`
        : `${found.length} rows have ${wanted}. Name more columns, or give an index: ${found
            .slice(0, 20)
            .map((index) => index - 1)
            .join(', ')}.`
    )
  }
}

const isMarkdown = (value: Value): value is {markdown: string} =>
  typeof value === 'object' && typeof value?.markdown === 'string'

function textOf(value: unknown): string {
  if (value === null || !/^(object|function|symbol)$/.test(typeof value)) return String(value ?? '')
  throw new TypeError(
    'Unexpected value for a cell, expected text, a number, a boolean or `{markdown}`.'
  )
}

function checkIndex(index: number, count: number, kind: string): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index
  throw new RangeError(
    `Unexpected ${kind} ${JSON.stringify(index)}, ${count > 0 ? `expected an index from 0 to ${count - 1}` : 'but the table has none'}.`
  )
}
