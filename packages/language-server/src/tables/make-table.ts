import {Failure} from '@tidymark/report'
import {readTable} from '@tidymark/table/api'
import {detectFormat} from '@tidymark/table/read'
import type {Range} from 'vscode-languageserver'
import type {Page} from '../project.ts'
import {padTableAt} from './table-at.ts'

/** Whether a selection may be CSV, TSV or JSON. Prose has commas too, but not as many in each line. */
export function looksLikeData(text: string): boolean {
  const format = detectFormat(text)
  const lines = text
    .trim()
    .replace(/"[^"]*"/g, '')
    .split(/\r\n?|\n/, 20)
  const divides = (mark: string): boolean =>
    lines[0]?.includes(mark) === true &&
    new Set(lines.map((line) => line.split(mark).length)).size === 1
  return (
    format.startsWith('json') || (format === 'csv' && lines.length > 1 && [...',;\t'].some(divides))
  )
}

/** The whole text, with a table of `data` in the place of a range. */
export function makeTable(page: Page, range: Range, data: string): string {
  const {buffer, input, engine} = page
  const table = readTable(data)
  if (table.columnCount === 0)
    throw new Failure('There are no rows and no columns to make a table of.')
  let lines = table.toMarkdown().trimEnd()
  if (engine.isMdx)
    lines = lines.replace(/\\.|[{}]/g, (token) => (token.length === 1 ? `\\${token}` : token))

  const eol = /\r\n?|\n/.exec(input.text)?.[0] ?? '\n'
  const before = input.text.slice(0, buffer.offsetAt(range.start))
  const after = input.text.slice(buffer.offsetAt(range.end))
  // In a quote or list, each row needs the prefix of the first. And a table needs a blank line on both sides.
  const lead = before.slice(
    Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'), page.bom - 1) + 1
  )
  const prefix = /^[ \t>]*/.exec(lead)?.[0] ?? ''
  const blank = eol + prefix.trimEnd()
  const isBelowText = /[^\s>\uFEFF][ \t]*(\r\n?|\n)[ \t>]*$/.test(before.slice(-1000))
  const opening = lead !== prefix ? blank + eol + prefix : isBelowText ? eol + prefix : ''
  const gap = /^[ \t]*((?:\r\n?|\n)[ \t>]*)?((?:\r\n?|\n)|$)?/.exec(after)
  const closing =
    gap?.[1] && gap[2] !== undefined
      ? ''
      : gap?.[1]
        ? blank
        : after.trim()
          ? blank + eol + prefix
          : eol
  const head = before + opening
  return padTableAt(
    page,
    head + lines.replaceAll('\n', eol + prefix) + closing + after,
    head.split(/\r\n?|\n/).length - 1
  )
}
