// What `tidymark --build` does with one page, for a host that makes HTML of the result.

import {build, type Message} from '@tidymark/engine'
import {accessOf} from '@tidymark/files/access'
import type {Flavor} from '@tidymark/flavors'
import type {Feature} from '@tidymark/parser'
import type {Options} from '@tidymark/presets'
import {unbuiltMessages} from '@tidymark/project'
import type {Variant} from '@tidymark/project/engines'
import {liveProject} from '@tidymark/project/live-project'
import {extrasFor} from './extras.ts'
import {namedSources} from './named-sources.ts'

export interface Page {
  /** Absolute. */
  path: string
  /** The config file in place of the nearest one. */
  config?: string | undefined
}

/** What an adapter knows of its host. */
export interface Host {
  isMdx?: boolean
  /** It wins over the config's. */
  flavor?: Options['flavor']
  /** How the host's settings change that flavor. */
  traits?: Pick<Flavor, 'replacedText' | 'headingAttributes'>
  /** The syntax that it reads beyond GFM. */
  features?: Feature[]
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
  /** Whether the page reads a `src` that counts from its own place. */
  hasRelativeSrc?: boolean
}

export async function buildPage(page: Page & {text: string; host: Host}): Promise<BuiltPage> {
  const {text, host} = page
  const project = liveProject({config: page.config})
  const {real: path, config, isIgnored} = await project.configs.locate(page.path)
  if (isIgnored) return {output: text, messages: unbuiltMessages(text), dataFiles: []}
  const engine = await project.engineOf(config, host.isMdx ?? false, variantFor(host))
  let used: Iterable<string> = []
  let hasRelativeSrc = false
  const {output, messages} = await build(engine, {
    path,
    text,
    onParse(document) {
      used = accessOf(document.source.run).paths
      const sources = config.options.dataTables === false ? [] : namedSources(document)
      hasRelativeSrc = sources.some(({src}) => !src.startsWith('/'))
    }
  })
  return {output, messages, dataFiles: [...used], hasRelativeSrc}
}

function variantFor(host: Host): Variant {
  const {flavor, traits, features = [], lacksHtml, lacksTables} = host
  return {
    key: JSON.stringify(host, (_, value) => (value instanceof RegExp ? value.source : value)),
    // A host may have taken the front matter off, and left a rule on the first line.
    traits: {...traits, remakesData: true, lacksFrontMatter: true},
    extras: extrasFor(features),
    adjust: ({dataTables, ...options}) => ({
      ...options,
      ...(flavor && {flavor}),
      dataTables: dataTables !== false && {
        ...(lacksHtml && {lineBreaks: 'strip'}),
        ...(lacksTables && {as: 'html'}),
        ...(typeof dataTables === 'object' && dataTables)
      },
      // Joined lists would show, and only on the pages that happen to have a directive.
      normalizeBullets: false
    })
  }
}
