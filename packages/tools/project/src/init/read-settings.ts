// Other tools' config files are read as data. None is ever run.
import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {decodeText} from '@tidymark/files/decode-text'
import {readPlain} from '@tidymark/formats'
import {DataError} from '@tidymark/report'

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

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text)
  }

  /** The file that installs or runs a tool, which may then work without any config. */
  userOf(tool: string): string | undefined {
    const manifest = this.first(['package.json'])?.settings ?? {}
    const names = Object.keys({
      ...asSettings(manifest.dependencies),
      ...asSettings(manifest.devDependencies)
    })
    const commands = [...names, ...asTexts(Object.values(asSettings(manifest.scripts)))]
    const runsIt = new RegExp(String.raw`(^|[\s/])${tool}(-cli2?)?([\s@]|$)`)
    if (commands.some((command) => runsIt.test(command))) return 'package.json'
    const hooks = '.pre-commit-config.yaml'
    return new RegExp(String.raw`\bid: *${tool}`).test(this.text(hooks) ?? '') ? hooks : undefined
  }

  /** The settings of a file, over those of the files that it `extends`. */
  extended(name: string, settings: Settings, depth = 0): Settings {
    return asTexts(depth < 5 ? settings.extends : []).reduceRight((result, target) => {
      const base = this.first([
        join(dirname(name), target),
        `node_modules/${target}`,
        `node_modules/${target}.json`
      ])
      if (!base) this.note(`${name} extends ${target}, which was not read.`)
      const inherited = base ? this.extended(base.name, base.settings, depth + 1) : {}
      const isTable = (value: unknown): boolean =>
        typeof value === 'object' && !Array.isArray(value)
      const merged = Object.entries(result).map(([key, value]) => [
        key,
        name.endsWith('.toml') && isTable(value)
          ? {...asSettings(inherited[key]), ...asSettings(value)}
          : value
      ])
      return {...inherited, ...Object.fromEntries(merged)}
    }, settings)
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
    for (const [name = '', path] of names.map((spelled) => spelled.split('#'))) {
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
      this.note(`${name} is code, so what it sets was not read.`)
      return {}
    }
    const isJson = /\.json[c5]?$/.test(name) || /^\s*[{/]/.test(text)
    try {
      return readPlain(text, name.endsWith('.toml') ? 'toml' : isJson ? 'json' : 'yaml') ?? {}
    } catch (error) {
      if (!(error instanceof DataError)) throw error
      this.note(`${name}${error.line ? `:${error.line}` : ''} was not read. ${error.message}`)
      return {}
    }
  }
}
