import {pathToFileURL} from 'node:url'
import {createEngine, type Engine} from '@tidymark/engine'
import type {Options} from '@tidymark/presets'
import {findFiles as filesOnDisk} from '@tidymark/remark-data-tables/files-on-disk'
import type {FindFiles} from '@tidymark/remark-data-tables/plan'
import {type Pluggable, type Plugin, unified} from 'unified'
import {causeOf} from '../cause-of.ts'
import {loadSatteri} from '../satteri/parser.ts'
import {importModule} from './import-module.ts'
import {type Config, configFailure} from './load-config.ts'

export {loadBinding} from '../satteri/parser.ts'

/** What the flags of a run say about its engines. */
export interface Overrides {
  parser?: 'satteri' | 'remark' | undefined
  flavor?: Options['flavor']
  /** In place of the files on disk. */
  findFiles?: FindFiles
}

/** The engine for a config: with its plugins, the native parser and the files on disk. */
export async function openEngine(
  config: Config,
  isMdx: boolean,
  {parser: name, flavor, findFiles = filesOnDisk}: Overrides = {}
): Promise<Engine> {
  const options = flavor ? {...config.options, flavor} : config.options
  try {
    const plugins = await Promise.all((options.plugins ?? []).map((own) => loadPlugin(own, config)))
    const needsRemark = name === 'remark' || bringsSyntax(plugins)
    const parser = needsRemark ? undefined : await loadSatteri(isMdx, plugins.length === 0)
    return await createEngine({
      options,
      isMdx,
      parser,
      listBlocks: parser?.listBlocks,
      plugins,
      findFiles
    })
  } catch (error) {
    throw configFailure(config.path, error)
  }
}

async function loadPlugin(entry: unknown, config: Config): Promise<Pluggable> {
  const [name, ...parameters] = Array.isArray(entry) ? entry : [entry]
  if (typeof name !== 'string') return entry as Pluggable
  let plugin: Plugin<unknown[]> | undefined
  try {
    const {resolve} = await import('import-meta-resolve')
    plugin = (await importModule(resolve(name, pathToFileURL(config.path ?? '').href)))
      .default as typeof plugin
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
