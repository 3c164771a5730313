import {type Disk, folderOf, nameOf, normalizePath} from '@tidymark/files'
import {extensionOf, withEndings} from '@tidymark/files/names'
import {Computed, readPlain} from '@tidymark/formats'
import {readScript, type Script, withoutWrappers} from '@tidymark/formats/script'
import {Settings} from './settings.ts'
import {scripts} from './site.ts'

type Look = (disk: Disk) => string | undefined

/** The files that a site is read from. It notes each look, so that the site is read again only after a change. */
export class SiteFiles {
  readonly top: string
  readonly #disk: Disk
  readonly #looks: [Look, string | undefined][] = []
  readonly #scripts = new Map<string, Script | undefined>()

  constructor(disk: Disk) {
    this.#disk = disk
    this.top = disk.root
  }

  /** Asking also tells `disk` what its document depends on. */
  areSameOn(disk: Disk): boolean {
    return this.#looks.every(([look, seen]) => look(disk) === seen)
  }

  isFile(path: string): boolean {
    return this.#look((disk) => disk.list(folderOf(path))?.get(nameOf(path))) === 'file'
  }

  isFolder(path: string): boolean {
    return this.#look((disk) => disk.list(path) && 'folder') !== undefined
  }

  namesIn(folder: string): string[] {
    const names = this.#look((disk) => [...(disk.list(folder)?.keys() ?? [])].sort().join('/'))
    return names ? names.split('/') : []
  }

  textOf(path: string): string | undefined {
    return this.isFile(path) ? this.#parse(path, String) : undefined
  }

  /** All settings of a config that cannot be parsed are computed: its engine may know more syntax than we do. */
  settingsIn(path: string): Settings {
    if (!this.isFile(path)) return new Settings({})
    const format = extensionOf(path).replace('yml', 'yaml')
    if (format !== 'json' && format !== 'yaml' && format !== 'toml') {
      const script = this.#scriptAt(path)
      const value = script ? withoutWrappers(script.exports.default) : new Computed()
      return new Settings(value, path, script)
    }
    return new Settings(
      this.#parse(path, (text) => readPlain(text, format) ?? {}) ?? new Computed(),
      path
    )
  }

  #scriptAt(path: string): Script | undefined {
    const load = (specifier: string): Script | undefined => {
      const whole = normalizePath(`${folderOf(path)}/${specifier}`)
      // TypeScript imports `a.ts` as `a.js`.
      const stems = specifier.startsWith('.')
        ? [whole.replace(/\.[cm]?[jt]s$/, ''), `${whole}/index`]
        : []
      const found = stems
        .flatMap((stem) => withEndings(stem, scripts))
        .find((one) => this.isFile(one))
      return found ? this.#scriptAt(found) : undefined
    }
    if (!this.#scripts.has(path)) {
      // Modules may import each other.
      this.#scripts.set(path, undefined)
      this.#scripts.set(
        path,
        this.#parse(path, (text) => readScript(text, load))
      )
    }
    return this.#scripts.get(path)
  }

  #parse<Value>(path: string, parse: (text: string) => Value): Value | undefined {
    this.#look((disk) => disk.stamp(path))
    const text = this.#disk.read(path)
    try {
      return text === undefined ? text : parse(text.replace(/^\uFEFF/, ''))
    } catch {
      // The engine reports a broken config. Here, each address that depends on it is unknown.
      return undefined
    }
  }

  #look(look: Look): string | undefined {
    const seen = look(this.#disk)
    this.#looks.push([look, seen])
    return seen
  }
}
