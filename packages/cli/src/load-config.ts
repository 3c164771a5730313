import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {checkConfig, type Options} from '@tidymark/presets'
import {DataError} from '@tidymark/table/model'
import {decodeText, parseJson} from '@tidymark/table/read'
import {parse} from 'jsonc-parser'
import {displayPath} from './display-path.ts'
import {causeOf, Failure} from './failure.ts'
import {type IgnoreRules, ignoreRules} from './ignore-rules.ts'
import {importModule} from './import-module.ts'

export interface Config {
  /** Absolute; none for the defaults. */
  path: string | undefined
  options: Options
  ignore: IgnoreRules | undefined
  /** It is JavaScript, not JSON. */
  isScript?: boolean
}

/** `has` tells whether a name is in the folder, where the caller has listed it anyway. */
export type FindConfig = (folder: string, has?: (name: string) => boolean) => Promise<Config>

const names = ['tidymark.config.json', 'tidymark.config.js', 'tidymark.config.mjs']
const defaults: Config = {path: undefined, options: {}, ignore: undefined}

/** Finds the config for a folder: the one given, or else the nearest in or above it. */
export function configFinder(given: string | undefined): FindConfig {
  const known = new Map<string, Promise<Config>>()
  let fixed: Promise<Config> | undefined

  return function find(folder, has = (name) => existsSync(join(folder, name))): Promise<Config> {
    if (given) {
      fixed ??= loadConfig(resolve(given))
      return fixed
    }
    let config = known.get(folder)
    if (!config) {
      const name = names.find(has)
      const path = name && join(folder, name)
      const isTop = dirname(folder) === folder
      config = path ? loadConfig(path) : isTop ? Promise.resolve(defaults) : find(dirname(folder))
      known.set(folder, config)
    }
    return config
  }
}

export async function loadConfig(path: string): Promise<Config> {
  try {
    const isScript = /\.[cm]?js$/.test(path)
    const options = checkConfig(isScript ? await importConfig(path) : readJson(path))
    const {dataTables} = options
    if (typeof dataTables === 'object' && typeof dataTables.root === 'string') {
      options.dataTables = {...dataTables, root: resolve(dirname(path), dataTables.root)}
    }
    return {
      path,
      options,
      isScript,
      ignore: options.ignore && ignoreRules(dirname(path), options.ignore)
    }
  } catch (error) {
    throw configFailure(path, error)
  }
}

export function hasCode({isScript, options}: Config): boolean {
  return Boolean(isScript || options.plugins?.length)
}

/** The URL of a plugin that a config names. */
export async function resolvePlugin(name: string, {path = ''}: Config): Promise<string> {
  return (await import('import-meta-resolve')).resolve(name, pathToFileURL(path).href)
}

export function configFailure(path: string | undefined, error: unknown): Failure {
  const place = error instanceof DataError ? `:${error.line}:${error.column ?? 1}` : ''
  return new Failure(`${path ? `${displayPath(path)}${place}: ` : ''}${causeOf(error)}`)
}

async function importConfig(path: string): Promise<unknown> {
  const module = await importModule(pathToFileURL(path).href)
  if (!module.default) throw new Error('Expected the options as the default export.')
  return module.default
}

function readJson(path: string): unknown {
  const {text} = decodeText(readFileSync(path))
  // For the message: `parse` skips over mistakes.
  parseJson(text)
  return parse(text)
}
