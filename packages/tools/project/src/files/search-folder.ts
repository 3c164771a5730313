import {type Dirent, readdirSync, realpathSync, statSync} from 'node:fs'
import {dirname, sep} from 'node:path'
import {isPageName, isPandocName} from '@tidymark/files/names'
import {isInside} from '@tidymark/files/root'
import {causeOf} from '../cause-of.ts'
import type {Configs, Located} from '../config/configs.ts'
import type {Config} from '../config/load-config.ts'
import {displayPath} from './display-path.ts'
import {type GitIgnores, gitIgnoresIn} from './git-ignores.ts'
import {type IgnoreRules, isIgnored} from './ignore-rules.ts'
import {projectRoot} from './project-root.ts'

/** A symbolic link that leads to no file, or to one outside the project. */
export interface SkippedLink {
  path: string
  cause: 'dead-link' | 'outside-link'
}

export interface Search {
  configs: Configs
  cwd: string
  /** The files and folders that a glob matched, where there was one. */
  wanted?: Set<string>
  /** What a `!pattern` matched. */
  excluded: Set<string>
  takesPandoc(config: Config): boolean
  onFile(path: string, located: Located): void
  /** For what matches and is left out: by the user's own word, or as a Quarto file. */
  onSkip(reason: 'ignored' | 'pandoc'): void
  onSkippedLink(link: SkippedLink): void
  onProblem(path: string, reason: string): void
}

interface Folder {
  path: string
  real: string
  git: GitIgnores | undefined
  /** Which of its files are wanted: all, those that `include` names, or those that the glob matched. */
  takes: 'all' | IgnoreRules | 'matched'
}

/** Go through the Markdown files in and below a folder, in the order of their names. */
export async function searchFolder(base: string, search: Search): Promise<void> {
  const {configs, cwd, wanted, excluded} = search
  const onTheWay = new Set<string>()
  for (const path of wanted ?? []) {
    for (let up = dirname(path); !onTheWay.has(up); up = dirname(up)) onTheWay.add(up)
  }
  if (!(await configs.ignoresIn(base))) return search.onSkip('ignored')
  const real = realpathSync.native(base)
  await walk({path: base, real, git: undefined, takes: wanted ? 'matched' : 'all'})

  async function walk(folder: Folder): Promise<void> {
    const {takes} = folder
    const entries = entriesOf(folder.path)
    const has = (name: string): boolean => entries.some((entry) => entry.name === name)
    const git =
      folder.git && !has('.git')
        ? folder.git.enter(folder.real, has('.gitignore'))
        : gitIgnoresIn(folder.real, cwd)
    const configured = (await configs.ignoresIn(folder.path, has)) ?? []

    for (const entry of entries) {
      const {name} = entry
      const isFolder = entry.isDirectory()
      if (!isFolder && !isPageName(name)) continue
      const path = inside(folder.path, name)
      const real = inside(folder.real, name)
      const isLeftOut = excluded.has(path) || isIgnored(configured, path, isFolder)
      // Under `vendor/*`, the config of `vendor` must not even be loaded.
      const config =
        isFolder && name.startsWith('.') && !isLeftOut ? await configs.find(folder.path) : undefined
      const next = wanted?.has(path) ? 'all' : takenOf(path, name, isFolder, takes, config)
      if ((!next && !onTheWay.has(path)) || git.has(real, isFolder)) continue
      if (isLeftOut) search.onSkip('ignored')
      else if (isFolder) await walk({path, real, git, takes: next ?? 'matched'})
      else if (entry.isFile() || isLinkToFile(path)) {
        const located = await configs.locate(
          path,
          entry.isFile() && path === real ? path : undefined
        )
        if (isPandocName(name) && !located.isIgnored && !search.takesPandoc(located.config))
          search.onSkip('pandoc')
        else search.onFile(path, located)
      }
    }
  }

  function entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, {withFileTypes: true}).sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      search.onProblem(folder, `Cannot read this folder: ${causeOf(error)}.`)
      return []
    }
  }

  function isLinkToFile(path: string): boolean {
    try {
      if (!statSync(path).isFile()) return false
      // A link may come from a stranger's pull request.
      const target = realpathSync.native(path)
      const roots = [real, realpathSync.native(projectRoot(base, cwd))]
      if (roots.some((root) => isInside(target, root))) return true
      search.onSkippedLink({path, cause: 'outside-link'})
      return false
    } catch (error) {
      if (/^(ENOENT|ENOTDIR|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? ''))
        search.onSkippedLink({path, cause: 'dead-link'})
      else
        search.onProblem(
          path,
          `Cannot follow the link ${displayPath(path, cwd)}: ${causeOf(error)}.`
        )
      return false
    }
  }
}

/** Whether an entry is taken and, for a folder, which of its files are. */
function takenOf(
  path: string,
  name: string,
  isFolder: boolean,
  takes: Folder['takes'],
  config: Config | undefined
): Folder['takes'] | undefined {
  if (takes === 'matched' || name === 'node_modules' || name === '.git') return
  const isHidden = isFolder && name.startsWith('.')
  const rules = takes === 'all' && isHidden ? config?.include : takes
  return rules === 'all' || rules?.(path, isFolder) ? rules : undefined
}

/** As `join`, which would normalize each of thousands of paths again. */
function inside(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name
}
