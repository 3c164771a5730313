// The messages of `tidymark --check` for one file, with the rules that another linter has turned on.
import {check, type Message} from '@tidymark/engine'
import {isMdxName} from '@tidymark/files/names'
import type {Options} from '@tidymark/presets'
import {liveProject} from '@tidymark/project/live-project'
import {rules, splitConfig} from '@tidymark/remark-lint-rules'
import type {Page} from './build-page.ts'

/** The options of each rule that is on. */
export type WantedRules = Record<string, object | undefined>

export async function lintPage(
  page: Page & {text: string; wanted: WantedRules}
): Promise<Message[]> {
  const {text, wanted} = page
  const project = liveProject({config: page.config})
  const {real: path, config, isIgnored} = await project.configs.locate(page.path)
  if (isIgnored) return []
  const engine = await project.engineOf(config, isMdxName(path), {
    key: JSON.stringify({wanted}),
    adjust: (options) => ({...options, lint: lintOptions(options, wanted)})
  })
  const {messages} = await check(engine, {path, text, withFixes: true})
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
