import {asTransformer, useSite} from '@tidymark/document'
import {type SiteOptions, siteDeclarations, siteOptionsOf} from '@tidymark/flavors'
import {checkOptions} from '@tidymark/options'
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
  const rest = Object.fromEntries(
    Object.entries(options ?? {}).filter(([key]) => !Object.hasOwn(siteDeclarations, key))
  )
  const isConfig = Object.keys(rest).some((key) => Object.hasOwn(declarations, key))
  useGfm(this)
  useSite(this, checkOptions(siteDeclarations, siteOptionsOf(options ?? {}), 'lint'))
  // Called, not used: its last step has to be attached before ours, see keep-messages.ts.
  remarkLint.call(this)
  return asTransformer(
    this,
    isConfig
      ? stepsByFile(this, checkConfig(options), (_, config) => lintStepsOf(config))
      : lintSteps(rest as LintOptions)
  )
}
