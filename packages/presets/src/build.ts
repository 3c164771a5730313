import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {compose} from './compose.ts'
import {checkConfig, type Options} from './config.ts'
import {contentSteps, layoutSteps, useSyntax} from './steps.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Prepare Markdown for readers: data becomes tables, directives go, and an error fails the build. */
export default function tidymarkBuild(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const config = checkConfig(options)
  useSyntax(this)
  return compose([contentSteps(this, config, 'build'), layoutSteps(this, config, 'build')])
}
