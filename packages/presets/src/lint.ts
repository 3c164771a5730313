import {checkOptions} from '@tidymark/options'
import {type SiteOptions, siteDeclarations, useSite} from '@tidymark/source'
import {asTransformer} from '@tidymark/steps'
import type {Root} from 'mdast'
import remarkLint from 'remark-lint'
import type {Processor, Transformer} from 'unified'
import type {LintOptions} from './config.ts'
import {lintSteps} from './lint-steps.ts'
import {useGfm} from './syntax.ts'

export type Options = LintOptions & SiteOptions

/** Run all lint rules. */
export default function tidymarkLint(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const {flavor, protect, ...rules} = options ?? {}
  useGfm(this)
  useSite(this, checkOptions(siteDeclarations, {flavor, protect}, 'lint'))
  this.use(remarkLint)
  return asTransformer(this, lintSteps(rules))
}
