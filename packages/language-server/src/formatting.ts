import {format, layOut, type Result} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import type {Position, Range, TextEdit} from 'vscode-languageserver'
import {blocksOnLine} from './positions.ts'
import {documentOf, type Page} from './project.ts'
import {padTableAt} from './tables/table-at.ts'
import {editsBetween} from './text-edits.ts'

/** It throws where the document could not be read. */
export function editsOf({buffer}: Page, {output, messages}: Result): TextEdit[] {
  if (output === undefined || messages.some(({ruleId}) => ruleId === 'merge-conflict'))
    throw new Failure(messages.find(({severity}) => severity === 'error')?.reason)
  return editsBetween(buffer, output)
}

export async function formatDocument(page: Page): Promise<TextEdit[]> {
  return editsOf(page, await format(page.engine, page.input))
}

/** The layout of the tables and lists that a range touches. Half of a moved section would be lost text, so nothing moves. */
export async function formatRange(page: Page, {start, end}: Range): Promise<TextEdit[]> {
  const {blocks} = documentOf(page)
  const lastLine = end.character === 0 && end.line > start.line ? end.line - 1 : end.line
  const [first, last] = [start.line, lastLine].map(
    (line) =>
      blocksOnLine(blocks, {line, character: 0}).find(
        ({type}) => type === 'table' || type === 'list'
      )?.node.position
  )
  const [from, to] = [
    first ? first.start.line - 1 : start.line,
    last ? last.end.line - 1 : lastLine
  ]
  const result = await layOut(page.engine, page.input)
  const edits = editsOf(page, result)
  const inRange = edits.filter(({range}) => range.start.line >= from && range.start.line <= to)
  // A sorted table or a new row of totals changes the lines, and then only all the edits are known to fit together.
  const keepsLines = edits.every(
    ({range, newText}) => range.start.line === range.end.line && !/[\r\n]/.test(newText)
  )
  return keepsLines || inRange.length === 0 ? inRange : edits
}

export function formatOnPipe(page: Page, position: Position): TextEdit[] {
  return editsBetween(page.buffer, padTableAt(page, page.input.text, position.line))
}
