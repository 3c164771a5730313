import type {} from 'remark-stringify'
import type {Processor} from 'unified'

interface Extension {
  handlers?: object | null | undefined
  extensions?: unknown
}

/** Whether remark-mdx is among the processor's plugins. */
export function readsMdx(processor: Processor): boolean {
  const isMdx = ({handlers, extensions}: Extension): boolean =>
    Boolean(handlers && 'mdxFlowExpression' in handlers) ||
    (Array.isArray(extensions) && extensions.some(isMdx))
  return (processor.data('toMarkdownExtensions') ?? []).flat().some(isMdx)
}
