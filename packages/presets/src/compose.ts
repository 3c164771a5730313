import {sharingBlocks} from '@tidymark/directives'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'

/** A synchronous transformer, with or without a callback. */
export type Step = Transformer<Root> | undefined

/**
 * One transformer that runs several. A preset cannot `.use()` its parts: unified would run them
 * after all other plugins, when remark-rehype has already turned the tree into HTML.
 */
export function compose(steps: readonly Step[]): (tree: Root, file: VFile) => undefined {
  return (tree, file) =>
    sharingBlocks(tree, (): undefined => {
      for (const step of steps) step?.(tree, file, () => undefined)
    })
}

/** Attach a part with its options, unless they are `false`. */
export function attach<Options extends object>(
  processor: Processor,
  plugin: (this: Processor, options: Options) => Step,
  options: Options | boolean | undefined,
  defaults?: Options
): Step {
  if (options === false) return
  const given = Object.entries(options === true ? {} : (options ?? {})).filter(([, v]) => v != null)
  return plugin.call(processor, {...defaults, ...Object.fromEntries(given)} as Options)
}
