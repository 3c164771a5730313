import {type Step, sameFields} from '@tidymark/document'
import {checkOptions, nearestOrAll, OptionError, withDefaults} from '@tidymark/options'
import {formattingFixes, rules, splitConfig} from '@tidymark/remark-lint-rules'
import type {LintOptions, Options} from './config.ts'
import {separateFixes} from './separate-fixes.ts'
import {formatSteps} from './steps.ts'

const objectOf = (part: unknown): Record<string, unknown> =>
  typeof part === 'object' ? {...part} : {}

/** All rules. With `format`, a rule that a part of it fixes takes that part's options. */
export function lintSteps(
  options: LintOptions | undefined,
  format?: Options,
  fixesApart = false
): Step[] {
  const config: Record<string, unknown> = {...options}
  const unknown = Object.keys(config).find((key) => !Object.hasOwn(rules, key))
  if (unknown !== undefined) {
    throw new OptionError(
      `Unknown rule \`${unknown}\` in \`lint\`.${nearestOrAll(unknown, Object.keys(rules))}`
    )
  }

  const wholeFixes = format && formattingFixes((processor) => formatSteps(processor, format))
  return Object.values(rules).flatMap((rule) => {
    const {id, fixedBy, isOptional, sharedOptions = rule.options} = rule
    const part = fixedBy && format?.[fixedBy]
    if (config[id] === undefined && (isOptional || part === false)) return []
    const [severity = 'warn', ruleOptions = {}] = splitConfig(config[id])
    if (format && rule.takesOptionsOf && typeof ruleOptions === 'object')
      return rule.step([severity, {...objectOf(format[rule.takesOptionsOf]), ...ruleOptions}])
    if (!format || !fixedBy || typeof ruleOptions !== 'object') return rule.step(config[id])

    const isOn = part !== false
    const findFix = fixesApart ? separateFixes(id, format) : wholeFixes
    if (Object.keys(rule.options).length === 0)
      return rule.step(config[id], {isOn, agrees: isOn, findFix})
    const {alignNumbers} = objectOf(format.alignTables)
    const inherited = {
      ...(fixedBy === 'dataTables' && {mode: 'keep', alignNumbers}),
      ...objectOf(part)
    }
    const merged = {...inherited, ...ruleOptions}
    const resolve = (given: object): object =>
      withDefaults(sharedOptions, checkOptions(rule.options, given, id))
    const agrees = isOn && sameFields(resolve(inherited), resolve(merged))
    return rule.step([severity, merged], {isOn, agrees, findFix})
  })
}

/** The rules as a config sets them. */
export function lintStepsOf(config: Options, fixesApart = false): Step[] {
  const {lint = true} = config
  return lint ? lintSteps(lint === true ? {} : lint, config, fixesApart) : []
}
