// The fix of a `fixable` message is what the formatting steps do to the part that it is about.

import {
  applyEdits,
  changesOf,
  type Document,
  hintsOf,
  indexAfter,
  isPastLimit,
  openDocument,
  runSteps,
  type Span,
  type Step,
  sameTree,
  trimEdit,
  withValue
} from '@tidymark/document'
import {printerBeside} from '@tidymark/remark-keep-source/printer'
import type {Edit, Fix} from '@tidymark/report'
import type {Root} from 'mdast'
import type {Processor} from 'unified'

export type CreateSteps = (processor: Processor) => Step[]

export interface FixRequest {
  title: string
  /** The typed text that the fix rewrites. A fix that moves sections has none. */
  span?: Span
  /** Its text depends on the order of the sections. */
  followsMoves?: boolean
}

export type FindFix = (document: Document, request: FixRequest) => Fix | undefined

/** The steps run once for all messages of a document, and not before a fix is asked for. */
export function formattingFixes(createSteps: CreateSteps): FindFix {
  const printers = new WeakMap<Processor, {printer: Processor; steps: Step[]}>()
  const known = (): {inPlace?: Edit[]; move?: Edit[]} => ({})

  /** The host's own tree is in other plugins' hands, and its compiler may make HTML. */
  function format({processor: host, file, source}: Document, moves: boolean): Edit[] {
    const {printer, steps} = printers.get(host) ?? printerBeside(host, createSteps)
    printers.set(host, {printer, steps})
    const open = (value: string): Document => {
      const copy = withValue(file, value)
      const document = openDocument(host.parse(copy) as Root, copy, host)
      Object.assign(document.source.run, source.run)
      return document
    }
    const typed = open(source.text)
    // No section moves in a document that has a scope.
    const whole = [{start: 0, end: source.text.length}]
    const intended = runSteps(steps, moves ? typed : typed.renewed(whole))
    let result: Document
    try {
      result = open(printer.stringify(intended.tree, intended.file) as string)
    } catch (error) {
      if (isPastLimit(error)) return []
      throw error
    }
    if (!sameTree(intended.tree, result.tree, {spread: false})) return []
    const edits = changesOf(intended, result)
    // A table that another edit has freed has no message of its own, so its layout could be in no fix.
    const isOneFix = intended.blocks.some(({node}) => hintsOf(node)?.isFreed)
    return isOneFix ? asOneEdit(source.text, edits, edits) : edits
  }

  return (document, {title, span, followsMoves}) => {
    const {text} = document.source
    if (!document.processor.parser) return
    const found = document.source.once(known)
    found.inPlace ??= format(document, false)
    if (!span || followsMoves) found.move ??= moveOf(text, found.inPlace, format(document, true))
    const moved = span ? followsMoves && within(found.move ?? [], span).length > 0 : true
    const edits = moved
      ? (found.move ?? [])
      : within(found.inPlace, span as Span).map((edit) => trimEdit(text, edit))
    return edits.length > 0 ? {title, edits} : undefined
  }
}

/** A block that is added behind the span counts too. */
function within(edits: readonly Edit[], {start, end}: Span): Edit[] {
  const found: Edit[] = []
  for (let index = indexAfter(edits, start - 1); (edits[index]?.start ?? end + 1) <= end; index++) {
    const edit = edits[index] as Edit
    if (edit.end > start || edit.start === start) found.push(edit)
  }
  return found
}

/** One edit over all that comes out otherwise when the sections move. It has the tables and lists there tidied too. */
function moveOf(text: string, inPlace: readonly Edit[], withMoves: readonly Edit[]): Edit[] {
  const keyOf = (edit: Edit): string => `${edit.start} ${edit.end} ${edit.text}`
  const lackedBy = (all: readonly Edit[]): ((edit: Edit) => boolean) => {
    const keys = new Set(all.map(keyOf))
    return (edit) => !keys.has(keyOf(edit))
  }
  const differing = [...inPlace.filter(lackedBy(withMoves)), ...withMoves.filter(lackedBy(inPlace))]
  return asOneEdit(text, differing, withMoves)
}

/** One edit that reaches over all of `covered`, and makes those of `edits` that lie there. */
function asOneEdit(text: string, covered: readonly Edit[], edits: readonly Edit[]): Edit[] {
  if (covered.length === 0) return []
  const start = covered.reduce((least, edit) => Math.min(least, edit.start), text.length)
  const end = covered.reduce((most, edit) => Math.max(most, edit.end), 0)
  const inner = edits.filter((edit) => edit.start >= start && edit.end <= end)
  const edited = applyEdits(text, inner)
  return [{start, end, text: edited.slice(start, edited.length - text.length + end)}]
}
