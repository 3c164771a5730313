import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {checkConfig, type Options} from '@tidymark/presets/config'
import {configNames} from '@tidymark/remark-data-tables/files-on-disk'
import {Failure} from '@tidymark/report'
import {DataError} from '@tidymark/table/model'
import {decodeText, parseJson} from '@tidymark/table/read'
import {parse} from 'jsonc-parser'
import {causeOf} from '../cause-of.ts'
import {displayPath} from '../files/display-path.ts'
import {configRules, type IgnoreRules, includeRules} from '../files/ignore-rules.ts'
import {importModule} from './import-module.ts'

export interface Config {
  /** Absolute; none for the defaults. */
  path: string | undefined
  options: Options
  ignore?: IgnoreRules | undefined
  include?: IgnoreRules | undefined
  /** It is JavaScript, not JSON. */
  isScript?: boolean
}

const defaults: Config = {path: undefined, options: {}}

/** Finds the config for a folder: the one given, or else the nearest in or above it. */
export class Configs {
  readonly #given: string | undefined
  readonly #byFolder = new Map<string, Promise<Config>>()

  constructor(given?: string) {
    this.#given = given && resolve(given)
  }

  /** `has` tells whether a name is in the folder, where the caller has listed it anyway. */
  find(folder: string, has = (name: string) => existsSync(join(folder, name))): Promise<Config> {
    const key = this.#given ?? folder
    let config = this.#byFolder.get(key)
    if (!config) {
      const name = this.#given ?? configNames.find(has)
      if (name) config = loadConfig(resolve(folder, name))
      else
        config = dirname(folder) === folder ? Promise.resolve(defaults) : this.find(dirname(folder))
      this.#byFolder.set(key, config)
    }
    return config
  }

  /** Call this when a config file has changed, come or gone. */
  forget(): void {
    this.#byFolder.clear()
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
      ignore: options.ignore && configRules(dirname(path), options.ignore),
      include: options.include && includeRules(dirname(path), options.include)
    }
  } catch (error) {
    throw configFailure(path, error)
  }
}

export function hasCode({isScript, options}: Config): boolean {
  return Boolean(isScript || options.plugins?.length)
}

export function configFailure(path: string | undefined, error: unknown): Failure {
  const place = error instanceof DataError ? `:${error.line}:${error.column ?? 1}` : ''
  return new Failure(`${path ? `${displayPath(path)}${place}: ` : ''}${causeOf(error)}`)
}

async function importConfig(path: string): Promise<unknown> {
  // Node keeps a module by its URL, so a changed file needs another.
  const module = await importModule(`${pathToFileURL(path)}?${statSync(path).mtimeMs}`)
  if (!module.default) throw new Error('Expected the options as the default export.')
  return module.default
}

function readJson(path: string): unknown {
  const {text} = decodeText(readFileSync(path))
  // For the message: `parse` skips over mistakes.
  parseJson(text)
  return parse(text)
}
