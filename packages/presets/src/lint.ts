import {didYouMean, OptionError} from '@tidymark/options'
import {rules} from '@tidymark/remark-lint-rules'
import {trackSource} from '@tidymark/source'
import type {Root} from 'mdast'
import remarkLint from 'remark-lint'
import type {Processor, Transformer} from 'unified'
import {compose} from './compose.ts'
import {useGfm} from './steps.ts'

/** The severity and options of each rule. */
export type Options = {[Id in keyof typeof rules]?: Parameters<(typeof rules)[Id]>[0]}

/** Run all lint rules. */
export default function tidymarkLint(this: Processor, options?: Readonly<Options> | null): Transformer<Root> {
  const config: Record<string, never> = {...options} as never
  for (const id of Object.keys(config).filter((key) => !Object.hasOwn(rules, key))) {
    throw new OptionError(`Unknown rule \`${id}\` in \`lint\`.${didYouMean(id, Object.keys(rules))}`)
  }
  useGfm(this)
  trackSource(this)
  this.use(remarkLint)
  return compose(Object.values(rules).map((rule) => rule(config[rule.id])))
}
