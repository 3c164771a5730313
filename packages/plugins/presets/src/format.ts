import {asTransformer, noteParts, refusingDamage} from '@tidymark/document'
import {usePrinter} from '@tidymark/remark-keep-source/printer'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import type {Options} from './config.ts'
import type {OptionsOf} from './options-by-file.ts'
import {formatSteps, partNames} from './steps.ts'
import {stepsByFile} from './steps-by-file.ts'
import {useSourceReading} from './syntax.ts'

export interface PresetSetup {
  /** Checked already. */
  options: Options
  /** Each file's options, where a host knows more than `options` say. */
  optionsOf?: OptionsOf | undefined
  /** If not, remark-stringify prints that file. */
  keepsSource(file: VFile): boolean
}

/** Attach the format preset. */
export function formatPreset(
  processor: Processor,
  {options, optionsOf, keepsSource}: PresetSetup
): Transformer<Root> {
  useSourceReading(processor, options)
  usePrinter(processor, keepsSource)
  noteParts(processor, ...partNames)
  const steps = stepsByFile(processor, options, formatSteps, optionsOf)
  return asTransformer(processor, [refusingDamage, ...steps])
}
