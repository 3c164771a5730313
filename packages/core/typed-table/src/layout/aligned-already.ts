// The usual table in CI is right as it is. This sees that in one pass over its text.

import {type BareBlock, type Skim, sameFields} from '@tidymark/document'
import {withDefaults} from '@tidymark/options'
import {displayWidth, isPaddingTooLarge, roomBefore} from '@tidymark/table/render'
import {declarations, type Settings} from '../options.ts'
import {splitRow} from '../split-row.ts'

const allAligned = ({text, tables}: Skim): boolean => tables.every((rows) => isAligned(text, rows))

/** Whether every table is in the default layout, with all its cells and no flaw in any row. */
export function areAligned(skim: Skim): boolean {
  return skim.once(allAligned)
}

/** Tells whether these settings leave every table of a document as it is. */
export function keepsTables(settings: Settings): (skim: Skim) => boolean {
  const {style, outerPipes, fillRows} = settings
  const usual = {...withDefaults(declarations, {}), style, outerPipes, fillRows}
  const keepsAligned =
    (style === 'aligned' || style === 'consistent') && sameFields(settings, usual)
  return (skim) => skim.tables.length === 0 || (keepsAligned && areAligned(skim))
}

interface Column {
  width: number
  side: 'left' | 'right' | 'center'
  /** Whether a cell needs that width. */
  isFilled: boolean
}

const delimiterRow = /\r?\n\|((?: :?-+:? \|)+)(?![^\r\n])/y
const [space, pipe, backslash, backtick, brace, bracket] = [...' |\\`{['].map((character) =>
  character.charCodeAt(0)
)

function isAligned(text: string, rows: readonly BareBlock[]): boolean {
  delimiterRow.lastIndex = rows[0]?.end ?? 0
  const dashes = delimiterRow.exec(text)?.[1] ?? ''
  const columns = dashes
    .split('|')
    .slice(0, -1)
    .map(
      (cell): Column => ({
        width: cell.length - 2,
        side: cell.endsWith(': ') ? (cell[1] === ':' ? 'center' : 'right') : 'left',
        isFilled: cell.length === 5
      })
    )
  return (
    // No cell is counted as less than its pipe and two spaces.
    !isPaddingTooLarge(rows.length * (dashes.length + 1), rows.length * columns.length * 3) &&
    rows.every((row) => row.size === columns.length && isRowAligned(text, row, columns)) &&
    columns.every(({width, isFilled}) => width >= 3 && isFilled)
  )
}

function isRowAligned(text: string, {start, end}: BareBlock, columns: Column[]): boolean {
  const fillsLine = isLineEdge(text[start - 1]) && isLineEdge(text[end])
  if (!fillsLine || text.charCodeAt(start) !== pipe) return false
  let mayBeCut = false
  let at = start + 1
  for (const column of columns) {
    const from = at
    while (text.charCodeAt(at) === space) at++
    const first = at
    let last = at
    let isAscii = true
    let isInCode = false
    for (; at < end; at++) {
      const code = text.charCodeAt(at)
      if (code === space) continue
      if (code === pipe && text.charCodeAt(at - 1) !== backslash) break
      if (code < 32) return false
      last = at + 1
      if (code > 126) isAscii = false
      else if (code === backtick) isInCode = !isInCode
      if (code === backslash || code === brace) mayBeCut = true
      else if (code === bracket || code === backtick) mayBeCut ||= text.charCodeAt(last) === code
    }
    const width = isAscii ? last - first : displayWidth(text.slice(first, last))
    const room = column.width - width
    const before = last === first ? room + 2 : roomBefore(room, column.side) + 1
    if (room < 0 || first - from !== before || at - last !== room + 2 - before) return false
    column.isFilled ||= room === 0
    mayBeCut ||= isInCode
    at++
  }
  const {length} = columns
  return (
    at === end && !(mayBeCut && splitRow(text.slice(start, end), length, undefined, length).flaw)
  )
}

function isLineEdge(character: string | undefined): boolean {
  return character === undefined || character === '\n' || character === '\r'
}
