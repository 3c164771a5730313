// Bad data, a bad directive and a missing section are found by the transforms, and by no rule. The command runs
// both. For the same verdict, the lint preset formats a copy of the tree, and keeps only the messages.
import {type Step, setupOf, tryOnCopy} from '@tidymark/document'
import {rules, splitConfig} from '@tidymark/remark-lint-rules'
import {type Processor, unified} from 'unified'
import type {LintOptions, Options} from './config.ts'
import {formatSteps, partNames} from './steps.ts'

/** A part that is in the pipeline is left out: it reports for itself, and with its own options. */
export function trialFormat(processor: Processor, options: Options): Step[] {
  const {parts = []} = setupOf(processor)
  if (partNames.every((name) => parts.includes(name))) return []
  const absent = {...options, ...Object.fromEntries(parts.map((name) => [name, false]))}
  return [tryOnCopy(formatSteps(unified(), absent))]
}

/** Where the preset has only the rules' options, these say how the documents are formatted. */
export function partsOfRules(lint: LintOptions): Options {
  const optionsOf = (id: keyof typeof rules): Record<string, unknown> => {
    const {options, sharedOptions = options} = rules[id]
    const given = Object.entries(splitConfig(lint[id])[1] ?? {})
    return Object.fromEntries(given.filter(([key]) => key in sharedOptions))
  }
  const {alignNumbers: _, ...dataTables} = optionsOf('stale-table')
  return {
    alignTables: optionsOf('table-format'),
    normalizeBullets: optionsOf('bullet-style'),
    dataTables,
    reorderSections: optionsOf('section-order')
  }
}
