import {format, layOutWithin, tablesOf} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import type {Span} from '@tidymark/source'
import {spanOf} from '@tidymark/source'
import type {Position, Range, TextEdit} from 'vscode-languageserver'
import {documentOf, type Page} from './pages.ts'
import {offsetAt} from './positions.ts'
import {editsBetween, toTextEdits} from './text-edits.ts'

/** It throws where the document could not be read. */
export async function formatDocument({engine, input, buffer}: Page): Promise<TextEdit[]> {
  const {output, messages} = await format(engine, input)
  if (output === undefined || messages.some(({ruleId}) => ruleId === 'merge-conflict'))
    throw new Failure(messages.find(({severity}) => severity === 'error')?.reason)
  return editsBetween(buffer, output)
}

/** The layout of the tables and lists that a range touches. Half of a moved section would be lost text, so nothing moves. */
export function formatRange(page: Page, {start, end}: Range): TextEdit[] {
  const document = documentOf(page)
  const lastLine = end.character === 0 && end.line > start.line ? end.line - 1 : end.line
  const touched = document.blocks.filter(({type, node: {position}}) => {
    const isLaidOut = type === 'table' || type === 'list'
    return (
      isLaidOut &&
      position &&
      position.start.line <= lastLine + 1 &&
      start.line + 1 <= position.end.line
    )
  })
  // A nested block comes after the one that holds it.
  const scope: Span[] = []
  for (const {node} of touched)
    if (spanOf(node).end > (scope.at(-1)?.end ?? -1)) scope.push(spanOf(node))
  return scope.length > 0
    ? toTextEdits(page.buffer, layOutWithin(page.engine, document, scope))
    : []
}

/** Only the padding changes, since a row must not jump away while it is typed. */
export function formatOnPipe(page: Page, position: Position): TextEdit[] {
  const offset = offsetAt(page, position)
  const table = tablesOf(page.engine, documentOf(page)).find(
    ({start, end}) => start <= offset && offset <= end
  )
  return table ? toTextEdits(page.buffer, [table.editTo(table.layOut())]) : []
}
