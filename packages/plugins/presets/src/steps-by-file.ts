import {
  type Extensions,
  extendPrintingByFile,
  runSteps,
  type Step,
  setupOf,
  useSite
} from '@tidymark/document'
import {type Processor, unified} from 'unified'
import type {VFile} from 'vfile'
import type {Options} from './config.ts'
import {byOverrides, type OptionsOf, variantsOf} from './options-by-file.ts'

type CreateSteps = (processor: Processor, options: Options) => Step[]

/** A preset's steps. With `optionsOf`, each file gets its own steps, and is read and printed by its own options. */
export function stepsByFile(
  processor: Processor,
  config: Options,
  create: CreateSteps,
  optionsOf: OptionsOf | undefined = byOverrides(config)
): Step[] {
  setupOf(processor).optionsFor = optionsOf ?? (() => config)
  if (!optionsOf) return create(processor, config)
  for (const options of variantsOf(config)) create(unified(), options)

  const variants = new WeakMap<Options, {steps: Step[]; printing: Extensions}>()
  const variantOf = (file: VFile): {steps: Step[]; printing: Extensions} => {
    const options = optionsOf(file)
    let variant = variants.get(options)
    if (!variant) {
      // The host's processor is frozen by now.
      const beside = unified()
      variant = {steps: create(beside, options), printing: beside.freeze().data()}
      variants.set(options, variant)
    }
    return variant
  }
  useSite(processor, {forFile: optionsOf})
  extendPrintingByFile(processor, (file) => variantOf(file).printing)
  return [(document) => runSteps(variantOf(document.file).steps, document)]
}
