// A rule that a pipeline names beside the lint preset sets that rule in the preset.

import {setupOf} from '@tidymark/document'
import {rules} from '@tidymark/remark-lint-rules'
import {isOff, splitConfig} from '@tidymark/remark-lint-rules/rule-config'
import type {Processor} from 'unified'
import type {Options} from './config.ts'

/** What each rule was given, by its id. */
export type NamedRules = Record<string, unknown>

/** A list of plugins as unified keeps it. */
export type Attachers = readonly (readonly unknown[])[]

/** The rules that a list of plugins gives `false`. unified never calls those. */
export function rulesTurnedOff(attachers: Attachers): NamedRules {
  const hasFalse = (id: string): boolean =>
    attachers.some(
      ([plugin, config]) =>
        config === false && (plugin as {name: string}).name === `remark-lint:${id}`
    )
  return Object.fromEntries(
    Object.keys(rules)
      .filter(hasFalse)
      .map((id) => [id, false])
  )
}

export function namedRulesOf(processor: Processor): NamedRules {
  return {...rulesTurnedOff(processor.attachers), ...setupOf(processor).namedRules}
}

/** A named rule is on, unless its own severity says otherwise. It keeps the severity and the options that it does not give. */
export function withNamedRules(lint: Options['lint'] = true, named: NamedRules): Options['lint'] {
  if (Object.keys(named).length === 0) return lint
  const allOff = Object.fromEntries(Object.keys(rules).map((id) => [id, false]))
  const result: NamedRules = lint === true ? {} : {...(lint || allOff)}
  for (const [id, config] of Object.entries(named)) {
    const [oldSeverity, oldOptions] = splitConfig(result[id])
    const [severity, options] = splitConfig(config)
    const usual = isOff(oldSeverity) ? 'warn' : (oldSeverity ?? 'warn')
    result[id] = [severity ?? usual, {...(oldOptions as object), ...(options as object)}]
  }
  return result
}
