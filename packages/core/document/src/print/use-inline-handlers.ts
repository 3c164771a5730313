import type {} from 'remark-stringify'
import type {Processor} from 'unified'
import {afterAllPlugins} from '../processor/after-all-plugins.ts'
import {extendPrintingByFile} from '../processor/data-by-file.ts'
import {setupOf} from '../processor/setup.ts'
import {sourceOfFile} from '../processor/source-of.ts'
import {codeHandlers, inlineHandlers} from './inline-handlers.ts'

/** Have the processor spell values for each file's flavor. Another plugin's handler for a link still wins. */
export function useInlineHandlers(processor: Processor): void {
  const setup = setupOf(processor)
  if (setup.hasInlineHandlers) return
  setup.hasInlineHandlers = true
  afterAllPlugins(processor, () => {
    const {text, break: hardBreak} = inlineHandlers
    processor.data().toMarkdownExtensions = [
      {handlers: inlineHandlers},
      ...(processor.data('toMarkdownExtensions') ?? []),
      {handlers: {text, break: hardBreak, ...codeHandlers}}
    ]
  })
  extendPrintingByFile(processor, (file) => ({
    toMarkdownExtensions: [{flavor: sourceOfFile(file)?.flavor}]
  }))
}
