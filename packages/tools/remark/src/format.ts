import {useNativeParser} from '@tidymark/parser/use-native-parser'
import {type Options as Config, checkConfig} from '@tidymark/presets/config'
import {formatPreset} from '@tidymark/presets/format'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {withConfigFiles} from '#config-files'
import {type HostOptions, splitOptions} from './host-options.ts'
import {refusingDamage} from './refuse-damage.ts'

export type {Summary} from '@tidymark/report'

export interface Options extends Config, HostOptions {}

/** Tidy Markdown sources, and keep every other byte. */
export default function tidymark(
  this: Processor,
  given?: Readonly<Options> | null
): Transformer<Root> {
  const {readsConfig, keepsSource, rest} = splitOptions(given)
  const options = checkConfig(rest)
  if (!readsConfig) return refusingDamage(formatPreset(this, {options, keepsSource}))
  useNativeParser(this)
  return refusingDamage(
    withConfigFiles(this, options, 'format', (optionsOf) =>
      formatPreset(this, {options, optionsOf, keepsSource})
    )
  )
}
