import {type Document, tablesIn} from '@tidymark/document'
import {
  type EditedSection,
  editSection as edit,
  format,
  type Message,
  messagesOfNotices,
  parse,
  type SectionEdit
} from '@tidymark/engine'
import type {Options} from '@tidymark/presets'
import type {Notice} from '@tidymark/report'
import {countChangedLines} from '@tidymark/report/changes'
import {unifiedDiff} from '@tidymark/report/diff'
import {type Outline, outline, visibleText} from '@tidymark/sections'
import {type Input, type Mark, open} from './engine.ts'
import {toPreview} from './preview.ts'

export type Show = 'text' | 'diff' | 'preview'

export interface Tidied {
  output: string
  changedLines: number
  /** The diff or the HTML, where that was asked for. */
  view: string
  show: Show
  messages: Message[]
  /** None where the text does not parse. */
  outline?: Outline
  tables: {line: number; header: string}[]
}

export async function tidy(given: Input, options: Options, show: Show): Promise<Tidied> {
  const [engine, input] = await open(given, options)
  const contents: Pick<Tidied, 'outline' | 'tables'> = {tables: []}
  let overruled: Notice[] = []
  const onParse = (document: Document): void => {
    const {tree, blocks} = document
    overruled = overruledSorts(document, options)
    contents.outline = outline(tree)
    contents.tables = tablesIn(blocks).map(({position, children}) => ({
      line: position?.start.line ?? 1,
      header: children[0]?.children.map(visibleText).join(', ') ?? ''
    }))
  }
  const {output = input.text, messages} = await format(engine, {...input, onParse})
  for (const message of messages) if (message.fixable) message.reason += ' The result fixes it.'
  messages.unshift(...messagesOfNotices(overruled, input.text))
  let view = ''
  if (show === 'preview' && contents.outline) view = await toPreview(engine, input)
  if (show === 'diff' && output !== input.text) view = unifiedDiff('', '', input.text, output)
  return {
    ...contents,
    output,
    changedLines: countChangedLines(input.text, output),
    view,
    show,
    messages
  }
}

/** The directive wins over the control, which would otherwise seem to do nothing. */
function overruledSorts({blocks}: Document, {reorderSections}: Options): Notice[] {
  const isSet = typeof reorderSections === 'object' && reorderSections.sort !== undefined
  const directive = blocks.find(
    ({directive, protection}) => directive?.name === 'reorder-sections' && !protection
  )
  const reason =
    '"Sort sections" has no effect, because this directive orders the document. Remove the directive, or give it that `sort`.'
  return isSet && directive
    ? [{ruleId: 'overruled-option', severity: 'info', place: directive.node.position, reason}]
    : []
}

/** By old slug. A section that was removed has none. */
export type NewSlugs = Map<string, string | undefined>

export async function editSection(
  given: Input,
  options: Options,
  slug: string,
  change: SectionEdit
): Promise<{
  text: string
  notices: Notice[]
  mark: Mark | undefined
  newSlugs: NewSlugs | undefined
}> {
  const [engine, input] = await open(given, options)
  const run = (text: string): EditedSection =>
    edit(engine, parse(engine, {...input, text}), `#${slug}`, change)
  const {
    document: {source},
    notices,
    changedIds
  } = run(input.text)
  return {
    text: source.bom + source.text,
    notices,
    newSlugs: source.bom + source.text === input.text ? undefined : new Map(changedIds),
    mark: markAfter(given, (text) => run(text).document.source.text)
  }
}

/** Two tables may be equal, so the marked line gets a sign, and the same edit shows where that goes. */
function markAfter({text, mark}: Input, change: (text: string) => string): Mark | undefined {
  const lines = text.split(/(?<=\n|\r(?!\n))/)
  const typed = mark && lines[mark.line - 1]
  if (!typed?.includes('|')) return
  const sign = ' \t'.repeat(20)
  const changed = change(
    lines.with((mark as Mark).line - 1, typed.replace('|', `|${sign}`)).join('')
  )
  const line = changed.split(/\r\n?|\n/).findIndex((one) => one.includes(sign)) + 1
  return mark && line > 0 ? {id: mark.id, line} : undefined
}
