import {
  keepMessages,
  type ListBlocks,
  type Site,
  type Step,
  setupOf,
  siteFinder,
  useSite
} from '@tidymark/document'
import type {FileSystem} from '@tidymark/files'
import type {Flavor} from '@tidymark/flavors'
import {
  contentSteps,
  finalSteps,
  lintStepsOf,
  type Options,
  useSourceSyntax
} from '@tidymark/presets'
import remarkParse from 'remark-parse'
import {type Pluggable, type Processor, unified} from 'unified'
import {VFile} from 'vfile'

/** What a host gives the engine. */
export interface Setup {
  options: Options
  isMdx: boolean
  /** A plugin that puts another parser in remark-parse's place. */
  parser?: Pluggable | undefined
  /** From that parser, if it can do this. It is for speed alone. */
  listBlocks?: ListBlocks | undefined
  /** Other people's plugins. They run between the content and the layout. */
  plugins?: Pluggable[]
  /** How `src=` and links get at other files. */
  files: FileSystem
  /** The project root of documents that have no config or `.git` above them. By default the working directory. */
  cwd?: string | undefined
  /** How the host that builds the pages differs from their flavor. */
  traits?: Partial<Flavor> | undefined
}

/** All that the operations need for the documents of one config and one syntax. */
export interface Engine extends Setup {
  /** It parses, prints, and runs other people's plugins. */
  processor: Processor
  siteOf(path: string): Site
  lint: Step[]
  /** Those of `lint` that `defineRule` has made for the config's `plugins`. */
  ownRules: Step[]
  /** Our steps before and after those plugins. */
  steps: Record<'format' | 'build', [before: Step[], after: Step[]]>
}

/** It throws on a wrong option, so a bad config is known before any document is touched. */
export async function createEngine(setup: Setup): Promise<Engine> {
  return createEngineNow(setup, setup.isMdx ? (await import('remark-mdx')).default : undefined)
}

/** As `createEngine`, for a caller that has loaded remark-mdx, if the documents are MDX. */
export function createEngineNow(setup: Setup, remarkMdx: Pluggable | undefined): Engine {
  const {options, parser, plugins = []} = setup
  const ownRules: Step[] = []
  let steps: Engine['steps'] | undefined
  const processor = unified()
    .use(remarkParse)
    .use(remarkMdx ? [remarkMdx] : [])
    .use(parser ? [parser] : [])
    .use(function (this: Processor) {
      useSourceSyntax(this, options)
      useSite(this, {traits: setup.traits, files: setup.files})
      keepMessages(this)
      Object.assign(setupOf(this), {
        ownRules,
        optionsFor: () => options,
        hasFixedSyntax: true,
        hasOnlyOurPlugins: plugins.length === 0
      })
      const final = finalSteps(this, options)
      steps = {
        format: [contentSteps(this, options, 'format'), final.format],
        build: [contentSteps(this, options, 'build'), final.build]
      }
    })
    .use(plugins)
    .freeze() as unknown as Processor
  const findSite = siteFinder({...options, files: setup.files})
  return {
    ...setup,
    processor,
    siteOf: (path) => findSite(path, setup.cwd ?? new VFile().cwd),
    lint: [...lintStepsOf(options), ...ownRules],
    ownRules,
    steps: steps as Engine['steps']
  }
}
