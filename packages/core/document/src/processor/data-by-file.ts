// A processor has one list of extensions, and is frozen before it sees a file. remark-parse and remark-stringify read
// that list at each call, so a file can have more for the length of one call.
import type {} from 'remark-parse'
import type {} from 'remark-stringify'
import type {Data, Processor} from 'unified'
import type {VFile} from 'vfile'
import {afterAllPlugins} from './after-all-plugins.ts'

const lists = ['micromarkExtensions', 'fromMarkdownExtensions', 'toMarkdownExtensions'] as const

export type Extensions = Pick<Data, (typeof lists)[number]>

/** Put some extensions behind the processor's own. */
export function addExtensions(processor: Processor, added: Extensions): void {
  const data = processor.data()
  for (const key of lists)
    if (added[key]) Object.assign(data, {[key]: [...(data[key] ?? []), ...added[key]]})
}

export function withExtensions<Result>(
  processor: Processor,
  added: Extensions | undefined,
  work: () => Result
): Result {
  if (!added) return work()
  const data = processor.data()
  const usual = Object.fromEntries(lists.map((key) => [key, data[key]]))
  addExtensions(processor, added)
  try {
    return work()
  } finally {
    Object.assign(data, usual)
  }
}

/** As `extendPrinting`, with extensions that depend on the file. */
export function extendPrintingByFile(
  processor: Processor,
  extensionsOf: (file: VFile) => Extensions | undefined
): void {
  // Twice, because keep-source may only now give the processor a compiler.
  afterAllPlugins(processor, () =>
    afterAllPlugins(processor, () => {
      const {compiler} = processor
      if (!compiler) return
      processor.compiler = (tree, file) =>
        withExtensions(processor, extensionsOf(file), () => compiler(tree, file))
    })
  )
}
