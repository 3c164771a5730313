import {buildPreset} from '@tidymark/presets/build'
import {type Options as Config, checkConfig} from '@tidymark/presets/config'
import type {OptionsOf} from '@tidymark/presets/options-by-file'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {withConfigFiles} from '#config-files'
import {type HostOptions, splitOptions} from './host-options.ts'
import {withMdsvex} from './mdsvex.ts'
import {refusingDamage} from './refuse-damage.ts'

export type {Summary} from '@tidymark/report'

export interface Options extends Config, HostOptions {}

/** Prepare Markdown for readers: data becomes tables, directives go, and an error fails the build. */
export default function tidymarkBuild(
  this: Processor,
  given?: Readonly<Options> | null
): Transformer<Root> {
  const {readsConfig, keepsSource, rest} = splitOptions(given)
  const options = checkConfig(rest)
  const attach = (optionsOf?: OptionsOf): Transformer<Root> =>
    buildPreset(this, {options, optionsOf, keepsSource})
  return withMdsvex(
    refusingDamage(readsConfig ? withConfigFiles(this, options, 'build', attach) : attach())
  )
}
