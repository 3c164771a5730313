// Edits of one section, which change nothing else but what refers to it.

import {type Document, openDocument, type Span} from '@tidymark/document'
import type {Notice} from '@tidymark/report'
import {findSection, move, remove, splitSections} from '@tidymark/sections'
import type {Root} from 'mdast'
import {confirmResult} from '../confirm-result.ts'
import type {Engine} from '../create-engine.ts'
import {parse} from '../stages.ts'
import {newlyNestedRelease} from './releases.ts'
import {renameSection} from './rename-section.ts'
import {type Retarget, retargetOf} from './retarget.ts'

/** With `takesLevel`, a section that goes before or after another gets that one's level. */
export type SectionEdit =
  (Parameters<typeof move>[2] & {takesLevel?: boolean}) | 'remove' | {rename: string}

export interface EditedSection {
  /** The result. */
  document: Document
  /** Their places are in the text before the edit. */
  notices: Notice[]
  /** For links from other documents. It is missing where no id has changed. */
  retarget?: Retarget | undefined
  /** After a move or a removal: the new id for each old id that has changed. A removed id has none. */
  changedIds?: ReadonlyMap<string, string | undefined> | undefined
  /** What is known to be right, in the text before the edit. */
  settled?: Span[]
}

/** Move, remove or rename one section. It throws an `OptionError` where `name` names no section, or several. */
export function editSection(
  engine: Engine,
  typed: Document,
  name: string,
  edit: SectionEdit
): EditedSection {
  if (edit !== 'remove' && 'rename' in edit) return renameSection(engine, typed, name, edit.rename)
  // These work on a tree, and the caller keeps its own.
  const {tree, file, source} = parse(engine, {
    path: typed.file.path,
    text: typed.source.bom + typed.source.text
  })
  const {messages, changedIds} = edit === 'remove' ? remove(tree, name) : moveAs(tree, name, edit)
  const document = confirmResult(engine, openDocument(tree, file, engine.processor)).reread()
  const reason = newlyNestedRelease(typed, document)
  if (reason) {
    const place = findSection(splitSections(typed.tree), name).heading?.position
    return {
      document: typed,
      notices: [{ruleId: 'unmoved-section', severity: 'warning', place, reason}]
    }
  }
  return {
    document,
    notices: messages,
    retarget: retargetOf(typed, document, changedIds),
    changedIds,
    settled: [{start: 0, end: source.text.length}]
  }
}

function moveAs(
  tree: Root,
  name: string,
  {takesLevel, ...place}: Exclude<SectionEdit, 'remove' | {rename: string}>
): ReturnType<typeof move> {
  return move(tree, name, place, takesLevel)
}
