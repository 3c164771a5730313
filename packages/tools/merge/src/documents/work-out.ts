// After the merge: lay the merged tables out, and work the generated text out again.

import type {Span} from '@tidymark/document'
import {type Engine, formatWithin, type Message, parse, tableSettings} from '@tidymark/engine'
import type {TypedTable} from '@tidymark/typed-table'
import {sumsOf} from '../tables/totals.ts'
import type {Piece} from './merge-lines.ts'
import {findParts} from './parts.ts'
import type {TableResult} from './plan-tables.ts'

export interface WorkedOut {
  /** For each piece, with no markers: a conflict is our text, and a table has the rows of both sides. */
  texts: string[]
  /** Why a region or a total could not be worked out. */
  failure: Pick<Message, 'line' | 'reason'> | undefined
}

export function workOut(
  engine: Engine,
  path: string,
  pieces: readonly Piece[],
  eol: string,
  regenerates: boolean
): WorkedOut {
  const drafts = pieces.map((piece) => draftOf(piece, eol))
  if (pieces.every(({kind}) => kind === 'text' || kind === 'conflict'))
    return {texts: drafts, failure: undefined}
  const before = findParts(engine, parse(engine, {path, text: drafts.join('')}), regenerates)
  const settings = tableSettings(engine)
  const [tableAt, regionAt] = [before.tables, before.regions].map(
    (parts: readonly Span[]) => new Map(parts.map(({start}, index) => [start, index]))
  )

  const texts = [...drafts]
  const scope: Span[] = []
  const formatted: {piece: number; kind: 'tables' | 'regions'; index: number; ending: string}[] = []
  let offset = 0
  for (const [at, piece] of pieces.entries()) {
    const index = (piece.kind === 'table' ? tableAt : regionAt)?.get(offset) ?? -1
    offset += drafts[at]?.length ?? 0
    const [table, region] = [before.tables[index], before.regions[index]]
    if (piece.kind === 'region' && region) {
      scope.push(region.whole)
      formatted.push({piece: at, kind: 'regions', index, ending: ''})
    }
    if (piece.kind !== 'table' || !table || !settings) continue
    const {typed, reasons} = piece.table
    if (typed && !table.isArranged) continue
    // With the rows of both sides in it, a table cannot be sorted or totalled.
    if (reasons.length > 0 || !regenerates) {
      const lines = table.layOut()
      if (lines.length === linesOf(piece.table).length)
        texts[at] = withPrefixes(table.prefixes, lines).join(eol) + piece.ending
    } else {
      scope.push(table)
      formatted.push({piece: at, kind: 'tables', index, ending: piece.ending})
    }
  }
  if (scope.length === 0) return {texts, failure: undefined}

  const {document, messages} = formatWithin(engine, before.document, scope)
  const after = findParts(engine, document, regenerates)
  for (const {piece, kind, index, ending} of formatted) {
    const {start, end} = after[kind][index] as Span
    texts[piece] = document.source.text.slice(start, end) + ending
  }
  const failure = messages.find(
    ({severity, ruleId}) =>
      severity === 'error' || ['unsorted-table', 'unclear-total', 'empty-data'].includes(ruleId)
  )
  // One side's total may fit the merged rows by chance, if one of them is taken for a subtotal.
  const unclear = formatted
    .filter(({piece}) => pieces[piece]?.kind === 'table' && pieces[piece].table.isWorkedOut)
    .map(({index}) => after.tables[index] as TypedTable)
    .find((table) => !sumsOf(table).isWorkedOut)
  const line = unclear?.node.position?.start.line ?? 1
  const reason = 'One of the merged rows may be a total of others.'
  return {texts, failure: failure ?? (unclear && {line, reason})}
}

function withPrefixes(
  [first, others]: TableResult['prefixes'],
  lines: readonly string[]
): string[] {
  return lines.map((line, index) => (index === 0 ? first : others) + line)
}

function draftOf(piece: Piece, eol: string): string {
  if (piece.kind === 'conflict') return piece.conflict.ours
  if (piece.kind !== 'table') return piece.text
  const {typed, prefixes} = piece.table
  return (typed ?? withPrefixes(prefixes, linesOf(piece.table)).join(eol)) + piece.ending
}

function linesOf({rows, delimiter}: TableResult): string[] {
  const lines = rows.flatMap((row) =>
    typeof row === 'string' ? row : [row.ours, row.theirs].filter((line) => line !== undefined)
  )
  return lines.toSpliced(1, 0, delimiter)
}
