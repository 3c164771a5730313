import {existsSync, statSync} from 'node:fs'
import {dirname, extname, resolve} from 'node:path'
import {mayBeMarkdown} from '@tidymark/files/names'
import {flavors} from '@tidymark/flavors'
import type {FlavorName} from '@tidymark/flavors/names'
import {Failure} from '@tidymark/report'
import {causeOf} from '../cause-of.ts'
import type {Configs, Located} from '../config/configs.ts'
import {isGlob, matchGlob} from './match-glob.ts'
import {resolvePath} from './same-file.ts'
import {type SkippedLink, searchFolder} from './search-folder.ts'

export interface Target extends Pick<Located, 'real' | 'config'> {
  /** As it was named or found. */
  path: string
  /** The folder that was searched. `--out-dir` mirrors the paths below it. */
  base: string
  /** It can only be read once, as `<(git show …)`. */
  isPipe?: boolean
}

export interface Found {
  targets: Target[]
  /** Files that were named but that the config's `ignore` or a `!pattern` leaves out. */
  ignored: Target[]
  /** Paths that could not be searched, and why. */
  problems: {path: string; reason: string}[]
  /** Links in a searched folder that are not followed. */
  skippedLinks: SkippedLink[]
  /** Whether a folder or a glob was given. */
  hasSearched: boolean
}

/** Neither the path nor the file that it names has the extension of another language. */
export const mayBeRewritten = ({path, real}: Pick<Target, 'path' | 'real'>): boolean =>
  [path, real].every((name) => !extname(name) || mayBeMarkdown(name))

export async function findFiles(
  patterns: readonly string[],
  flavor: FlavorName | undefined,
  {configs, folder, cwd}: {configs: Configs; folder: string; cwd: string}
): Promise<Found> {
  const found: Found = {
    targets: [],
    ignored: [],
    problems: [],
    skippedLinks: [],
    hasSearched: false
  }
  /** Two links to one file must not write it twice. */
  const seen = new Map<string, Target>()
  const {wanted, excluded} = splitPatterns(patterns, folder)
  let matches = 0
  let hasLeftPandoc = false

  for (const pattern of wanted) {
    const path = resolvePath(folder, pattern)
    const before = matches
    hasLeftPandoc = false
    try {
      const stats = statSync(path, {throwIfNoEntry: false})
      if (stats && !stats.isDirectory()) {
        const isPipe = !stats.isFile()
        const {isIgnored, ...located} = await configs.locate(path, isPipe ? path : undefined)
        add({path, base: dirname(path), isPipe, ...located}, isIgnored)
      } else if (stats) await search(path)
      else if (isGlob(pattern)) {
        const {base, paths, unreadable} = matchGlob(pattern, folder, {takesLinks: true})
        // The search reports a folder that it cannot read, unless that is ignored.
        const matched = new Set([...paths, ...unreadable])
        if (matched.size > 0) await search(base, matched, /\b[qr]md\b[^/\\]*$/i.test(pattern))
      } else throw new Error('no such file or folder')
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

  function isExcluded(path: string): boolean {
    return excluded.has(path) || (dirname(path) !== path && isExcluded(dirname(path)))
  }

  function add(target: Target, isIgnored: boolean): void {
    matches++
    const {path, real} = target
    const known = seen.get(real)
    if (isIgnored || (excluded.size > 0 && (isExcluded(path) || isExcluded(real))))
      found.ignored.push(target)
    else if (!known || (path === real && known.path !== real)) {
      // A report names the file itself, where that is found too.
      if (known) found.targets = found.targets.filter((listed) => listed !== known)
      found.targets.push(target)
      seen.set(real, target)
    }
  }

  /** `namesPandoc`: the glob spells `qmd` or `Rmd`. */
  async function search(base: string, paths?: Set<string>, namesPandoc = false): Promise<void> {
    found.hasSearched = true
    if (isExcluded(base)) return void matches++
    await searchFolder(base, {
      configs,
      cwd,
      ...(paths && {wanted: paths}),
      excluded,
      takesPandoc: ({options}) =>
        namesPandoc || flavors[flavor ?? options.flavor ?? 'gfm'].takesPandocNames === true,
      onFile: (path, {real, config, isIgnored}) => add({path, real, base, config}, isIgnored),
      onSkip(reason) {
        if (reason === 'pandoc') hasLeftPandoc = true
        else matches++
      },
      onSkippedLink(link) {
        matches++
        found.skippedLinks.push(link)
      },
      onProblem: (path, reason) => found.problems.push({path, reason})
    })
  }
}

/** `!pattern` excludes, wherever it stands. `!(a|b)` is a glob, and a file may be named `!a.md`. */
function splitPatterns(
  patterns: readonly string[],
  folder: string
): {wanted: string[]; excluded: Set<string>} {
  const excludes = (pattern: string): boolean =>
    /^!(?!\()/.test(pattern) && !existsSync(resolve(folder, pattern))
  const wanted = patterns.filter((pattern) => !excludes(pattern))
  if (wanted.length === 0)
    throw new Failure(`\`${patterns[0]}\` only leaves files out. Name a folder too, such as \`.\`.`)
  const paths = patterns.filter(excludes).flatMap((pattern) => {
    const name = pattern.slice(1)
    const path = resolvePath(folder, name)
    return isGlob(name) && !existsSync(path)
      ? matchGlob(name, folder, {takesHidden: true, takesLinks: true}).paths
      : path
  })
  return {wanted, excluded: new Set(paths)}
}
