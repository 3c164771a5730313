// Other tools' config files are read as data. None is ever run.
import {existsSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {DataError} from '@tidymark/table/model'
import {decodeText, readPlain} from '@tidymark/table/read'

export type Settings = Record<string, unknown>

export const asSettings = (value: unknown): Settings =>
  typeof value === 'object' && value !== null ? (value as Settings) : {}
export const asTexts = (value: unknown): string[] =>
  [value].flat().filter((item) => typeof item === 'string')

/** The files of a project's folder. What cannot be read goes into `notes`. */
export class SettingsFiles {
  readonly notes: string[] = []
  readonly #root: string

  constructor(root: string) {
    this.#root = root
  }

  text(name: string): string | undefined {
    const path = join(this.#root, name)
    return existsSync(path) && statSync(path).isFile()
      ? decodeText(readFileSync(path)).text
      : undefined
  }

  /** The patterns of a file such as `.prettierignore`. */
  patterns(name: string): string[] {
    return (this.text(name) ?? '')
      .split(/\r\n?|\n/)
      .map((line) => line.trim())
      .filter((line) => line && !line.startsWith('#'))
  }

  /** The first of these files that is there. `package.json#prettier` is a key inside one. */
  first(names: readonly string[]): {name: string; settings: Settings} | undefined {
    for (const [name = '', path] of names.map((own) => own.split('#'))) {
      const text = this.text(name)
      if (text === undefined) continue
      const whole = this.#parse(name, text)
      const value =
        path?.split('.').reduce<unknown>((outer, key) => asSettings(outer)[key], whole) ??
        (path ? undefined : whole)
      if (value !== undefined) return {name, settings: asSettings(value)}
    }
  }

  #parse(name: string, text: string): unknown {
    if (/\.[cm]?[jt]s$/.test(name)) {
      this.notes.push(`${name} is code, so what it sets was not read.`)
      return {}
    }
    const isJson = /\.json[c5]?$/.test(name) || /^\s*[{/]/.test(text)
    try {
      return readPlain(text, name.endsWith('.toml') ? 'toml' : isJson ? 'json' : 'yaml') ?? {}
    } catch (error) {
      if (!(error instanceof DataError)) throw error
      const note = `${name}${error.line ? `:${error.line}` : ''} was not read. ${error.message}`
      if (!this.notes.includes(note)) this.notes.push(note)
      return {}
    }
  }
}
