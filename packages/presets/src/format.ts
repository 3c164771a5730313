import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {compose} from './compose.ts'
import {checkConfig, type Options} from './config.ts'
import {contentSteps, layoutSteps, useSourceSyntax} from './steps.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Tidy Markdown sources, and keep every other byte. */
export default function tidymark(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const config = checkConfig(options)
  useSourceSyntax(this, config)
  return compose([contentSteps(this, config, 'format'), layoutSteps(this, config, 'format')])
}
