import {
  contentSteps,
  type Goal,
  layoutSteps,
  lintSteps,
  type Options,
  useSourceSyntax
} from '@tidymark/presets'
import type {Root} from 'mdast'
import remarkParse from 'remark-parse'
import {type Pluggable, type Plugin, type Processor, unified} from 'unified'
import type {VFile} from 'vfile'
import {causeOf} from './failure.ts'
import {importModule} from './import-module.ts'
import {type Config, configFailure, resolvePlugin} from './load-config.ts'
import {loadSatteri} from './satteri-parser.ts'

export interface Pipeline {
  /** Parses, transforms and prints. */
  processor: Processor<Root, Root, Root, Root, string>
  lint: ((tree: Root, file: VFile) => void) | undefined
  hasPlugins: boolean
  isMdx: boolean
}

export interface PipelineOptions {
  goal: Goal
  isMdx: boolean
  parser: 'satteri' | 'remark' | undefined
  /** `--flavor`, which wins over the config's. */
  flavor?: Options['flavor']
}

export async function createPipeline(
  config: Config,
  {goal, isMdx, parser, flavor}: PipelineOptions
): Promise<Pipeline> {
  const options = flavor ? {...config.options, flavor} : config.options
  try {
    const plugins = await Promise.all(
      (options.plugins ?? []).map((entry) => loadPlugin(entry, config))
    )
    const satteri =
      parser === 'remark' || bringsSyntax(plugins)
        ? undefined
        : await loadSatteri(isMdx, plugins.length === 0)
    const processor = unified()
      .use(remarkParse)
      .use(isMdx ? [(await import('remark-mdx')).default] : [])
      .use(satteri ? [satteri] : [])
      .use(function (this: Processor) {
        useSourceSyntax(this, options)
        return contentSteps(this, options, goal)
      })
      .use(plugins)
      .use(function (this: Processor) {
        return layoutSteps(this, options, goal)
      })
      .freeze() as unknown as Pipeline['processor']
    const lint =
      options.lint === false
        ? undefined
        : lintSteps(options.lint === true ? {} : options.lint, options)
    return {processor, lint, hasPlugins: plugins.length > 0, isMdx}
  } catch (error) {
    throw configFailure(config.path, error)
  }
}

async function loadPlugin(entry: unknown, config: Config): Promise<Pluggable> {
  const [name, ...parameters] = Array.isArray(entry) ? entry : [entry]
  if (typeof name !== 'string') return entry as Pluggable
  let plugin: Plugin<unknown[]> | undefined
  try {
    plugin = (await importModule(await resolvePlugin(name, config))).default as typeof plugin
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND'
    const hint =
      isMissing && !name.startsWith('.') ? ` Install it with \`npm install ${name}\`.` : ''
    throw new Error(`Cannot load \`${name}\` in \`plugins\`: ${causeOf(error)}.${hint}`)
  }
  if (!plugin) throw new Error(`Expected \`${name}\` in \`plugins\` to have a default export.`)
  return typeof plugin === 'function' ? [plugin, ...parameters] : plugin
}

/** satteri cannot run micromark extensions. */
function bringsSyntax(plugins: Pluggable[]): boolean {
  const data = unified().use(plugins).freeze().data()
  return Boolean(data.micromarkExtensions?.length || data.fromMarkdownExtensions?.length)
}
