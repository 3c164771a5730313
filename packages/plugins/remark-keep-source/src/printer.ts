import {
  afterAllPlugins,
  extendPrintingByFile,
  mdxExtensions,
  parserOf,
  readsMdx,
  refuseDamage,
  type Step,
  setupOf,
  sourceOf,
  sourceOfFile,
  trackSource,
  useInlineHandlers
} from '@tidymark/document'
import {type Notice, putOnFile} from '@tidymark/report'
import type {Root} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'
import remarkStringify from 'remark-stringify'
import {type Processor, unified} from 'unified'
import type {VFile} from 'vfile'
import {printRoot} from './print-root.ts'

/** The printer alone, with no change to how the processor parses. It leaves to remark-stringify the files that `keeps` turns down. */
export function usePrinter(
  processor: Processor,
  keeps: (file: VFile) => boolean = () => true
): void {
  trackSource(processor)
  useInlineHandlers(processor)
  setupOf(processor).keepsSource = keeps
  afterAllPlugins(processor, () => takeOverPrinting(processor, keeps))
}

/** A printer for what `host` has parsed, whose own compiler may make HTML, and the steps that are made for it. */
export function printerBeside(
  host: Processor,
  createSteps: (processor: Processor) => Step[]
): {printer: Processor; steps: Step[]} {
  let steps: Step[] = []
  const printer = unified()
    .data('toMarkdownExtensions', host.data('toMarkdownExtensions') ?? [])
    .data('settings', host.data('settings') ?? {})
    .use(function (this: Processor) {
      setupOf(this).read = setupOf(host).read ?? null
      usePrinter(this)
      if (!readsMdx(host))
        extendPrintingByFile(this, (file) =>
          sourceOfFile(file)?.isMdx ? mdxExtensions() : undefined
        )
      steps = createSteps(this)
    })
    .freeze()
  return {printer, steps}
}

/**
 * remark-stringify stays the compiler and we become its handler of `root`. That way its options
 * and extensions hold for changed nodes, and a compiler to HTML is not disturbed.
 */
function takeOverPrinting(processor: Processor, keeps: (file: VFile) => boolean): void {
  if (!processor.compiler) remarkStringify.call(processor)
  const compiler = processor.compiler as NonNullable<Processor['compiler']>
  let job: {file: VFile; output?: string} | undefined

  const root: Handle = (tree: Root, _, state, info) => {
    const current = job
    // A plugin can use the processor's extensions to print a tree of its own.
    if (!current) return state.containerFlow(tree, info)
    job = undefined
    // No transform may have looked, as in a file that the config ignores.
    refuseDamage(current.file)
    const source = sourceOf(tree, current.file, processor)
    if (source.flavor.nestsByFour) state.options.listItemIndent ??= 'tab'
    state.options.flavor = source.flavor
    const notices: Notice[] = []
    current.output =
      source.bom + printRoot(tree, source, state, parserOf(processor, current.file), notices)
    // A block can be printed in several attempts.
    const distinct = new Map(notices.map((one) => [JSON.stringify([one.reason, one.place]), one]))
    putOnFile(current.file, [...distinct.values()])
    return ''
  }

  const extensions = processor.data('toMarkdownExtensions') ?? []
  processor.data().toMarkdownExtensions = [...extensions, {handlers: {root}}]
  processor.compiler = (tree, file) => {
    if (!keeps(file)) return compiler(tree, file)
    const current: typeof job = {file}
    job = current
    try {
      // remark-stringify would add a final newline, so the output goes around it.
      const result = compiler(tree, file)
      return current.output ?? result
    } finally {
      job = undefined
    }
  }
}
