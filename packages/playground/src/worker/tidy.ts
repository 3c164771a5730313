import {tablesIn} from '@tidymark/directives'
import {editSection as edit, format, type Message, type Move} from '@tidymark/engine'
import {type Outline, outline, visibleText} from '@tidymark/outline'
import type {Options} from '@tidymark/presets'
import {fixHint} from '@tidymark/remark-lint-rules'
import {countChangedLines, unifiedDiff} from '@tidymark/report/changes'
import type {Document} from '@tidymark/steps'
import {type Input, open} from './engine.ts'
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
  const onParse = ({tree, blocks}: Document): void => {
    contents.outline = outline(tree)
    contents.tables = tablesIn(blocks).map(({position, children}) => ({
      line: position?.start.line ?? 1,
      header: children[0]?.children.map(visibleText).join(', ') ?? ''
    }))
  }
  const {output = input.text, messages} = await format(engine, {...input, onParse})
  for (const message of messages)
    message.reason = message.reason.replace(fixHint, ' The result fixes it.')
  let view = ''
  if (show === 'preview' && contents.outline) view = await toPreview(engine, input)
  if (show === 'diff' && output !== input.text) view = await unifiedDiff('', input.text, output)
  return {
    ...contents,
    output,
    changedLines: countChangedLines(input.text, output),
    view,
    show,
    messages
  }
}

export async function editSection(
  given: Input,
  options: Options,
  slug: string,
  move: Move
): Promise<{text: string; messages: Message[]}> {
  const {output, messages} = await edit(...(await open(given, options)), `#${slug}`, move)
  if (output === undefined) throw new Error(messages[0]?.reason)
  return {text: output, messages}
}
