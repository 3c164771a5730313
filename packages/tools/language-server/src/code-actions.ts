import {
  type Block,
  type Document,
  directiveOf,
  isRegionEnd,
  lineStart,
  pairsOf,
  spanOf
} from '@tidymark/document'
import type {Message} from '@tidymark/engine'
import {rules} from '@tidymark/remark-lint-rules'
import type {Fix} from '@tidymark/report'
import type {Nodes} from 'mdast'
import type {CodeAction, CodeActionParams, Command, Range, TextEdit} from 'vscode-languageserver'
import {commands} from './commands.ts'
import {messagesOf, toDiagnostic} from './diagnostics.ts'
import {formatDocument} from './formatting.ts'
import {documentOf, type Page} from './pages.ts'
import {blocksOnLine} from './positions.ts'
import {headingAt} from './sections.ts'
import {cursorAt} from './tables/cursor.ts'
import {looksLikeData} from './tables/read-cells.ts'
import {tableCommands} from './tables/table-commands.ts'
import {toTextEdits} from './text-edits.ts'

const fixAll = 'source.fixAll.tidymark'
export const actionKinds = ['quickfix', 'refactor.rewrite', fixAll]

/** A large selection gets only its first fixes. */
const mostMessages = 20

export async function codeActions(
  page: Page,
  {range, context: {only}}: CodeActionParams,
  tell: (message: string) => void
): Promise<CodeAction[]> {
  const wants = (kind: string): boolean =>
    only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? kind !== fixAll
  const editOf = (edits: TextEdit[]): CodeAction['edit'] => ({changes: {[page.uri]: edits}})
  const document = documentOf(page)
  const isInRange = ({line, endLine}: Message): boolean =>
    line <= range.end.line + 1 && range.start.line + 1 <= endLine
  const messagesHere = async (withFixes: boolean): Promise<Message[]> =>
    (await messagesOf({...page, input: {...page.input, withFixes}})).filter(isInRange)
  // Editors ask at each move of the cursor, and fixes take time.
  const found = wants('quickfix') ? await messagesHere(false) : []
  const messages = found.some(({fixable}) => fixable) ? await messagesHere(true) : found

  const actions = messages.slice(0, mostMessages).flatMap((message) =>
    [message.fix, message.unsafeFix, disabling(document, message)].flatMap(
      (fix): CodeAction | [] =>
        fix
          ? {
              title: fix.title,
              kind: 'quickfix',
              isPreferred: fix === message.fix,
              diagnostics: [toDiagnostic(page, message)],
              edit: editOf(toTextEdits(page.buffer, fix.edits))
            }
          : []
    )
  )
  for (const command of wants('refactor.rewrite') ? commandsAt(page, document, range) : []) {
    const title = commands.get(command)?.title ?? ''
    actions.push({
      title,
      kind: 'refactor.rewrite',
      command: {title, command, arguments: [{uri: page.uri, range}]}
    })
  }
  const edits = wants(fixAll) ? await formatDocument(page, tell) : []
  return edits.length > 0
    ? [...actions, {title: 'Fix all that tidymark can', kind: fixAll, edit: editOf(edits)}]
    : actions
}

/** For an editor whose code actions can only be commands. */
export function asCommand(
  {uri, buffer}: Page,
  range: Range,
  {title, command, edit}: CodeAction
): Command {
  const place = {uri, range, edits: edit?.changes?.[uri], version: buffer.version}
  return command ?? {title, command: 'tidymark.applyFix', arguments: [place]}
}

function commandsAt(page: Page, document: Document, range: Range): string[] {
  if (cursorAt(page, document, range.start))
    return Object.keys(tableCommands).flatMap((name) =>
      /^(next|previous)/.test(name) ? [] : `tidymark.table.${name}`
    )
  const section = headingAt(page, range.start, document)?.section
  const siblings = section?.parent?.children ?? []
  return [
    ...(looksLikeData(page.buffer.getText(range)) ? ['tidymark.table.fromData'] : []),
    ...(siblings[0] !== section ? ['tidymark.section.moveUp'] : []),
    ...(siblings.at(-1) !== section ? ['tidymark.section.moveDown'] : [])
  ]
}

/** remark-lint's comment only hides a message. Where formatting would still change the text, ours has to stop that too. */
function disabling(
  {blocks, source: {text, eol, isMdx}}: Document,
  {ruleId, line, fixable}: Message
): Fix | undefined {
  const onLine = blocksOnLine(blocks, {line: line - 1, character: 0})
  const [block] = onLine
  if (!block || !Object.hasOwn(rules, ruleId)) return
  // The order that a config asks for has no comment to be ignored, and a comment in a region would be overwritten.
  const opener = blocks
    .slice(0, blocks.indexOf(block))
    .findLast(({directive}) => directive && isRegionEnd(directive))
  const isGenerated = opener?.directive?.name.startsWith('/') === false
  if (isGenerated || (fixable && block.type === 'heading')) return
  // Between a fence and its region, a comment would part the two.
  const fence = block.directive?.name === 'data-table' ? fenceAbove(block) : undefined
  const start = lineStart(text, spanOf(fence ?? block.node).start)
  const words = fixable ? 'tidymark-ignore' : `lint ignore ${ruleId}`
  const comment = isMdx ? `{/* ${words} */}` : fixable ? `<!-- ${words} -->` : `<!--${words}-->`
  return {title: `Disable ${ruleId} here`, edits: [{start, end: start, text: comment + eol + eol}]}
}

function fenceAbove({parent, index, directive}: Block): Nodes | undefined {
  const above = parent.children
    .slice(0, index)
    .findLast((node) => directiveOf(node)?.name !== 'format-table')
  return above?.type === 'code' && directive && !pairsOf(directive).some(([key]) => key === 'src')
    ? above
    : undefined
}
