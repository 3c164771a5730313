// The text under a document's edits, and which section or table each handle stands for now.

import {type Document, spanOf} from '@tidymark/document'
import {
  type Engine,
  formatWithin,
  messagesOfNotices,
  type OnNotices,
  tablesOf,
  withDrafts
} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import {allSections, type Section, type Sections, splitSections} from '@tidymark/sections'
import {contentOf, type TableDraft, type TypedTable} from '@tidymark/typed-table'
import {toPublic} from './messages.ts'
import type {Message} from './types.ts'

/** The index of a section or a table. It is undefined once that is gone, or cannot be told from another. */
export interface Handle {
  index: number | undefined
}

export class WorkingCopy {
  readonly engine: Engine
  readonly #messages: Message[] = []
  #document: Document
  #model: Sections | undefined
  #tables: TypedTable[] | undefined
  /** Edits of tables wait here, so that a thousand of them cost one layout and one parse. */
  readonly #drafts = new Map<number, TableDraft>()
  #handles: Record<'sections' | 'tables', Handle[]> = {sections: [], tables: []}

  constructor(engine: Engine, document: Document) {
    this.engine = engine
    this.#document = document
  }

  /** With all edits made. */
  get document(): Document {
    const changed = [...this.#drafts].filter(([, draft]) => draft.isChanged)
    if (changed.length === 0) return this.#document
    this.#drafts.clear()
    const {document, tables} = withDrafts(
      this.engine,
      this.#document,
      changed.map(([, draft]) => draft)
    )
    const arranged = tables.filter(({isArranged}) => isArranged).sort((a, b) => a.start - b.start)
    const {document: result, messages} =
      arranged.length > 0 ? formatWithin(this.engine, document, arranged) : {document, messages: []}
    const error = messages.find(({severity}) => severity === 'error')
    if (error) throw new Failure(`The edits of the table are dropped. ${error.reason}`)
    this.#take(result)
    for (const message of messages)
      if (
        message.ruleId === 'unclear-total' &&
        !this.#messages.some(({reason}) => reason === message.reason)
      )
        this.#messages.push(toPublic(message))
    return result
  }

  /** With those of the edits that wait. */
  get messages(): readonly Message[] {
    void this.document
    return this.#messages
  }

  /** As the text was before the edits that wait. Their tables and sections are the same ones. */
  get parsed(): Document {
    return this.#document
  }

  get model(): Sections {
    this.#model ??= splitSections(this.#document.tree)
    return this.#model
  }

  get sections(): Section[] {
    return allSections(this.model.document).slice(1)
  }

  get tables(): TypedTable[] {
    this.#tables ??= tablesOf(this.engine, this.#document)
    return this.#tables
  }

  draftAt(index: number): TableDraft {
    if (!this.#drafts.has(index))
      this.#drafts.set(index, (this.tables[index] as TypedTable).draft())
    return this.#drafts.get(index) as TableDraft
  }

  handleOf(kind: 'sections' | 'tables', index: number): Handle {
    this.#handles[kind][index] ??= {index}
    return this.#handles[kind][index]
  }

  /** Make an edit that puts new text in, and keep its messages. */
  put(change: (document: Document, onNotices: OnNotices) => Document): void {
    const found: Message[] = []
    this.edit((document) =>
      change(document, (notices) => {
        found.push(...messagesOfNotices(notices, document.source.text).map(toPublic))
      })
    )
    this.#messages.push(...found)
  }

  /** Make an edit of sections. With `keepsPlaces`, as for a rename, the nth section and table stay the nth. */
  edit(change: (document: Document) => Document, keepsPlaces = false): void {
    const before = this.document
    const after = change(before)
    if (after === before) return
    const old = this.#keys()
    this.#take(after)
    if (keepsPlaces) return
    const fresh = this.#keys()
    for (const kind of ['sections', 'tables'] as const) {
      const indexes = match(old[kind], fresh[kind])
      const handles: Handle[] = []
      for (const handle of Object.values(this.#handles[kind])) {
        handle.index = indexes.get(handle.index as number)
        if (handle.index !== undefined) handles[handle.index] = handle
      }
      this.#handles[kind] = handles
    }
  }

  #take(document: Document): void {
    this.#document = document
    this.#model = undefined
    this.#tables = undefined
    this.#drafts.clear()
  }

  /** For each section and table: what it can be known by, from the most telling to the least. */
  #keys(): Record<'sections' | 'tables', string[][]> {
    const {text} = this.#document.source
    const pathOf = (section: Section | undefined): string =>
      section?.heading ? `${pathOf(section.parent)}\n${section.title}` : ''
    const ownText = ({blocks}: Section): string =>
      blocks.map((block) => text.slice(spanOf(block).start, spanOf(block).end)).join('\n')
    const {sections} = this
    return {
      sections: sections.map((section) => [
        `${pathOf(section)}\0${ownText(section)}`,
        pathOf(section),
        ownText(section),
        section.title
      ]),
      tables: this.tables.map((table) => {
        const owner = sections.findLast(
          ({heading}) => heading && spanOf(heading).start < table.start
        )
        return [`${pathOf(owner)}\0${contentOf(table)}`, `${owner?.title}\0${contentOf(table)}`]
      })
    }
  }
}

/** Pairs the items that share a key. Several with one key pair up in their order, if there are as many as before. */
function match(before: readonly string[][], after: readonly string[][]): Map<number, number> {
  const pairs = new Map<number, number>()
  const taken = new Set<number>()
  for (let kind = 0; kind < (before[0]?.length ?? 0); kind++) {
    const groups = new Map<string | undefined, [old: number[], fresh: number[]]>()
    const groupOf = (keys: string[]): [number[], number[]] => {
      if (!groups.has(keys[kind])) groups.set(keys[kind], [[], []])
      return groups.get(keys[kind]) as [number[], number[]]
    }
    for (const [index, keys] of before.entries())
      if (!pairs.has(index)) groupOf(keys)[0].push(index)
    for (const [index, keys] of after.entries()) if (!taken.has(index)) groupOf(keys)[1].push(index)
    for (const [old, fresh] of groups.values()) {
      for (const [nth, index] of old.length === fresh.length ? fresh.entries() : []) {
        pairs.set(old[nth] as number, index)
        taken.add(index)
      }
    }
  }
  return pairs
}

export function indexOf({index}: Handle, kind: string): number {
  if (index !== undefined) return index
  throw new Failure(
    `An edit has removed this ${kind}, or it cannot be told from another. Ask the document for it again.`
  )
}
