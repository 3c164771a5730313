// The config files that have been loaded. A file that has not changed keeps its `Config`, and with that its engines.
import {statSync} from 'node:fs'
import type {Options} from '@tidymark/presets'
import type {OpenTexts} from '../files/open-texts.ts'
import {
  type Config,
  importConfig,
  parseConfig,
  readConfigText,
  requireConfig,
  toConfig
} from './load-config.ts'

export interface ConfigFileOptions {
  /** An error names a file from here. */
  cwd: string
  /** In place of any file's content. */
  content?: Options | undefined
  openTexts?: OpenTexts | undefined
  /** With this, no JavaScript config runs, and it is called where one would have. */
  onSkippedCode?: (() => void) | undefined
}

/** Thrown for a JavaScript config that is being imported. Ask again once `loaded` has settled. */
export class StillLoading extends Error {
  readonly loaded: Promise<unknown>

  constructor(loaded: Promise<unknown>) {
    super('A config is still loading.')
    this.loaded = loaded
  }
}

export class ConfigFiles {
  readonly #options: ConfigFileOptions
  /** `stamp` is the text of JSON, and the time of JavaScript. */
  readonly #known = new Map<string, {stamp: unknown; config: Config}>()

  constructor(options: ConfigFileOptions) {
    this.#options = options
  }

  /** It throws a `Failure` on a bad config. With `canWait`, it may throw `StillLoading`. */
  get(path: string, canWait: boolean): Config {
    const {cwd, content, openTexts, onSkippedCode} = this.#options
    if (content) return this.#keep(path, content, () => toConfig(path, content))
    if (!/\.[cm]?js$/.test(path)) {
      const text = openTexts?.(path)?.text ?? readConfigText(path, cwd)
      return this.#keep(path, text, () => parseConfig(path, cwd, text))
    }
    if (onSkippedCode) {
      onSkippedCode()
      return this.#keep(path, 'skipped', () => ({path, options: {}}))
    }
    const stamp = statSync(path, {throwIfNoEntry: false})?.mtimeMs
    return this.#keep(path, stamp, () => {
      if (!canWait) return requireConfig(path, cwd)
      throw new StillLoading(
        importConfig(path, cwd).then((config) => this.#keep(path, stamp, () => config))
      )
    })
  }

  #keep(path: string, stamp: unknown, load: () => Config): Config {
    const known = this.#known.get(path)
    if (known && known.stamp === stamp) return known.config
    const config = load()
    this.#known.set(path, {stamp, config})
    return config
  }
}
