// Puts a section's new text in, and keeps the links of the page right.

import {type Document, spanOf} from '@tidymark/document'
import type {Edit, Notice} from '@tidymark/report'
import {type ChangedIds, idsOf, splitSections, titleOf} from '@tidymark/sections'
import type {Engine} from '../create-engine.ts'
import {editAndTidy} from '../edit-and-tidy.ts'
import {editText} from '../edit-text.ts'
import {Relocation, relink} from '../relink.ts'
import {idFollower} from './id-follower.ts'
import {checkPublished} from './published.ts'

/** Told of what an edit breaks or leaves behind, maybe in several calls. The places are in the text before the edit. One call has the ids that have changed, if any. */
export type OnNotices = (notices: Notice[], changedIds?: ChangedIds) => void

export function putText(
  engine: Engine,
  typed: Document,
  given: Edit,
  onNotices: OnNotices
): Document {
  const {text, eol} = typed.source
  // The block under new text needs a blank line, or it could become part of that text.
  const isTouched =
    given.text &&
    !/[\r\n]$/.test(given.text) &&
    /^(\r\n?|\n)[ \t]*\S/.test(text.slice(given.end, given.end + 200))
  const edit = isTouched ? {...given, text: given.text + eol} : given
  const mayOmit = text.includes('omit-section') || edit.text.includes('omit-section')
  const edited = editText(engine, typed, [edit])
  if (mayOmit) onNotices(checkPublished(typed, edited, edit))
  const changed = changedIds(typed, edited, edit)
  if (changed.size === 0) return editAndTidy(engine, typed, [edit])
  const followId = idFollower(typed, () => changed)
  const {edits, notices} = relink(engine, typed, new Relocation({}, followId))
  const stays = (offset = -1): boolean => offset < edit.start || offset >= edit.end
  const result = editAndTidy(engine, typed, [edit, ...edits.filter(({start}) => stays(start))])
  onNotices(
    notices.filter(({place}) => stays(place && 'start' in place ? place.start.offset : undefined)),
    changed
  )
  return result
}

/** A heading in the replaced text lives on in a new one with its title. */
function changedIds(typed: Document, edited: Document, edit: Edit): ChangedIds {
  const headingsOf = ({tree, source}: Document, end: number): {id: string; key: string}[] => {
    const counts = new Map<string, number>()
    return Array.from(
      idsOf(tree.children, source.flavor, splitSections(tree).code, tree),
      ([heading, id]) => {
        const {start} = spanOf(heading)
        const name =
          start >= edit.start && start < end ? `new ${titleOf(heading, source.flavor)}` : 'kept'
        counts.set(name, (counts.get(name) ?? 0) + 1)
        return {id, key: `${counts.get(name)} ${name}`}
      }
    )
  }
  const after = new Map(
    headingsOf(edited, edit.start + edit.text.length).map(({id, key}) => [key, id])
  )
  const pairs = headingsOf(typed, edit.end).map(({id, key}) => [id, after.get(key)] as const)
  return new Map(pairs.filter(([old, fresh]) => old !== fresh))
}
