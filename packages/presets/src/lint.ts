import {keepDirectiveComments} from '@tidymark/directives'
import {trackSource} from '@tidymark/source'
import type {Root} from 'mdast'
import remarkLint from 'remark-lint'
import type {Processor, Transformer} from 'unified'
import {type LintOptions, lintSteps} from './lint-steps.ts'
import {useGfm} from './steps.ts'

export type Options = LintOptions

/** Run all lint rules. */
export default function tidymarkLint(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  useGfm(this)
  trackSource(this)
  keepDirectiveComments(this)
  this.use(remarkLint)
  return lintSteps(options)
}
