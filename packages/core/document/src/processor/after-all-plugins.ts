import type {Options} from 'mdast-util-to-markdown'
import type {} from 'remark-stringify'
import type {Processor} from 'unified'

/**
 * Run `setUp` once every other plugin is attached, so that `.use()` order does not matter.
 * unified appends what an attacher uses to the list that it is working through.
 */
export function afterAllPlugins(processor: Processor, setUp: (processor: Processor) => void): void {
  processor.use(function (this: Processor): undefined {
    // A copy of a frozen processor inherits this attacher and gets one of its own as well.
    if (this === processor) setUp(processor)
  })
}

/** Add to how remark-stringify prints. It wins over other plugins' handlers, wherever they come. */
export function extendPrinting(processor: Processor, extension: Options): void {
  afterAllPlugins(processor, () => {
    processor.data().toMarkdownExtensions = [
      ...(processor.data('toMarkdownExtensions') ?? []),
      extension
    ]
  })
}
