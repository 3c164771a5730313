import {readFileSync, statSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {decodeText} from '@tidymark/files/decode-text'
import {parseJson} from '@tidymark/formats'
import {checkConfig, type Options} from '@tidymark/presets/config'
import {overrideFinder, withOverrides} from '@tidymark/presets/overrides'
import {DataError, Failure} from '@tidymark/report'
import {parse} from 'jsonc-parser'
import {causeOf} from '../cause-of.ts'
import {displayPath} from '../files/display-path.ts'
import {configRules, type IgnoreRules, includeRules} from '../files/ignore-rules.ts'
import {importModule} from './import-module.ts'
import {requireScript} from './require-script.ts'

export interface Config {
  /** Absolute; none for the defaults. */
  path: string | undefined
  options: Options
  ignore?: IgnoreRules | undefined
  include?: IgnoreRules | undefined
  /** It is JavaScript, not JSON. */
  isScript?: boolean
  /** The indexes of the `overrides` that `options` has taken in. */
  overridden?: number[]
  /** The config with the `overrides` that hold for a file. */
  forFile?(path: string): Config
}

/** The config for one of the files that `config` governs. */
export function configOfFile(config: Config, path: string): Config {
  return config.forFile?.(path) ?? config
}

/** Load a JavaScript config. An error names the file from `cwd`, here and in the three functions below. */
export async function importConfig(path: string, cwd: string): Promise<Config> {
  try {
    // Node keeps a module by its URL, so a changed file needs another.
    return scriptConfig(
      path,
      await importModule(`${pathToFileURL(path)}?${statSync(path).mtimeMs}`)
    )
  } catch (error) {
    throw configFailure(path, error, cwd)
  }
}

/** As `importConfig`, for a caller that cannot wait. */
export function requireConfig(path: string, cwd: string): Config {
  return inConfig(path, cwd, () => scriptConfig(path, requireScript(path)))
}

export function readConfigText(path: string, cwd: string): string {
  return inConfig(path, cwd, () => decodeText(readFileSync(path)).text)
}

/** The config that a JSON file with this text is. */
export function parseConfig(path: string, cwd: string, text: string): Config {
  return inConfig(path, cwd, () => toConfig(path, readJson(text)))
}

function inConfig<Result>(path: string, cwd: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw configFailure(path, error, cwd)
  }
}

/** The config that a file at `path` with this content is. */
export function toConfig(path: string, content: unknown): Config {
  const folder = dirname(path)
  const {overrides, ...base} = checkConfig(content)
  const hasSite = base.site !== undefined
  const options: Options = {
    ...withRoot(hasSite ? {...base, site: {root: '.', ...base.site}} : base, folder),
    ...(overrides && {overrides: overrides.map((override) => withRoot(override, folder))})
  }
  const included = [options, ...(overrides ?? [])].flatMap(({include}) => include ?? [])
  const config: Config = {
    path,
    options,
    ignore: options.ignore && configRules(folder, options.ignore),
    include: included.length > 0 ? includeRules(folder, included) : undefined
  }
  if (!overrides?.length) return config

  const find = overrideFinder(options)
  const variants = new Map<string, Config>()
  config.forFile = function (file) {
    const overridden = find(displayPath(file, folder))
    if (overridden.length === 0) return this
    const key = overridden.join()
    if (!variants.has(key)) {
      const merged = withOverrides(options, overridden)
      const ignore = merged.ignore && configRules(folder, merged.ignore)
      variants.set(key, {
        path,
        options: merged,
        ignore,
        include: this.include,
        isScript: Boolean(this.isScript),
        overridden
      })
    }
    return variants.get(key) as Config
  }
  return config
}

/** Each `root` counts from the config file. */
function withRoot<Part extends Options>(options: Part, folder: string): Part {
  const {dataTables, site} = options
  const hasRoot = typeof dataTables === 'object' && typeof dataTables.root === 'string'
  return {
    ...options,
    ...(hasRoot && {dataTables: {...dataTables, root: resolve(folder, dataTables.root as string)}}),
    ...(site?.root !== undefined && {site: {...site, root: resolve(folder, site.root)}})
  }
}

export function hasCode({isScript, options}: Config): boolean {
  return Boolean(isScript || options.plugins?.length)
}

export function configFailure(path: string | undefined, error: unknown, cwd: string): Failure {
  const place = error instanceof DataError ? `:${error.line}:${error.column ?? 1}` : ''
  return new Failure(`${path ? `${displayPath(path, cwd)}${place}: ` : ''}${causeOf(error)}`)
}

function scriptConfig(path: string, module: Record<string, unknown>): Config {
  if (!module.default) throw new Error('Expected the options as the default export.')
  return {...toConfig(path, module.default), isScript: true}
}

function readJson(text: string): unknown {
  // For the message: `parse` skips over mistakes.
  parseJson(text)
  return parse(text)
}
