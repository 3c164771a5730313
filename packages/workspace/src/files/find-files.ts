import {type Dirent, readdirSync, realpathSync, statSync} from 'node:fs'
import {dirname, resolve, sep} from 'node:path'
import {Failure} from '@tidymark/report'
import {isPandocName} from '@tidymark/source'
import {isMarkdownName} from '@tidymark/table/read'
import {causeOf} from '../cause-of.ts'
import type {Config, Configs} from '../config/load-config.ts'
import {displayPath} from './display-path.ts'
import {gitignoreIn, gitignoresAbove, type IgnoreRules, isIgnored} from './ignore-rules.ts'

export interface Target {
  path: string
  /** The folder that was searched. `--out-dir` mirrors the paths below it. */
  base: string
  config: Config
  /** It can only be read once, as `<(git show …)`. */
  isPipe?: boolean
}

export interface Found {
  targets: Target[]
  /** Files that were named but that the config's `ignore` leaves out. */
  ignored: Target[]
  /** Paths that could not be searched, and why. */
  problems: {path: string; reason: string}[]
  /** Whether a folder or a glob was given. */
  hasSearched: boolean
}

export async function findFiles(
  patterns: readonly string[],
  configs: Configs,
  flavor: string | undefined
): Promise<Found> {
  const found: Found = {targets: [], ignored: [], problems: [], hasSearched: false}
  const seen = new Set<string>()
  let matches = 0
  let hasLeftPandoc = false

  for (const pattern of patterns) {
    const path = resolve(pattern)
    const before = matches
    hasLeftPandoc = false
    try {
      const stats = statSync(path, {throwIfNoEntry: false})
      if (stats && !stats.isDirectory()) {
        const isPipe = !stats.isFile()
        const base = dirname(path)
        add(
          {path, base, config: await configs.find(base), isPipe},
          isPipe ? path : realpathSync.native(path)
        )
      } else if (stats) await search(path, undefined, false)
      else if (/[*?[{]/.test(pattern)) await searchGlob(pattern)
      else throw new Error('no such file or folder')
      if (matches === before) {
        const hint = hasLeftPandoc ? ' To take .qmd and .Rmd files, set the flavor `pandoc`.' : ''
        found.problems.push({path, reason: `No Markdown file matches this.${hint}`})
      }
    } catch (error) {
      if (error instanceof Failure) throw error
      found.problems.push({path, reason: `Cannot read this: ${causeOf(error)}.`})
    }
  }
  return found

  /** `real`: two links to one file must not write it twice. */
  function add(target: Target, real: string): void {
    matches++
    if (seen.has(real)) return
    seen.add(real)
    found[target.config.ignore?.(target.path, false) ? 'ignored' : 'targets'].push(target)
  }

  async function searchGlob(pattern: string): Promise<void> {
    const {globSync} = await import('tinyglobby')
    const slashed = pattern.split(sep).join('/')
    const base = resolve(/^[^*?[{(]*\//.exec(slashed)?.[0] ?? '.')
    const options = {
      absolute: true,
      followSymbolicLinks: false,
      onlyFiles: false,
      expandDirectories: false
    }
    const paths = globSync(slashed, {...options, ignore: ['**/node_modules/**']})
    if (paths.length > 0)
      await search(
        base,
        new Set(paths.map((path) => resolve(path))),
        /\b[qr]md\b[^/]*$/i.test(slashed)
      )
  }

  /** `wanted`: the files and folders that a glob matched, where there was one. `namesPandoc`: it spells `qmd` or `Rmd`. */
  async function search(
    base: string,
    wanted: Set<string> | undefined,
    namesPandoc: boolean
  ): Promise<void> {
    found.hasSearched = true
    const onTheWay = new Set<string>()
    for (const path of wanted ?? []) {
      for (let up = dirname(path); !onTheWay.has(up); up = dirname(up)) onTheWay.add(up)
    }
    await walk(base, realpathSync.native(base), gitignoresAbove(base), [], !wanted)

    async function walk(
      folder: string,
      realFolder: string,
      above: IgnoreRules[],
      outer: IgnoreRules[],
      takesAll: boolean
    ): Promise<void> {
      const entries = entriesOf(folder)
      const has = (name: string): boolean => entries.some((entry) => entry.name === name)
      const git = has('.gitignore') ? [...above, ...gitignoreIn(folder)] : above
      // An ignored folder may have a config of its own, which must not even be loaded.
      const isClosed = isIgnored(outer, inside(folder, '\0'), false)
      const config = isClosed ? undefined : await configs.find(folder, has)
      const own = config?.ignore
      const takesPandoc = namesPandoc || (flavor ?? config?.options.flavor) === 'pandoc'
      const isDocument = (name: string): boolean => {
        if (!isPandocName(name)) return isMarkdownName(name)
        hasLeftPandoc ||= !takesPandoc
        return takesPandoc
      }
      const configured = own && !outer.includes(own) ? [...outer, own] : outer

      for (const entry of entries) {
        const path = inside(folder, entry.name)
        const isFolder = entry.isDirectory()
        const isHidden = isFolder && (entry.name.startsWith('.') || entry.name === 'node_modules')
        const isTaken = (takesAll && !isHidden) || Boolean(wanted?.has(path))
        if (isFolder ? !isTaken && !onTheWay.has(path) : !isTaken || !isDocument(entry.name))
          continue
        if (isIgnored(git, path, isFolder)) continue
        if (isIgnored(configured, path, isFolder)) matches++
        else if (isFolder)
          await walk(path, inside(realFolder, entry.name), git, configured, isTaken)
        else if (entry.isFile() || isLinkToFile(path)) {
          const real = entry.isFile() ? inside(realFolder, entry.name) : realpathSync.native(path)
          add({path, base, config: await configs.find(folder, has)}, real)
        }
      }
    }
  }

  function entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, {withFileTypes: true}).sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      found.problems.push({path: folder, reason: `Cannot read this folder: ${causeOf(error)}.`})
      return []
    }
  }

  function isLinkToFile(path: string): boolean {
    try {
      return statSync(path).isFile()
    } catch (error) {
      const reason = `Cannot follow the link ${displayPath(path)}: ${causeOf(error)}.`
      found.problems.push({path, reason})
      return false
    }
  }
}

/** As `join`, which would normalize each of thousands of paths again. */
function inside(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name
}
