import {type Span, spanOf} from '@tidymark/document'
import {format, layOutWithin, tablesOf} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import type {Nodes} from 'mdast'
import type {Position, Range, TextEdit} from 'vscode-languageserver'
import {leftBehind} from './left-behind.ts'
import {documentOf, type Page} from './pages.ts'
import {offsetAt} from './positions.ts'
import {editsBetween, toTextEdits} from './text-edits.ts'

/** It throws where the document could not be read. */
export async function formatDocument(
  {engine, input, buffer}: Page,
  tell: (message: string) => void
): Promise<TextEdit[]> {
  const {output, messages} = await format(engine, input)
  if (output === undefined || messages.some(({ruleId}) => ruleId === 'merge-conflict'))
    throw new Failure(messages.find(({severity}) => severity === 'error')?.reason)
  const note = leftBehind(messages)
  if (note) tell(note)
  return editsBetween(buffer, output)
}

/** The layout of the tables and lists that a range touches. Half of a moved section would be lost text, so nothing moves. */
export function formatRange(page: Page, {start, end}: Range): TextEdit[] {
  const document = documentOf(page)
  const first = start.line + 1
  const last = end.character === 0 && end.line > start.line ? end.line : end.line + 1
  const isTouched = ({position}: Nodes): boolean =>
    position !== undefined && position.start.line <= last && first <= position.end.line
  const holdsRange = ({position}: Nodes): boolean =>
    position !== undefined && position.start.line <= first && last <= position.end.line
  const nodes = document.blocks.flatMap(({type, node}) =>
    type === 'table' || type === 'list' ? node : []
  )
  const tables = nodes.filter(({type}) => type === 'table')
  const holder = tables.find(holdsRange)
  // A nested block comes after the one that holds it.
  const scope: Span[] = []
  for (const node of holder ? [holder] : nodes.filter(isTouched))
    if (spanOf(node).end > (scope.at(-1)?.end ?? -1)) scope.push(spanOf(node))
  if (scope.length === 0) return []
  // A list gets one marker throughout, but its other tables were not asked for.
  const spared = tables.filter((table) => !isTouched(table)).map(spanOf)
  return toTextEdits(page.buffer, layOutWithin(page.engine, document, scope)).filter(({range}) => {
    const offset = offsetAt(page, range.start)
    return !spared.some((table) => table.start <= offset && offset <= table.end)
  })
}

/** Only the padding changes, since a row must not jump away while it is typed. */
export function formatOnPipe(page: Page, position: Position): TextEdit[] {
  const offset = offsetAt(page, position)
  const table = tablesOf(page.engine, documentOf(page)).find(
    ({start, end}) => start <= offset && offset <= end
  )
  return table ? toTextEdits(page.buffer, [table.editTo(table.layOut())]) : []
}
