// Which config holds for a file, and whether the file is ignored. Every host asks here, for a search and for a named file.
import {existsSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import {configNames} from '@tidymark/files/names'
import {followLinks, isInside} from '@tidymark/files/root'
import {type IgnoreRules, isIgnored} from '../files/ignore-rules.ts'
import {resolvePath} from '../files/same-file.ts'
import {type ConfigFiles, StillLoading} from './config-files.ts'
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

/** All the lookups are synchronous inside. One that can wait starts again after each JavaScript config that it meets. */
export class Configs {
  readonly #cwd: string
  readonly #given: string | undefined
  readonly #files: ConfigFiles
  readonly #defaults: Config = {path: undefined, options: {}}
  readonly #byFolder = new Map<string, Config>()
  readonly #ignores = new Map<string, readonly IgnoreRules[] | undefined>()

  /** `given` is the one config for all files, and `assumed` counts as if it had been written. */
  constructor(
    cwd: string,
    given: string | undefined,
    assumed: Config | undefined,
    files: ConfigFiles
  ) {
    this.#cwd = cwd
    this.#files = files
    const path = given && resolvePath(given)
    this.#given = path && join(followLinks(dirname(path), cwd), basename(path))
    if (assumed?.path) this.#byFolder.set(dirname(assumed.path), assumed)
  }

  /** The config for a folder: the one given, or else the nearest in or above it. */
  find(folder: string): Promise<Config> {
    return whenLoaded(() => this.#find(folder, true))
  }

  /** As `find`, for a caller that cannot wait. */
  findNow(folder: string): Config {
    return this.#find(folder, false)
  }

  /** The config of a file, also of an ignored one. */
  findForFile(path: string): Promise<Config> {
    return whenLoaded(() => this.#configAt(followLinks(path, this.#cwd), true))
  }

  /** A link is ignored if either it or its file is. */
  locate(path: string, real = followLinks(path, this.#cwd)): Promise<Located> {
    return whenLoaded(() => this.#locate(path, real, true))
  }

  /**
   * As `locate`, for a caller that cannot wait. It throws a `Failure` for a JavaScript config that needs waiting for.
   * `isIgnored` is for a caller whose own patterns count in place of the configs'.
   */
  locateNow(path: string, isIgnored?: boolean): Located {
    return this.#locate(path, followLinks(path, this.#cwd), false, isIgnored)
  }

  /**
   * The `ignore` of each config that counts in a folder, outermost first. Returns undefined if the folder is ignored.
   * The outermost config is that of the working folder: who works inside an ignored project means that project.
   */
  ignoresIn(folder: string, has?: HasName): Promise<readonly IgnoreRules[] | undefined> {
    return whenLoaded(() => this.#ignoresIn(folder, true, has))
  }

  /** Call this when a config file may have changed, come or gone. */
  forget(): void {
    this.#byFolder.clear()
    this.#ignores.clear()
  }

  #find(
    folder: string,
    canWait: boolean,
    has: HasName = (name) => existsSync(join(folder, name))
  ): Config {
    const key = this.#given ?? folder
    let config = this.#byFolder.get(key)
    if (!config) {
      const name = this.#given ?? configNames.find(has)
      if (name) config = this.#files.get(resolve(folder, name), canWait)
      else
        config = dirname(folder) === folder ? this.#defaults : this.#find(dirname(folder), canWait)
      this.#byFolder.set(key, config)
    }
    return config
  }

  #locate(
    path: string,
    real: string,
    canWait: boolean,
    isIgnored = this.#isIgnored(path, canWait) || (real !== path && this.#isIgnored(real, canWait))
  ): Located {
    return {real, isIgnored, config: isIgnored ? this.#defaults : this.#configAt(real, canWait)}
  }

  #ignoresIn(folder: string, canWait: boolean, has?: HasName): readonly IgnoreRules[] | undefined {
    if (!this.#ignores.has(folder))
      this.#ignores.set(folder, this.#findIgnores(folder, canWait, has))
    return this.#ignores.get(folder)
  }

  #findIgnores(
    folder: string,
    canWait: boolean,
    has?: HasName
  ): readonly IgnoreRules[] | undefined {
    const isTop = dirname(folder) === folder || isInside(this.#cwd, folder)
    const outer = isTop ? [] : this.#ignoresIn(dirname(folder), canWait)
    if (!outer || isIgnored(outer, folder, true)) return
    // As under `vendor/*`. The config of `vendor` is then loaded only for a file that a `!` pattern takes back.
    if (isIgnored(outer, join(folder, '\0'), false)) return outer
    const {ignore} = this.#find(folder, canWait, has)
    return ignore && !outer.includes(ignore) ? [...outer, ignore] : outer
  }

  #isIgnored(path: string, canWait: boolean): boolean {
    const rules = this.#ignoresIn(dirname(path), canWait)
    if (!rules || isIgnored(rules, path, false)) return true
    // An override may have an `ignore` of its own.
    return Boolean(this.#configAt(path, canWait).ignore?.(path, false))
  }

  #configAt(path: string, canWait: boolean): Config {
    return configOfFile(this.#find(dirname(path), canWait), path)
  }
}

async function whenLoaded<Found>(look: () => Found): Promise<Found> {
  for (;;) {
    try {
      return look()
    } catch (error) {
      if (!(error instanceof StillLoading)) throw error
      await error.loaded
    }
  }
}
