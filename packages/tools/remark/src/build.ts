import {buildPreset} from '@tidymark/presets/build'
import type {Options as Config} from '@tidymark/presets/config'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {HostOptions} from './host-options.ts'
import {withMdsvex} from './mdsvex.ts'
import {usePreset} from './use-preset.ts'

export type {Summary} from '@tidymark/report'

export interface Options extends Config, HostOptions {}

/** Prepare Markdown for readers: data becomes tables, directives go, and an error fails the build. */
export default function tidymarkBuild(
  this: Processor,
  given?: Readonly<Options> | null
): Transformer<Root> {
  return withMdsvex(usePreset(this, given, buildPreset, 'build'))
}
