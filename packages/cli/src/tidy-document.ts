import {sharingBlocks} from '@tidymark/directives'
import {lint, type Message, toMessages} from '@tidymark/presets/messages'
import {usesGlob} from '@tidymark/remark-data-tables/plan'
import {sourceOf} from '@tidymark/source'
import type {Root} from 'mdast'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {confirmResult} from './confirm-result.ts'
import type {Pipeline} from './create-pipeline.ts'
import {refuseEarly} from './refuse-early.ts'

export type Mode = 'print' | 'write' | 'check' | 'diff' | 'build'

export interface Tidied {
  /** None where the document could not be parsed or built. */
  output: string | undefined
  messages: Message[]
  /** The data files that it read. None where a glob or a failed `src` could give others next time. */
  dependencies?: string[] | undefined
}

export async function tidyDocument(
  pipeline: Pipeline,
  path: string,
  text: string,
  mode: Mode
): Promise<Tidied> {
  const {processor} = pipeline
  const file = new VFile({path, value: text})
  let found: VFileMessage[] = []
  try {
    refuseEarly(text, pipeline.isMdx)
    const tree = processor.parse(file)
    const transform = (): Root | Promise<Root> => {
      if (mode !== 'build' && mode !== 'write') found = lint(pipeline.lint, tree, file)
      return pipeline.hasPlugins ? processor.run(tree, file) : processor.runSync(tree, file)
    }
    // Other people's plugins do not tell when they change the blocks.
    const result = await (pipeline.hasPlugins ? transform() : sharingBlocks(tree, transform))
    const isAsItWas = !pipeline.hasPlugins && mode !== 'build' && !hasChanges(file)
    const output = isAsItWas ? text : processor.stringify(result, file)
    const needsProof = output !== text && mode !== 'check' && mode !== 'build'
    const confirmed = needsProof ? confirmResult(pipeline, result, file, output) : undefined

    if (mode === 'write') {
      // The user will open the result, so that is what the lines must refer to.
      for (const message of file.messages)
        message.line &&= confirmed?.lineOf(message.line) ?? message.line
      const isAsParsed = !confirmed && sourceOf(result, file).isIntact(result)
      const own = confirmed?.file ?? new VFile({path, value: text})
      found = lint(
        pipeline.lint,
        confirmed?.tree ?? (isAsParsed ? result : processor.parse(own)),
        own
      )
    }
    const messages = toMessages([...found, ...file.messages], mode === 'write' ? output : text)
    // With `dataTables: false`, `stale-table` can still read files, and nobody lists them.
    const dependencies =
      file.data.tidymark?.dependencies ?? (text.includes('data-table') ? undefined : [])
    const isOpen = usesGlob.get(file) || messages.some(({ruleId}) => ruleId === 'invalid-data')
    return {
      output,
      dependencies: isOpen ? undefined : dependencies,
      // What is printed has been mended already.
      messages: mode === 'print' ? messages.filter(({isFixable}) => !isFixable) : messages
    }
  } catch (error) {
    if (!(error instanceof Error && 'reason' in error)) throw error
    const message = Object.assign(error as VFileMessage, {fatal: true})
    return {
      output: undefined,
      messages: toMessages([...new Set([...found, ...file.messages, message])], text)
    }
  }
}

function hasChanges({data}: VFile): boolean {
  return Object.values(data.tidymark ?? {}).some((count) => typeof count === 'number' && count > 0)
}
