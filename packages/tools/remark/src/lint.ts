import {type LintPresetOptions, lintPreset} from '@tidymark/presets/lint'
import {type NamedRules, namedRulesOf} from '@tidymark/presets/named-rules'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {lintByEngine} from '#config-files'
import {type HostOptions, splitOptions} from './host-options.ts'
import {turnedOffInRemarkCli} from './remark-cli.ts'

/** The rules by name, or a whole config, which gives them the options of its other parts too. */
export type Options = LintPresetOptions & HostOptions

/** Run all lint rules, and report bad data, bad directives and missing sections. */
export default function tidymarkLint(
  this: Processor,
  given?: Readonly<Options> | null
): Transformer<Root> {
  const {readsConfig, rest} = splitOptions(given)
  let turnedOff: NamedRules = {}
  const namedRules = (): NamedRules => ({...turnedOff, ...namedRulesOf(this)})
  const lint = readsConfig
    ? lintByEngine(this, rest, namedRules)
    : lintPreset(this, rest, namedRules)
  return (tree, file) => {
    const run = (): undefined => void lint(tree, file, () => {})
    const asked = turnedOffInRemarkCli(this, file)
    if (!asked) return run()
    return asked.then((rules) => {
      turnedOff = rules
      return run()
    })
  }
}
