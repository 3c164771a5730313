import type {Document} from '@tidymark/document'
import {insertSection} from '@tidymark/engine'
import {OptionError} from '@tidymark/options'
import {plural} from '@tidymark/report'
import {findSection} from '@tidymark/sections'
import type {Setting} from './host.ts'
import {checkText, Section} from './section.ts'
import {DocumentTable} from './table.ts'
import type {Message, Place} from './types.ts'
import {WorkingCopy} from './working-copy.ts'

/** A Markdown text under edit. Each edit is made and confirmed, or throws and leaves the document as it was. */
export class MarkdownDocument {
  readonly #copy: WorkingCopy
  readonly #save: Setting['save']
  #saved: string

  /** @internal */
  constructor({engine, save}: Setting, document: Document) {
    this.#copy = new WorkingCopy(engine, document)
    this.#save = save
    this.#saved = String(this)
  }

  /** A message for each link in this document that new text has broken, by its line before the edit; and for each edit that left a total unclear. */
  get messages(): Message[] {
    return [...this.#copy.messages]
  }

  /** All sections, at any depth, in the order of the text. */
  sections(): Section[] {
    return this.#copy.sections.map((_, index) => new Section(this.#copy, index))
  }

  /** The section that a heading's text, `#slug` or `Parent > Child` names. It throws if there is none, or several. */
  section(name: string): Section {
    return new Section(
      this.#copy,
      this.#copy.sections.indexOf(findSection(this.#copy.model, checkText(name, 'name')))
    )
  }

  /** Add a section. `markdown` starts with its heading, at the level that it is to have, and is written as typed. */
  insertSection(markdown: string, place: Place): this {
    this.#copy.put((document, onNotices) =>
      insertSection(
        this.#copy.engine,
        document,
        checkText(markdown, 'Markdown'),
        place ?? {},
        onNotices
      )
    )
    return this
  }

  /** All tables but those under an ignore comment, in the order of the text. */
  tables(): DocumentTable[] {
    return this.#copy.tables.map((_, index) => new DocumentTable(this.#copy, index))
  }

  /** A table, by the name of its section or by its number from 1. It throws unless that gives exactly one. */
  table(name?: string | number): DocumentTable {
    const all = this.tables()
    const found =
      typeof name === 'string'
        ? this.section(name).tables()
        : name === undefined
          ? all
          : all.slice(name - 1, name)
    const [table, second] =
      typeof name === 'number' && !(Number.isInteger(name) && name > 0) ? [] : found
    if (table && !second) return table
    const numbers = found.map(
      ({line}) => `${all.findIndex((one) => one.line === line) + 1} (line ${line})`
    )
    throw new OptionError(
      second
        ? `${name === undefined ? 'The document' : `The section \`${name}\``} has ${found.length} tables. Ask for one by its number: ${numbers.slice(0, 20).join(', ')}.`
        : typeof name === 'string'
          ? `The section \`${name}\` has no table.`
          : `There is no table ${name ?? 1}: the document has ${plural(all.length, 'table')}, counted from 1.`
    )
  }

  /** The text, with all edits. */
  toString(): string {
    const {bom, text} = this.#copy.document.source
    return bom + text
  }

  /** Write the file in one step, in its own encoding. It throws if the file has changed since it was read. */
  async save(): Promise<void> {
    const text = String(this)
    await this.#save(this.#saved, text)
    this.#saved = text
  }
}
