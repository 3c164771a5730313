import {
  afterAllPlugins,
  asTransformer,
  noteParts,
  refusingDamage,
  type Step,
  useSite
} from '@tidymark/document'
import {usePrinter} from '@tidymark/remark-keep-source/printer'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {Options} from './config.ts'
import type {PresetSetup} from './format.ts'
import {contentSteps, finalSteps, partNames} from './steps.ts'
import {stepsByFile} from './steps-by-file.ts'
import {useGfm} from './syntax.ts'

/** Attach the build preset. */
export function buildPreset(
  processor: Processor,
  {options, optionsOf, keepsSource}: PresetSetup
): Transformer<Root> {
  useGfm(processor)
  useSite(processor, options)
  usePrinter(processor, keepsSource)
  afterAllPlugins(processor, keepLeadingRule)
  noteParts(processor, ...partNames)
  const steps = stepsByFile(processor, options, buildSteps, optionsOf)
  return asTransformer(processor, [refusingDamage, ...steps], 'build')
}

function buildSteps(processor: Processor, options: Options): Step[] {
  return [...contentSteps(processor, options, 'build'), ...finalSteps(processor, options).build]
}

/** Astro has taken the front matter off already, so a `---` on the first line is a rule there. */
function keepLeadingRule(processor: Processor): void {
  const {parser} = processor
  if (!parser) return
  processor.parser = (document, file) =>
    parser('astro' in file.data && /^(---|\+\+\+)/.test(document) ? ` ${document}` : document, file)
}
