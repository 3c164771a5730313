import {checkOptions} from '@tidymark/options'
import {type SiteOptions, siteDeclarations, useSite} from '@tidymark/source'
import {asTransformer} from '@tidymark/steps'
import type {Root} from 'mdast'
import remarkLint from 'remark-lint'
import type {Processor, Transformer} from 'unified'
import {type Options as Config, checkConfig, declarations, type LintOptions} from './config.ts'
import {lintSteps, lintStepsOf} from './lint-steps.ts'
import {stepsByFile} from './steps-by-file.ts'
import {useGfm} from './syntax.ts'

/** The rules by name, or a whole config, which gives them the options of its other parts too. */
export type Options = (LintOptions & SiteOptions) | Config

/** Run all lint rules. */
export default function tidymarkLint(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const {flavor, protect, skipGenerated, ...rest} = options ?? {}
  const isConfig = Object.keys(rest).some((key) => Object.hasOwn(declarations, key))
  useGfm(this)
  useSite(this, checkOptions(siteDeclarations, {flavor, protect, skipGenerated}, 'lint'))
  // Called, not used: its last step has to be attached before ours, see keep-messages.ts.
  remarkLint.call(this)
  return asTransformer(
    this,
    isConfig
      ? stepsByFile(this, checkConfig(options), (_, own) => lintStepsOf(own))
      : lintSteps(rest as LintOptions)
  )
}
