import {parse, tablesOf} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import {applyEdits, lineStart, type Source} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import {type Cell, isNumberColumn, textOfCell} from '@tidymark/table/model'
import {detectFormat, readData} from '@tidymark/table/read'
import {spellText} from '@tidymark/typed-table'
import {readPaste} from '@tidymark/typed-table/paste'
import type {Range} from 'vscode-languageserver'
import type {Page} from '../pages.ts'
import {offsetAt} from '../positions.ts'
import {cursorAt} from './cursor.ts'
import {type Edited, editTable, textOf} from './edit-table.ts'

const linesOf = (text: string): string[] => text.trim().split(/\r\n?|\n/)

/** The comma, semicolon or tab of which each line has as many. Prose has commas too, but not as many in each line. */
function dividerOf(text: string): string | undefined {
  const lines = linesOf(text.replace(/"[^"]*"/g, '""'))
    .slice(0, 200)
    .filter((line) => line.trim())
  return [...'\t;,'].find(
    (mark) =>
      lines[0]?.includes(mark) && new Set(lines.map((line) => line.split(mark).length)).size === 1
  )
}

/** The lines of a selection that stand above its data, such as a title. */
function titleOf(text: string): string {
  const [title = ''] = /^(?:[^,;\t\r\n]*(?:\r\n?|\n)){1,5}/.exec(text) ?? []
  return linesOf(text.slice(title.length)).length > 1 && dividerOf(text.slice(title.length))
    ? title
    : ''
}

/** Whether a selection may be CSV, TSV or JSON. */
export function looksLikeData(text: string): boolean {
  const format = detectFormat(text)
  const data = text.slice(titleOf(text).length)
  return (
    format.startsWith('json') ||
    (format === 'csv' && linesOf(data).length > 1 && dividerOf(data) !== undefined)
  )
}

/** The header first. No title is guessed, and no empty row or column of a spreadsheet is dropped. */
function cellsOf(text: string): string[][] {
  const format = detectFormat(text)
  const delimiter = dividerOf(text)
  if (format === 'csv' && (text.includes('\t') || !delimiter)) return readPaste(text)
  const {header, rows} =
    format === 'markdown'
      ? {header: [], rows: []}
      : readData(text, format, {
          delimiter: format === 'csv' ? delimiter : undefined,
          skip: format === 'csv' ? 0 : undefined
        })
  return [header, ...rows].map((row: Cell[]) => row.map(textOfCell))
}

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
    return editTable(page, document, cursor, ({draft, ...place}) => {
      draft.paste(place, spell(readPaste(pasted as string)))
      return place
    })
  }

  const selected = page.buffer.getText(range)
  const title = pasted === undefined ? titleOf(selected) : ''
  const rows = cellsOf(pasted ?? selected.slice(title.length))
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
    text: isMade ? applyEdits(textOf(result), [table.editTo(table.layOut())]) : textOf(result)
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
  const [, lineEnd, blankLine] = /^[ \t]*((?:\r\n?|\n)[ \t>]*)?((?:\r\n?|\n)|$)?/.exec(after) ?? []
  const closing = lineEnd
    ? blankLine === undefined
      ? blank
      : ''
    : after.trim()
      ? blank + eol + prefix
      : eol
  return {opening, text: opening + lines.join(eol + prefix) + closing}
}
