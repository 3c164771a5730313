import {afterAllPlugins, asTransformer, useSite} from '@tidymark/document'
import {usePrinter} from '@tidymark/remark-keep-source/printer'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {checkConfig, type Options} from './config.ts'
import {withMdsvex} from './mdsvex.ts'
import {contentSteps, finishBuild, layoutSteps} from './steps.ts'
import {stepsByFile} from './steps-by-file.ts'
import {useGfm} from './syntax.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Prepare Markdown for readers: data becomes tables, directives go, and an error fails the build. */
export default function tidymarkBuild(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const config = checkConfig(options)
  useGfm(this)
  useSite(this, config)
  usePrinter(this)
  afterAllPlugins(this, keepLeadingRule)
  const steps = stepsByFile(this, config, (processor, forFile) => [
    ...contentSteps(processor, forFile, 'build'),
    ...layoutSteps(processor, forFile),
    finishBuild
  ])
  return withMdsvex(asTransformer(this, steps, 'build'))
}

/** Astro has taken the front matter off already, so a `---` on the first line is a rule there. */
function keepLeadingRule(processor: Processor): void {
  const {parser} = processor
  if (!parser) return
  processor.parser = (document, file) =>
    parser('astro' in file.data && /^(---|\+\+\+)/.test(document) ? ` ${document}` : document, file)
}
