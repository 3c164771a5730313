// Which config holds for a file, and whether the file is ignored. Every host asks here, for a search and for a named file.
import {existsSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import {configNames} from '@tidymark/files/names'
import {followLinks, isInside} from '@tidymark/files/root'
import {type IgnoreRules, isIgnored} from '../files/ignore-rules.ts'
import {resolvePath} from '../files/same-file.ts'
import {type Config, configOfFile} from './load-config.ts'

export interface Located {
  /** The file itself, where the path is a symbolic link or leads through one. Its config, data and links count from here. */
  real: string
  /** An ignored file has the defaults: its own config is not even loaded. */
  config: Config
  isIgnored: boolean
}

/** Tells whether a name is in a folder, where the caller has listed that folder anyway. */
type HasName = (name: string) => boolean

const defaults: Config = {path: undefined, options: {}}

export class Configs {
  readonly #cwd: string
  readonly #given: string | undefined
  readonly #load: (path: string) => Promise<Config>
  readonly #byFolder = new Map<string, Promise<Config>>()
  readonly #ignores = new Map<string, Promise<readonly IgnoreRules[] | undefined>>()

  /** `given` is the one config for all files, and `assumed` counts as if it had been written. */
  constructor(
    cwd: string,
    given: string | undefined,
    assumed: Config | undefined,
    load: (path: string) => Promise<Config>
  ) {
    this.#cwd = cwd
    this.#load = load
    const path = given && resolvePath(given)
    this.#given = path && join(followLinks(dirname(path), cwd), basename(path))
    if (assumed?.path) this.#byFolder.set(dirname(assumed.path), Promise.resolve(assumed))
  }

  /** The config for a folder: the one given, or else the nearest in or above it. */
  find(folder: string, has: HasName = (name) => existsSync(join(folder, name))): Promise<Config> {
    const key = this.#given ?? folder
    let config = this.#byFolder.get(key)
    if (!config) {
      const name = this.#given ?? configNames.find(has)
      if (name) config = this.#load(resolve(folder, name))
      else
        config = dirname(folder) === folder ? Promise.resolve(defaults) : this.find(dirname(folder))
      this.#byFolder.set(key, config)
    }
    return config
  }

  /** The config of a file, also of an ignored one. */
  findForFile(path: string): Promise<Config> {
    return this.#configAt(followLinks(path, this.#cwd))
  }

  /** A link is ignored if either it or its file is. */
  async locate(path: string, real = followLinks(path, this.#cwd)): Promise<Located> {
    const isIgnored =
      (await this.#isIgnored(path)) || (real !== path && (await this.#isIgnored(real)))
    return {real, isIgnored, config: isIgnored ? defaults : await this.#configAt(real)}
  }

  /**
   * The `ignore` of each config that counts in a folder, outermost first. Returns undefined if the folder is ignored.
   * The outermost config is that of the working folder: who works inside an ignored project means that project.
   */
  ignoresIn(folder: string, has?: HasName): Promise<readonly IgnoreRules[] | undefined> {
    if (!this.#ignores.has(folder)) this.#ignores.set(folder, this.#findIgnores(folder, has))
    return this.#ignores.get(folder) as Promise<readonly IgnoreRules[] | undefined>
  }

  /** Call this when a config file has changed, come or gone. */
  forget(): void {
    this.#byFolder.clear()
    this.#ignores.clear()
  }

  async #findIgnores(folder: string, has?: HasName): Promise<readonly IgnoreRules[] | undefined> {
    const isTop = dirname(folder) === folder || isInside(this.#cwd, folder)
    const outer = isTop ? [] : await this.ignoresIn(dirname(folder))
    if (!outer || isIgnored(outer, folder, true)) return
    // As under `vendor/*`. The config of `vendor` is then loaded only for a file that a `!` pattern takes back.
    if (isIgnored(outer, join(folder, '\0'), false)) return outer
    const {ignore} = await this.find(folder, has)
    return ignore && !outer.includes(ignore) ? [...outer, ignore] : outer
  }

  async #isIgnored(path: string): Promise<boolean> {
    const rules = await this.ignoresIn(dirname(path))
    if (!rules || isIgnored(rules, path, false)) return true
    // An override may have an `ignore` of its own.
    return Boolean((await this.#configAt(path)).ignore?.(path, false))
  }

  async #configAt(path: string): Promise<Config> {
    return configOfFile(await this.find(dirname(path)), path)
  }
}
