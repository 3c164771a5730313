import {didYouMean, OptionError} from '@tidymark/options'
import {rules, splitConfig} from '@tidymark/remark-lint-rules'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {compose} from './compose.ts'
import type {Options} from './config.ts'

/** The severity and options of each rule. */
export type LintOptions = {[Id in keyof typeof rules]?: Parameters<(typeof rules)[Id]>[0]}

/** All rules as one transformer. A rule that a part of `format` mends has that part's options. */
export function lintSteps(
  options: LintOptions | null | undefined,
  format: Options = {}
): (tree: Root, file: VFile) => undefined {
  const config: Record<string, unknown> = {...options}
  const unknown = Object.keys(config).find((key) => !Object.hasOwn(rules, key))
  if (unknown !== undefined) {
    throw new OptionError(
      `Unknown rule \`${unknown}\` in \`lint\`.${didYouMean(unknown, Object.keys(rules))}`
    )
  }
  const objectOf = (part: unknown): Record<string, unknown> =>
    typeof part === 'object' ? {...part} : {}

  return compose(
    Object.values(rules).map((rule) => {
      const {id, fixedBy, isOptional} = rule
      const part = fixedBy && format[fixedBy]
      if (config[id] === undefined && (isOptional || part === false)) return undefined
      const [severity = 'warn', own] = splitConfig(config[id])
      const layout = fixedBy === 'dataTables' && {
        alignNumbers: objectOf(format.alignTables).alignNumbers
      }
      const merged =
        own === undefined || typeof own === 'object' ? {...objectOf(part), ...layout, ...own} : own
      return rule([severity, merged] as never)
    })
  )
}
