import type {Message} from '@tidymark/engine'
import {rules} from '@tidymark/remark-lint-rules'
import {lineStart} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import type {CodeAction, CodeActionParams, TextEdit} from 'vscode-languageserver'
import {commands, tableCommands} from './commands.ts'
import {messagesOf, rangeOfMessage, toDiagnostic} from './diagnostics.ts'
import {formatDocument, formatRange} from './formatting.ts'
import {blocksOnLine, rangeOf, spanOf} from './positions.ts'
import {documentOf, type Page, type Project} from './project.ts'
import {headingAt} from './sections.ts'
import {looksLikeData} from './tables/make-table.ts'

const fixAll = 'source.fixAll.tidymark'
export const actionKinds = ['quickfix', 'refactor.rewrite', fixAll]

export async function codeActions(
  project: Project,
  page: Page,
  {range, context: {only}}: CodeActionParams
): Promise<CodeAction[]> {
  const wants = (kind: string): boolean =>
    only?.some((own) => `${kind}.`.startsWith(`${own}.`)) ?? kind !== fixAll
  const edit = (edits: TextEdit[]): Pick<CodeAction, 'edit'> => ({
    edit: {changes: {[page.uri]: edits}}
  })
  const document = documentOf(page)
  const actions: CodeAction[] = []

  const all = wants('quickfix') ? await messagesOf(project, page) : []
  // Each fix works through the whole document, so a large selection gets only its first ones.
  for (const message of all
    .filter(({line, endLine}) => line <= range.end.line + 1 && range.start.line + 1 <= endLine)
    .slice(0, 20)) {
    for (const [title, edits, isPreferred] of await fixesFor(page, document, message))
      if (edits.length > 0)
        actions.push({
          title,
          kind: 'quickfix',
          isPreferred,
          diagnostics: [toDiagnostic(page, message)],
          ...edit(edits)
        })
  }

  if (wants('refactor.rewrite')) {
    const isInTable = blocksOnLine(document.blocks, range.start).some(
      ({type, protection}) => type === 'table' && !protection
    )
    const section = headingAt(page, range.start, document)?.section
    const names = [
      ...(isInTable ? tableCommands.filter((name) => !name.endsWith('Cell')) : []),
      ...(!isInTable && looksLikeData(page.buffer.getText(range))
        ? ['tidymark.table.fromData']
        : []),
      ...(section && section.parent?.children[0] !== section ? ['tidymark.section.moveUp'] : []),
      ...(section && section.parent?.children.at(-1) !== section
        ? ['tidymark.section.moveDown']
        : [])
    ]
    for (const command of names) {
      const title = commands.get(command)?.title ?? ''
      actions.push({
        title,
        kind: 'refactor.rewrite',
        command: {title, command, arguments: [{uri: page.uri, range}]}
      })
    }
  }

  const edits = wants(fixAll) ? await formatDocument(page) : []
  return edits.length > 0
    ? [...actions, {title: 'Fix all that tidymark can', kind: fixAll, ...edit(edits)}]
    : actions
}

type Fix = [title: string, edits: TextEdit[], isPreferred: boolean]

async function fixesFor(page: Page, document: Document, message: Message): Promise<Fix[]> {
  const {ruleId, fixable, unsafeFix} = message
  const fixes: Fix[] = []
  if (fixable && (ruleId === 'table-format' || ruleId === 'bullet-style')) {
    const {start} = rangeOfMessage(page, message)
    fixes.push([
      ruleId === 'table-format' ? 'Tidy this table' : 'Change the bullets of this list',
      await formatRange(page, {start, end: start}),
      true
    ])
  } else if (fixable) fixes.push(['Format the document', await formatDocument(page), true])
  if (unsafeFix)
    fixes.push([
      unsafeFix.title,
      unsafeFix.edits.map((own) => ({range: rangeOf(page, own), newText: own.text})),
      false
    ])

  const [block] = blocksOnLine(document.blocks, {line: message.line - 1, character: 0})
  if (block && Object.hasOwn(rules, ruleId)) {
    const {text, eol, isMdx} = document.source
    const start = lineStart(text, spanOf(block.node).start)
    const comment = isMdx ? `{/* lint ignore ${ruleId} */}` : `<!--lint ignore ${ruleId}-->`
    fixes.push([
      `Disable ${ruleId} here`,
      [{range: rangeOf(page, {start, end: start}), newText: comment + eol + eol}],
      false
    ])
  }
  return fixes
}
