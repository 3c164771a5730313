import {checkConfig} from '@tidymark/presets/config'
import type {PresetSetup} from '@tidymark/presets/format'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {withConfigFiles} from '#config-files'
import {type HostOptions, splitOptions} from './host-options.ts'

export type Preset = (processor: Processor, setup: PresetSetup) => Transformer<Root>

/** Attach the format or the build preset with a user's options. */
export function usePreset(
  processor: Processor,
  given: HostOptions | null | undefined,
  preset: Preset,
  goal: 'format' | 'build'
): Transformer<Root> {
  const {readsConfig, keepsSource, rest} = splitOptions(given)
  const setup = {options: checkConfig(rest), keepsSource: () => keepsSource}
  return readsConfig ? withConfigFiles(processor, setup, preset, goal) : preset(processor, setup)
}
