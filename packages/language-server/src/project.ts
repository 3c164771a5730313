import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {type Engine, type Input, parse} from '@tidymark/engine'
import {findFiles} from '@tidymark/remark-data-tables/files-on-disk'
import type {FindFiles} from '@tidymark/remark-data-tables/plan'
import {isPandocName} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import {isMarkdownName, isMdxName} from '@tidymark/table/file-names'
import {
  baselineFinder,
  type Config,
  Configs,
  type Counts,
  decodeFile,
  displayPath,
  hasCode,
  loadConfig,
  readBaseline,
  readBytes,
  resolvePath
} from '@tidymark/workspace'
import {openEngine} from '@tidymark/workspace/engine'
import type {TextDocument} from 'vscode-languageserver-textdocument'

/** A Markdown text that the editor has open, as it was when a request came, with all that is needed to work on it. */
export interface Page {
  uri: string
  /** For positions. It does not change. */
  buffer: TextDocument
  input: Input
  /** The length of a byte-order mark, which the editor counts and the engine does not. */
  bom: number
  config: Config
  engine: Engine
}

export interface Host {
  /** Where an untitled buffer is taken to be. */
  folder: string
  isTrusted: boolean
  openBuffers(): TextDocument[]
  tell(message: string): void
}

export function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? resolvePath(fileURLToPath(uri)) : undefined
}

export function isMarkdown({uri, languageId}: TextDocument): boolean {
  return (
    /^(markdown|mdx|gfm|quarto|rmd|rmarkdown)/.test(languageId) ||
    isMarkdownName(uri) ||
    isPandocName(uri)
  )
}

export function documentOf({engine, input}: Page): Document {
  return parse(engine, input)
}

/** The configs, engines and baselines of the open files. Unsaved text wins over the disk. */
export class Project {
  readonly host: Host
  readonly configs: Configs
  readonly #engines = new Map<string, Promise<Engine>>()
  readonly #baselines = new Map<string, Map<string, Counts>>()
  #findBaseline = baselineFinder()
  #hasSkippedCode = false

  constructor(host: Host) {
    this.host = host
    this.configs = new Configs(undefined, undefined, (path) => this.#loadConfig(path))
  }

  /** After a change to a config or a baseline. */
  forget(): void {
    this.configs.forget()
    this.#engines.clear()
    this.#baselines.clear()
    this.#findBaseline = baselineFinder()
  }

  pathFor({uri, languageId}: TextDocument): string {
    return (
      pathOf(uri) ??
      join(this.host.folder, languageId.endsWith('mdx') ? 'untitled.mdx' : 'untitled.md')
    )
  }

  /** Nothing for a file that the config's `ignore` names. It throws on a bad config. */
  async open(buffer: TextDocument): Promise<Page | undefined> {
    const path = this.pathFor(buffer)
    const text = buffer.getText()
    const config = await this.configs.findForFile(path)
    if (config.ignore?.(path, false)) return
    const engine = await this.engineFor(config, path)
    return {
      uri: buffer.uri,
      buffer,
      input: {path, text},
      bom: Number(text.startsWith('\uFEFF')),
      config,
      engine
    }
  }

  engineFor(config: Config, path: string): Promise<Engine> {
    const key = `${config.path} ${config.overridden} ${isMdxName(path)}`
    if (!this.#engines.has(key)) {
      const skips = !this.host.isTrusted && hasCode(config)
      if (skips) this.#skipCode()
      const own = skips ? {...config, options: {...config.options, plugins: []}} : config
      this.#engines.set(key, openEngine(own, isMdxName(path), {findFiles: this.#findFiles}))
    }
    return this.#engines.get(key) as Promise<Engine>
  }

  bufferAt(path: string): TextDocument | undefined {
    return this.host.openBuffers().find(({uri}) => pathOf(uri) === path)
  }

  read(path: string): string {
    return this.bufferAt(path)?.getText() ?? decodeFile(readBytes(path)).text
  }

  /** What the baseline holds for a file. It throws on a damaged one. */
  baselineOf(path: string): Counts | undefined {
    const folder = this.#findBaseline(dirname(path))
    if (folder === undefined) return
    if (!this.#baselines.has(folder)) this.#baselines.set(folder, readBaseline(folder).files)
    return this.#baselines.get(folder)?.get(displayPath(path, folder))
  }

  async #loadConfig(path: string): Promise<Config> {
    if (path.endsWith('.json') || this.host.isTrusted)
      return loadConfig(path, this.bufferAt(path)?.getText())
    this.#skipCode()
    return {path, options: {}}
  }

  #skipCode(): void {
    if (!this.#hasSkippedCode)
      this.host.tell(
        'tidymark skipped a JavaScript config or `plugins`, because the editor has not said that this workspace is trusted.'
      )
    this.#hasSkippedCode = true
  }

  readonly #findFiles: FindFiles = (request) =>
    findFiles(request).map((file) => {
      const buffer = this.bufferAt(file.path)
      if (!buffer) return file
      // The file's own `stamp` throws outside the project root, which holds for an open file too.
      const stamp = (): string => `${file.stamp?.()} ${buffer.version} ${buffer.getText().length}`
      return {...file, stamp, read: () => stamp() && buffer.getText()}
    })
}
