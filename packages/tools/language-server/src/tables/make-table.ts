import {applyEdits, type Document, lineStart, type Source} from '@tidymark/document'
import {parse, tablesOf} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import {spellText} from '@tidymark/typed-table'
import {readPaste} from '@tidymark/typed-table/paste'
import {isNumberColumn} from '@tidymark/values'
import type {Range} from 'vscode-languageserver'
import type {Page} from '../pages.ts'
import {blocksOnLine, offsetAt} from '../positions.ts'
import {cursorAt} from './cursor.ts'
import {type Edited, editTable, textOf} from './edit-table.ts'
import {cellsOf, titleOf} from './read-cells.ts'

/** Put pasted cells into the table at the cursor, or else make a table of them. Without `pasted`, the range is the data. */
export function fromData(
  page: Page,
  document: Document,
  range: Range,
  pasted: string | undefined
): Edited {
  const spell = (rows: string[][]): string[][] =>
    rows.map((row) => row.map((text) => spellText(text.trim(), document.source)))
  const cursor = pasted === undefined ? undefined : cursorAt(page, document, range.start)
  if (cursor) {
    const {draft, ...place} = cursor
    const note = draft.paste(place, spell(readPaste(pasted as string)))
    return {...editTable(page, document, cursor, () => place), note}
  }

  const block = blocksOnLine(document.blocks, range.start).at(-1)
  const line = page.buffer.getText({
    start: {...range.start, character: 0},
    end: {line: range.start.line + 1, character: 0}
  })
  if (block?.type === 'table' && line.includes('|'))
    throw new Failure(
      'The cursor is in a table that tidymark leaves alone, or the selection starts in a table. A new table would cut that row in two.'
    )
  const selected = page.buffer.getText(range)
  const title = pasted === undefined ? titleOf(selected) : ''
  const {rows, note} =
    pasted === undefined
      ? cellsOf(selected.slice(title.length), 'selection')
      : cellsOf(pasted, 'paste')
  const width = rows.reduce((most, {length}) => Math.max(most, length), 0)
  if (!rows.flat().some(Boolean))
    throw new Failure('There are no rows and no columns to make a table of.')
  const columns = [...Array(width).keys()]
  const dashes = columns.map((column) =>
    isNumberColumn(rows.slice(1).map((row) => row[column] ?? '')) ? '--:' : '---'
  )
  const lines = spell(rows)
    .toSpliced(1, 0, dashes)
    .map((row) => `| ${columns.map((column) => row[column] ?? '').join(' | ')} |`)
  const [start, end] = [offsetAt(page, range.start) + title.length, offsetAt(page, range.end)]
  const {opening, text} = setApart(document.source, start, end, lines)
  const result = parse(page.engine, {
    path: page.input.path,
    text: applyEdits(textOf(document), [{start, end, text}])
  })
  const table = tablesOf(page.engine, result).find((made) => made.end > start + opening.length)
  const isMade = table && table.start <= start + opening.length
  return {
    text: isMade ? applyEdits(textOf(result), [table.editTo(table.layOut())]) : textOf(result),
    note
  }
}

/** In a quote or list, each row needs the prefix of the first. And a table needs a blank line on both sides. */
function setApart(
  {text, eol}: Source,
  start: number,
  end: number,
  lines: string[]
): {opening: string; text: string} {
  const lead = text.slice(lineStart(text, start), start)
  const prefix = /^[ \t>]*/.exec(lead)?.[0] ?? ''
  const blank = eol + prefix.trimEnd()
  const isBelowText = /[^\s>][ \t]*(\r\n?|\n)[ \t>]*$/.test(
    text.slice(Math.max(0, start - 1000), start)
  )
  const opening = lead !== prefix ? blank + eol + prefix : isBelowText ? eol + prefix : ''
  const after = text.slice(end)
  const [restOfLine = '', nextLine] = after.split(/\r\n?|\n/, 2)
  let closing = ''
  if (restOfLine.trim()) closing = blank + eol + prefix
  else if (nextLine === undefined) closing = eol
  else if (/[^\s>]/.test(nextLine)) closing = blank
  return {opening, text: opening + lines.join(eol + prefix) + closing}
}
