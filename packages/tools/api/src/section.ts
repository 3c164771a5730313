import {spanOf} from '@tidymark/document'
import {
  appendToBody,
  editSection,
  messagesOfNotices,
  type SectionEdit,
  sectionText,
  setBody
} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import {flatten, idsOf, type Section as Model} from '@tidymark/sections'
import type {Nodes} from 'mdast'
import {toPublic} from './messages.ts'
import {DocumentTable} from './table.ts'
import type {Message, Move} from './types.ts'
import {type Handle, indexOf, type WorkingCopy} from './working-copy.ts'

export function checkText(value: unknown, what: string): string {
  if (typeof value === 'string') return value
  throw new TypeError(`Unexpected ${typeof value} for the ${what}, expected a string.`)
}

/** A heading, with all up to the next one of its level. It stays that section through later edits. */
export class Section {
  readonly #copy: WorkingCopy
  readonly #handle: Handle

  /** @internal */
  constructor(copy: WorkingCopy, index: number) {
    this.#copy = copy
    this.#handle = copy.handleOf('sections', index)
  }

  get #model(): Model {
    return this.#copy.sections[indexOf(this.#handle, 'section')] as Model
  }

  /** The heading's text, as readers see it. */
  get title(): string {
    return this.#model.title
  }

  /** From 1 to 6. */
  get level(): number {
    return this.#model.depth
  }

  /** The heading's id on the site. */
  get slug(): string {
    const {flavor, code} = this.#copy.model
    return (
      idsOf(this.#copy.parsed.tree.children, flavor, code, this.#copy.parsed.tree).get(
        this.#model.heading as Nodes
      ) ?? ''
    )
  }

  /** The section as typed, with its heading and its subsections, and with the definitions that it uses. */
  get text(): string {
    return sectionText(this.#copy.document, this.#model, 'whole')
  }

  /** The same without the heading. */
  get body(): string {
    return sectionText(this.#copy.document, this.#model, 'body')
  }

  /** The sections one level down. */
  sections(): Section[] {
    const all = this.#copy.sections
    return this.#model.children.map((child) => new Section(this.#copy, all.indexOf(child)))
  }

  /** The tables in it and in its subsections. */
  tables(): DocumentTable[] {
    const blocks = flatten(this.#model)
    const [start, end] = [spanOf(blocks[0] as Nodes).start, spanOf(blocks.at(-1) as Nodes).end]
    return this.#copy.tables.flatMap((table, index) =>
      table.end > start && table.start < end ? new DocumentTable(this.#copy, index) : []
    )
  }

  /** Replace all under the heading, subsections too. `markdown` is written as typed. */
  setBody(markdown: string): this {
    this.#copy.put((document, onNotices) =>
      setBody(this.#copy.engine, document, this.#model, checkText(markdown, 'Markdown'), onNotices)
    )
    return this
  }

  /** Add to the end of the body. Items go on with a list that the body ends in. */
  append(markdown: string): this {
    this.#copy.put((document, onNotices) =>
      appendToBody(
        this.#copy.engine,
        document,
        this.#model,
        checkText(markdown, 'Markdown'),
        onNotices
      )
    )
    return this
  }

  /** Give the heading another title, in Markdown. The links and directives in this document follow. Returns what could not. */
  rename(title: string): Message[] {
    return this.#edit({rename: checkText(title, 'title')}, true)
  }

  /** Returns messages about what the move may have broken. */
  move(place: Move): Message[] {
    return this.#edit(place ?? {})
  }

  /** Remove it with its subsections. Returns a message for each link that led into it. */
  remove(): Message[] {
    const messages = this.#edit('remove')
    this.#handle.index = undefined
    return messages
  }

  #edit(edit: SectionEdit, keepsPlaces = false): Message[] {
    let messages: Message[] = []
    this.#copy.edit((typed) => {
      const {slug} = this
      const {document, notices} = editSection(
        this.#copy.engine,
        typed,
        slug ? `#${slug}` : this.title,
        edit
      )
      const refusal = notices.find(({ruleId}) => ruleId === 'unmoved-section')
      if (refusal) throw new Failure(refusal.reason)
      messages = messagesOfNotices(notices, typed.source.text).map(toPublic)
      return document
    }, keepsPlaces)
    return messages
  }
}
