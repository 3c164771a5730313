import {runSteps, type Step, useSite} from '@tidymark/document'
import {type Processor, unified} from 'unified'
import type {VFile} from 'vfile'
import type {Options} from './config.ts'
import {overrideFinder, withOverrides} from './overrides.ts'

/** A preset's steps. With `overrides`, each file gets those for its path from the working directory. */
export function stepsByFile(
  processor: Processor,
  config: Options,
  create: (processor: Processor, options: Options) => Step[]
): Step[] {
  const steps = create(processor, config)
  if (!config.overrides?.length) return steps
  const find = overrideFinder(config)
  const variants = new Map([['', {options: config, steps}]])
  const variantOf = (indexes: number[]): {options: Options; steps: Step[]} => {
    const key = indexes.join()
    if (!variants.has(key)) {
      const options = withOverrides(config, indexes)
      // The processor is frozen by now. Our printer gets all that it needs from the nodes.
      variants.set(key, {options, steps: create(unified(), options)})
    }
    return variants.get(key) as {options: Options; steps: Step[]}
  }
  // A wrong option is known before any file is touched.
  for (const index of config.overrides.keys()) variantOf([index])

  const forFile = ({path = '', cwd}: VFile): ReturnType<typeof variantOf> => {
    const [slashed = '', folder = ''] = [path, `${cwd}/`].map((name) =>
      name.replace(/[/\\]+/g, '/')
    )
    return variantOf(
      find(
        (slashed.startsWith(folder) ? slashed.slice(folder.length) : slashed).replace(/^\.\//, '')
      )
    )
  }
  useSite(processor, {forFile: (file) => forFile(file).options})
  return [(document) => runSteps(forFile(document.file).steps, document)]
}
