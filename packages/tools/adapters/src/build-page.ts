// What `tidymark --build` does with one page, for a host that makes HTML of the result.

import {build, type Engine, type Message} from '@tidymark/engine'
import {accessOf} from '@tidymark/files/access'
import type {Flavor} from '@tidymark/flavors'
import type {Options} from '@tidymark/presets'
import {type Config, loadConfig, unbuiltMessages} from '@tidymark/project'
import {openEngine} from '@tidymark/project/open-engine'
import {configOf, type Page} from './page-config.ts'

/** What an adapter knows of its host. */
export interface Host {
  isMdx?: boolean
  /** It wins over the config's. */
  flavor?: Options['flavor']
  /** How the host's settings change that flavor. */
  traits?: Pick<Flavor, 'replacedText' | 'specialCharacters'>
  /** It would show `<br />` as text. */
  lacksHtml?: boolean
  /** It does not read GFM's tables. */
  lacksTables?: boolean
}

export interface BuiltPage {
  /** There is none after an error. */
  output: string | undefined
  messages: Message[]
  dataFiles: string[]
}

const engines = new WeakMap<Config, Map<string, Promise<Engine>>>()

export async function buildPage(page: Page & {text: string; host: Host}): Promise<BuiltPage> {
  const {text, host} = page
  const [, {real: path, config, isIgnored}] = await configOf(page)
  if (isIgnored) return {output: text, messages: unbuiltMessages(text), dataFiles: []}
  const byHost = engines.get(config) ?? new Map<string, Promise<Engine>>()
  const key = JSON.stringify(host, (_, value) => (value instanceof RegExp ? value.source : value))
  engines.set(config, byHost.set(key, byHost.get(key) ?? engineFor(config, host)))
  let used: Iterable<string> = []
  const {output, messages} = await build(await (byHost.get(key) as Promise<Engine>), {
    path,
    text,
    onParse({source}) {
      used = accessOf(source.run).paths
    }
  })
  return {output, messages, dataFiles: [...used]}
}

function engineFor(
  config: Config,
  {isMdx = false, flavor, traits, lacksHtml, lacksTables}: Host
): Promise<Engine> {
  const {dataTables} = config.options
  const options: Options = {
    ...config.options,
    ...(flavor && {flavor}),
    dataTables: dataTables !== false && {
      ...(lacksHtml && {lineBreaks: 'strip'}),
      ...(lacksTables && {as: 'html'}),
      ...(typeof dataTables === 'object' && dataTables)
    },
    // Joined lists would show, and only on the pages that happen to have a directive.
    normalizeBullets: false
  }
  return openEngine({...config, options}, isMdx, {traits: {...traits, remakesData: true}})
}

/** Whether a config, or one of its overrides, changes pages that have no directive and no `table` fence. */
export async function worksOnEveryPage(path: string): Promise<boolean> {
  const {options} = await loadConfig(path, process.cwd())
  const has = (part: unknown, ...keys: string[]): boolean =>
    keys.some((key) => Boolean((part as Record<string, unknown> | undefined)?.[key]))
  return [options, ...(options.overrides ?? [])].some(
    ({plugins, dataTables, alignTables, reorderSections}) =>
      plugins?.length ||
      has(dataTables, 'auto') ||
      has(alignTables, 'alignNumbers') ||
      has(reorderSections, 'order', 'sort')
  )
}
