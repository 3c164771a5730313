import type {Document} from '@tidymark/document'
import {type Engine, parse} from '@tidymark/engine'
import {Failure, quote} from '@tidymark/report'
import {mapVersions, pickSide, sides, type Three} from '../tables/versions.ts'
import {type Conflict, type Markers, printConflict} from './markers.ts'
import {type MergeLines, mergeAroundParts, type Piece} from './merge-lines.ts'
import {findParts} from './parts.ts'
import {planTables, type TableResult} from './plan-tables.ts'
import {workOut} from './work-out.ts'

export interface Merged {
  text: string
  hasConflicts: boolean
  /** What a person should know, by the line of `text`. */
  notes: {line: number; text: string}[]
}

export interface MergeJob {
  path: string
  texts: Three<string>
  markers: Markers
  mergeLines: MergeLines
}

/** It throws if a text cannot be parsed, or the line endings differ. */
export function mergeDocuments(engine: Engine, job: MergeJob): Merged {
  const documents = mapVersions(job.texts, (text) => parse(engine, {path: job.path, text}))
  const endings = Object.values(documents).flatMap(({source}) => (source.text ? source.eol : []))
  if (endings.some((eol) => eol === '\r' || eol !== endings[0]))
    throw new Failure('Its versions have different line endings.')
  return merge(engine, job, documents, true)
}

function merge(
  engine: Engine,
  job: MergeJob,
  documents: Three<Document>,
  regenerates: boolean
): Merged {
  const {path, markers, mergeLines} = job
  const parts = mapVersions(documents, (document) => findParts(engine, document, regenerates))
  const pieces = mergeAroundParts(parts, planTables(parts), mergeLines)
  const {eol} = documents.ours.source
  const {texts, failure} = workOut(engine, path, pieces, eol, regenerates)
  if (failure) {
    const note = `Generated text was merged like any other, because it cannot be worked out again. ${failure.reason}`
    const plain = merge(engine, job, documents, false)
    return {...plain, notes: [{line: failure.line, text: note}, ...plain.notes]}
  }

  const hasConflict = (piece: Piece): boolean =>
    piece.kind === 'conflict' || (piece.kind === 'table' && piece.table.reasons.length > 0)
  const hasConflicts = pieces.some(hasConflict)
  const notes: Merged['notes'] = []
  let line = 1
  const printed = pieces.map((piece, index) => {
    for (const text of new Set(notesOn(piece, hasConflicts))) notes.push({line, text})
    const draft = texts[index] as string
    const text =
      piece.kind === 'conflict'
        ? printConflict(piece.conflict, markers, eol)
        : piece.kind === 'table' && hasConflict(piece)
          ? withMarkers(piece.table, draft, markers, eol)
          : draft
    line += text.split('\n').length - 1
    return text
  })
  const marks = mapVersions(documents, ({source}) => source.bom)
  return {text: marks[pickSide(marks) ?? 'ours'] + printed.join(''), hasConflicts, notes}
}

function notesOn(piece: Piece, hasConflicts: boolean): string[] {
  const conflicts = (reasons: readonly string[]): string[] =>
    reasons.map((reason) => `Conflict in this table: ${reason}.`)
  const again = 'When the merge is done, run `tidymark --write` to work it out again.'
  if (piece.kind === 'conflict') return conflicts(piece.reasons)
  if (piece.kind === 'region' && hasConflicts)
    return [`This generated text may depend on a conflict. ${again}`]
  if (piece.kind !== 'table') return []
  const {reasons, repeated, typed, isArranged} = piece.table
  return [
    ...conflicts(reasons),
    ...repeated.map(
      (row) => `Both sides added the row ${quote(row)}, in different places. It is there twice.`
    ),
    ...(piece.isGenerated && !typed ? [`This table is made from data. ${again}`] : []),
    ...(isArranged && reasons.length > 0
      ? [`A directive sorts or totals this table. ${again}`]
      : [])
  ]
}

/** `draft` has the rows of both sides, laid out. Conflicts in neighbouring rows share one pair of markers. */
function withMarkers(
  {rows, prefixes: [first, others]}: TableResult,
  draft: string,
  markers: Markers,
  eol: string
): string {
  const [header = '', delimiter = '', ...body] = draft.split(eol)
  const lines = [header.slice(first.length), ...body.map((line) => line.slice(others.length))]
  const prefixOf = (row: number): string => (row === 0 ? first : others)
  let next = 0
  const take = (row: number): string => prefixOf(row) + lines[next++] + eol
  let result = ''
  let conflict: Conflict | undefined
  const endConflict = (): void => {
    if (conflict) result += printConflict(conflict, markers, eol)
    conflict = undefined
  }
  for (const [index, row] of rows.entries()) {
    if (typeof row === 'string') {
      endConflict()
      result += take(index)
    } else {
      conflict ??= {ours: '', base: markers.showsBase() ? '' : undefined, theirs: ''}
      if (conflict.base !== undefined && row.base !== undefined)
        conflict.base += prefixOf(index) + row.base + eol
      for (const side of sides) if (row[side] !== undefined) conflict[side] += take(index)
    }
    if (index > 0) continue
    endConflict()
    result += delimiter + eol
  }
  if (!conflict && !draft.endsWith(eol)) return result.slice(0, -eol.length)
  endConflict()
  return result
}
