import {join, resolve} from 'node:path'
import type {Engine} from '@tidymark/engine'
import {isMdxName} from '@tidymark/files/names'
import {realPath} from '@tidymark/files/root'
import type {Options} from '@tidymark/presets'
import {Baselines} from './baseline/baselines.ts'
import {ConfigFiles} from './config/config-files.ts'
import {Configs} from './config/configs.ts'
import type {Variant} from './config/engines.ts'
import type {Config} from './config/load-config.ts'
import {displayPath} from './files/display-path.ts'
import {type Found, findFiles} from './files/find-files.ts'
import type {OpenTexts} from './files/open-texts.ts'
import {decodeFile, readBytes, type TextFile} from './files/read-file.ts'
import {resolvePath} from './files/same-file.ts'

export interface ProjectOptions {
  /** The working directory, by default that of the process. An error names a config or a baseline from here, and outside a repository, ignore files count up to here. */
  cwd?: string | undefined
  /** Relative paths count from here. By default `cwd`. */
  folder?: string | undefined
  /** The one config for all files, in place of the nearest: its path, or its content. */
  config?: string | Options | undefined
  /** A config that counts as if it had been written. */
  assumed?: Config | undefined
  parser?: 'satteri' | 'remark' | undefined
  /** In place of the configs' own. */
  flavor?: Options['flavor']
  /** An editor's unsaved texts, which win over the disk. */
  openTexts?: OpenTexts | undefined
  /** With this, no JavaScript config and no plugin runs, and it is called where one would have. */
  onSkippedCode?: (() => void) | undefined
}

/** The same for all the files that one engine can serve. */
export function engineKey({path, overridden = []}: Config, isMdx: boolean): string {
  return `${isMdx} ${overridden} ${path}`
}

/** The configs, engines, files and baselines of a folder. It remembers what it has loaded, until `forget`. */
export class Project {
  readonly cwd: string
  readonly folder: string
  readonly configs: Configs
  readonly baselines: Baselines
  readonly options: ProjectOptions

  constructor(options: ProjectOptions = {}) {
    this.options = options
    this.cwd = options.cwd ?? process.cwd()
    this.folder = options.folder ?? this.cwd
    this.baselines = new Baselines(this.cwd)
    const {config, assumed, openTexts, onSkippedCode} = options
    const [content, path] =
      typeof config === 'object'
        ? [config, join(this.folder, 'config')]
        : [undefined, config && resolve(this.folder, config)]
    const files = new ConfigFiles({cwd: this.cwd, content, openTexts, onSkippedCode})
    this.configs = new Configs(this.folder, path, assumed, files)
  }

  /** An absolute path, spelled as on disk. */
  resolve(path: string): string {
    return resolvePath(this.folder, path)
  }

  /** A path as reports show it. */
  nameOf(path: string): string {
    return displayPath(path, this.folder) || '.'
  }

  /** The Markdown files that some paths, folders and globs name. */
  findFiles(patterns: readonly string[], flavor = this.options.flavor): Promise<Found> {
    return findFiles(patterns, flavor, this)
  }

  /** It throws a `Failure` for a file that is no text. */
  read(path: string): TextFile {
    const open = this.options.openTexts?.(path)
    return decodeFile(open ? Buffer.from(open.text) : readBytes(path))
  }

  /** It throws a `Failure` on a bad config. */
  async engineFor(path: string): Promise<Engine> {
    return this.engineOf(await this.configs.findForFile(path), isMdxName(realPath(path)))
  }

  async engineOf(config: Config, isMdx: boolean, variant?: Variant): Promise<Engine> {
    // A run that only hands its files to threads never loads the engine.
    return (await import('./config/engines.ts')).engineOf(this, config, isMdx, variant)
  }

  /** Call this when a config or a baseline may have changed, come or gone. What has not changed is not loaded again. */
  forget(): void {
    this.configs.forget()
    this.baselines.forget()
  }
}
