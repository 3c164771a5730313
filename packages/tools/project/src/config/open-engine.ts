import {pathToFileURL} from 'node:url'
import {loadMdx} from '@tidymark/document/mdx'
import {createEngineNow, type Engine} from '@tidymark/engine'
import type {FileSystem} from '@tidymark/files'
import {fileSystem} from '@tidymark/files/on-disk'
import {type Feature, loadSatteri} from '@tidymark/parser'
import {type Pluggable, type Plugin, unified} from 'unified'
import {causeOf} from '../cause-of.ts'
import {importModule} from './import-module.ts'
import {type Config, configFailure} from './load-config.ts'

export interface EngineOptions {
  parser?: 'satteri' | 'remark' | undefined
  /** In place of the files on disk. */
  files?: FileSystem | undefined
  /** As a project's. */
  cwd?: string | undefined
  folder?: string | undefined
  traits?: Engine['traits']
  /** A plugin with the syntax of a host's own pipeline, and a parser that reads it. */
  syntax?: Pluggable | undefined
  /** More syntax for the native parser, and the plugin that has remark read and print the same. */
  extras?: {features: readonly Feature[]; plugin: Pluggable} | undefined
}

/** The engine for a config: with its plugins, the native parser and the files on disk. */
export async function openEngine(
  config: Config,
  isMdx: boolean,
  options: EngineOptions = {}
): Promise<Engine> {
  let plugins: Pluggable[]
  try {
    plugins = await Promise.all(
      (config.options.plugins ?? []).map((entry) => loadPlugin(entry, config))
    )
  } catch (error) {
    throw configFailure(config.path, error, options.cwd ?? process.cwd())
  }
  return openEngineNow(config, isMdx, options, plugins)
}

/** As `openEngine`, with `plugins` in place of the config's. */
export function openEngineNow(
  {path, options}: Config,
  isMdx: boolean,
  {parser: name, files = fileSystem, cwd, folder, traits, syntax, extras}: EngineOptions,
  plugins: Pluggable[] = []
): Engine {
  try {
    const needsRemark = name === 'remark' || syntax || bringsSyntax(plugins)
    const native = needsRemark
      ? undefined
      : loadSatteri(isMdx, plugins.length === 0 && !extras, extras?.features)
    const parser = syntax ?? (extras ? {plugins: [extras.plugin, native ?? []].flat()} : native)
    return createEngineNow(
      {options, isMdx, parser, listBlocks: native?.listBlocks, plugins, files, cwd: folder, traits},
      isMdx ? loadMdx() : undefined
    )
  } catch (error) {
    throw configFailure(path, error, cwd ?? process.cwd())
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
