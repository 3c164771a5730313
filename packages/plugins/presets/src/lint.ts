import {
  asTransformer,
  refusingDamage,
  runSteps,
  type Step,
  setupOf,
  useSite
} from '@tidymark/document'
import {type SiteOptions, siteDeclarations, siteOptionsOf} from '@tidymark/flavors'
import {checkOptions} from '@tidymark/options'
import type {Root} from 'mdast'
import remarkLint from 'remark-lint'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {checkConfig, declarations, type LintOptions, type Options} from './config.ts'
import {lintSteps, lintStepsOf} from './lint-steps.ts'
import {type NamedRules, withNamedRules} from './named-rules.ts'
import {byOverrides, variantsOf} from './options-by-file.ts'
import {useGfm} from './syntax.ts'
import {partsOfRules, trialFormat} from './trial-format.ts'

/** The rules by name, or a whole config, which gives them the options of its other parts too. */
export type LintPresetOptions = (LintOptions & SiteOptions) | Options

/** The preset's options as a config. `isWhole` is false where they were only the rules by name. */
export function readLintOptions(given: LintPresetOptions): {config: Options; isWhole: boolean} {
  const rest = Object.entries(given).filter(([key]) => !Object.hasOwn(siteDeclarations, key))
  const isWhole = rest.some(([key]) => Object.hasOwn(declarations, key))
  const site = checkOptions(siteDeclarations, siteOptionsOf(given), 'lint')
  return {config: isWhole ? checkConfig(given) : {...site, lint: Object.fromEntries(rest)}, isWhole}
}

/** Attach the lint preset, for the tree that the pipeline has. */
export function lintPreset(
  processor: Processor,
  given: LintPresetOptions,
  namedRules: () => NamedRules
): Transformer<Root> {
  const {config, isWhole} = readLintOptions(given)
  const optionsOf = byOverrides(config)
  useGfm(processor)
  useSite(processor, {...config, forFile: optionsOf})
  // Called, not used: its last step has to be attached before ours, see keep-messages.ts.
  remarkLint.call(processor)
  setupOf(processor).hasLintPreset = true

  const rulesOf = (options: Options): Step[] =>
    isWhole ? lintStepsOf(options) : lintSteps(options.lint as LintOptions)
  for (const options of variantsOf(config)) rulesOf(options)

  const known = new WeakMap<Options, Step[]>()
  const stepsOf = (file: VFile): Step[] => {
    const own = optionsOf?.(file) ?? config
    if (!known.has(own)) {
      const options = {...own, lint: withNamedRules(own.lint, namedRules())}
      const parts = isWhole ? options : partsOfRules(options.lint as LintOptions)
      known.set(own, [...rulesOf(options), ...trialFormat(processor, parts)])
    }
    return known.get(own) as Step[]
  }
  return asTransformer(processor, [
    refusingDamage,
    (document) => runSteps(stepsOf(document.file), document)
  ])
}
