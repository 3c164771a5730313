import {didYouMean, OptionError} from '@tidymark/options'
import {rules} from '@tidymark/remark-lint-rules'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {compose} from './compose.ts'

/** The severity and options of each rule. */
export type LintOptions = {[Id in keyof typeof rules]?: Parameters<(typeof rules)[Id]>[0]}

/** All rules as one transformer. */
export function lintSteps(
  options: LintOptions | null | undefined
): (tree: Root, file: VFile) => undefined {
  const config = {...options} as Record<string, never>
  const unknown = Object.keys(config).find((key) => !Object.hasOwn(rules, key))
  if (unknown !== undefined) {
    throw new OptionError(
      `Unknown rule \`${unknown}\` in \`lint\`.${didYouMean(unknown, Object.keys(rules))}`
    )
  }
  return compose(Object.values(rules).map((rule) => rule(config[rule.id])))
}
