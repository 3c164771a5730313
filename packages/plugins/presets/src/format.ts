import {asTransformer} from '@tidymark/document'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {checkConfig, type Options} from './config.ts'
import {formatSteps} from './steps.ts'
import {stepsByFile} from './steps-by-file.ts'
import {useSourceSyntax} from './syntax.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Tidy Markdown sources, and keep every other byte. */
export default function tidymark(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const config = checkConfig(options)
  useSourceSyntax(this, config)
  return asTransformer(this, stepsByFile(this, config, formatSteps))
}
