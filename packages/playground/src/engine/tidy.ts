import {tablesOf} from '@tidymark/directives'
import {type Outline, outline, visibleText} from '@tidymark/outline'
import {lintSteps, type Options} from '@tidymark/presets'
import {lint, type Message, toMessages} from '@tidymark/presets/messages'
import {mendIt} from '@tidymark/remark-lint-rules'
import {countChangedLines, unifiedDiff} from '@tidymark/report/changes'
import {tooDeep} from '@tidymark/source'
import {VFile} from 'vfile'
import {toPreview} from './preview.ts'
import {type Input, processorFor, withoutFiles} from './processors.ts'

export type Show = 'text' | 'diff' | 'preview'

export interface Tidied {
  output: string
  changedLines: number
  /** The diff or the HTML, where that was asked for. */
  view: string
  show: Show
  messages: Message[]
  /** None where the text does not parse. */
  outline: Outline | undefined
  tables: {line: number; header: string}[]
}

export async function tidy({text, isMdx}: Input, options: Options, show: Show): Promise<Tidied> {
  const result: Tidied = {
    output: text,
    changedLines: 0,
    view: '',
    show,
    messages: [],
    outline: undefined,
    tables: []
  }
  const file = new VFile({path: isMdx ? 'document.mdx' : 'document.md', value: text})
  const found: VFile['messages'] = []
  try {
    const processor = processorFor(isMdx, options)
    const tree = processor.parse(file)
    result.outline = outline(tree)
    result.tables = tablesOf(tree).map(({position, children}) => ({
      line: position?.start.line ?? 1,
      header: children[0]?.children.map(visibleText).join(', ') ?? ''
    }))
    found.push(...lint(lintSteps({}, withoutFiles(options)), tree, file))
    result.output = processor.stringify(processor.runSync(tree, file), file)
    result.changedLines = countChangedLines(text, result.output)
    if (show === 'preview') result.view = toPreview({text, isMdx}, options)
    if (show === 'diff' && result.output !== text)
      result.view = await unifiedDiff('', text, result.output)
  } catch (thrown) {
    // The parser overflows the stack before our limit on nesting is checked.
    const error = /call stack|too much recursion/.test(String(thrown)) ? tooDeep(undefined) : thrown
    const isMessage = error instanceof Error && 'reason' in error
    const message = isMessage
      ? (error as (typeof found)[number])
      : file.message(`Cannot process this text: ${error}`)
    found.push(Object.assign(message, {fatal: true}))
  }
  result.messages = toMessages([...new Set([...found, ...file.messages])], text)
  for (const message of result.messages)
    message.reason = message.reason.replace(mendIt, 'The result mends it.')
  return result
}
