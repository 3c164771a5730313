// The messages of `tidymark --check` for one file, with the rules that another linter has turned on.
import {check, type Engine, type Message} from '@tidymark/engine'
import {isMdxName} from '@tidymark/files/names'
import type {Options} from '@tidymark/presets'
import type {Config} from '@tidymark/project'
import {openEngine} from '@tidymark/project/open-engine'
import {rules, splitConfig} from '@tidymark/remark-lint-rules'
import {configOf, type Page} from './page-config.ts'

/** The options of each rule that is on. */
export type WantedRules = Record<string, object | undefined>

const engines = new WeakMap<Config, Map<string, Promise<Engine>>>()

export async function lintPage(
  page: Page & {text: string; wanted: WantedRules}
): Promise<Message[]> {
  const {text, wanted} = page
  const [project, {real: path, config, isIgnored}] = await configOf(page)
  if (isIgnored) return []
  const isMdx = isMdxName(path)
  const options = {...config.options, lint: lintOptions(config.options, wanted)}
  const byRules = engines.get(config) ?? new Map<string, Promise<Engine>>()
  const key = JSON.stringify([isMdx, wanted])
  engines.set(config, byRules.set(key, byRules.get(key) ?? openEngine({...config, options}, isMdx)))
  const engine = await (byRules.get(key) as Promise<Engine>)
  const {messages} = await check(engine, {path, text, withFixes: true})
  project.baselines.forget()
  const outcome = {path, changed: false, changedLines: 0, failed: false, messages}
  return project.baselines.apply({path: page.path, real: path}, outcome, 'check').messages
}

/** A rule that the project's config turns off stays off, so that the two commands agree. */
function lintOptions({lint = true}: Options, wanted: WantedRules): Options['lint'] {
  if (!lint) return false
  const given: Record<string, unknown> = lint === true ? {} : lint
  const entries = Object.values(rules).flatMap(({id, isOptional}) => {
    const [severity = 'warn', ruleOptions] = splitConfig(given[id])
    if (!(id in wanted)) return [[id, 'off']]
    // A rule that is not named is off where its plugin is.
    if (!(id in given || isOptional || wanted[id])) return []
    return [[id, [severity, {...(ruleOptions as object), ...wanted[id]}]]]
  })
  return Object.fromEntries(entries)
}
