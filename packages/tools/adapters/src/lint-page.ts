// The messages of `tidymark --check` for one file, with the rules that another linter has turned on.
import {trimEdit} from '@tidymark/document'
import {check, format, type Message} from '@tidymark/engine'
import {isMdxName} from '@tidymark/files/names'
import {lintStepsOf, type Options} from '@tidymark/presets'
import {liveProject} from '@tidymark/project/live-project'
import {isOff, rules, splitConfig} from '@tidymark/remark-lint-rules'
import type {Page} from './build-page.ts'

/** A rule that is on. */
export interface Wanted {
  options?: object | undefined
  /** It is to run only if the project's config turns it on. */
  followsConfig?: boolean
}

export type WantedRules = Record<string, Wanted>

interface Request extends Page {
  cwd: string
  text: string
  wanted: WantedRules
  /** Comments in the text turn rules off. */
  hasDisabled: boolean
}

export async function lintPage(page: Request): Promise<Message[]> {
  const {text, wanted, cwd} = page
  const project = liveProject({config: page.config, cwd})
  const {real: path, config, isIgnored} = await project.configs.locate(page.path)
  if (isIgnored) return []
  const engine = await project.engineOf(config, isMdxName(path), {
    key: JSON.stringify({wanted}),
    adjust: (options) => ({...options, lint: lintOptions(options, wanted)})
  })
  // Formatting would then change what no rule has asked for.
  const fixesApart =
    page.hasDisabled ||
    Object.values(rules).some(
      ({id, fixedBy}) => fixedBy && (wanted[id]?.options || isOff(ruleIn(engine.options, id)))
    )
  const lint = fixesApart ? [...lintStepsOf(engine.options, true), ...engine.ownRules] : engine.lint
  const input = {path, text, withFixes: true}
  const {messages} = await check({...engine, lint}, input)
  // No rule's fix runs the config's plugins, which may edit what is generated. Only formatting as a whole does.
  const stale = messages.filter(({ruleId, fix}) => fix && /^stale-(table|contents)$/.test(ruleId))
  if (engine.plugins?.length && stale.length > 0) {
    const output = fixesApart ? undefined : (await format(engine, input)).output
    const edits = output && [trimEdit(text, {start: 0, end: text.length, text: output})]
    for (const message of stale) message.fix = edits ? {title: 'Tidy this file', edits} : undefined
  }
  const outcome = {path, changed: false, changedLines: 0, failed: false, messages}
  return project.baselines.apply({path: page.path, real: path}, outcome, 'check').messages
}

/** Whether the nearest config of a page turns an optional rule on. */
export async function turnsOn({path, id}: {path: string; id: string}): Promise<boolean> {
  const given = ruleIn((await liveProject().configs.locate(path)).config.options, id)
  return given !== undefined && !isOff(given)
}

function ruleIn({lint}: Options, id: string): unknown {
  return typeof lint === 'object' ? (lint as Record<string, unknown>)[id] : undefined
}

/** A rule that the project's config turns off stays off, so that the two commands agree. */
function lintOptions(options: Options, wanted: WantedRules): Options['lint'] {
  if (options.lint === false) return false
  const entries = Object.values(rules).flatMap(({id, isOptional}) => {
    const [given, asked] = [ruleIn(options, id), wanted[id]]
    if (!asked) return [[id, 'off']]
    // A rule that is not named is off where its plugin is.
    if (given === undefined && (asked.followsConfig || !(isOptional || asked.options))) return []
    const [severity = 'warn', ruleOptions] = splitConfig(given)
    return [[id, [severity, {...(ruleOptions as object), ...asked.options}]]]
  })
  return Object.fromEntries(entries)
}
