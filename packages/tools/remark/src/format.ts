import type {Options as Config} from '@tidymark/presets/config'
import {formatPreset} from '@tidymark/presets/format'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {HostOptions} from './host-options.ts'
import {usePreset} from './use-preset.ts'

export type {Summary} from '@tidymark/report'

export interface Options extends Config, HostOptions {}

/** Tidy Markdown sources, and keep every other byte. */
export default function tidymark(
  this: Processor,
  given?: Readonly<Options> | null
): Transformer<Root> {
  return usePreset(this, given, formatPreset, 'format')
}
