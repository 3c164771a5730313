import {type Dirent, readdirSync, realpathSync, statSync} from 'node:fs'
import {dirname, sep} from 'node:path'
import {isPageName, isPandocName} from '@tidymark/files/names'
import {causeOf} from '../cause-of.ts'
import {type Config, type Configs, configOfFile} from '../config/load-config.ts'
import {displayPath} from './display-path.ts'
import {type GitIgnores, gitIgnoresIn} from './git-ignores.ts'
import {type IgnoreRules, isIgnored} from './ignore-rules.ts'

export interface Search {
  configs: Configs
  /** The files and folders that a glob matched, where there was one. */
  wanted?: Set<string>
  /** What a `!pattern` matched. */
  excluded: Set<string>
  takesPandoc(config: Config): boolean
  onFile(path: string, real: string, config: Config): void
  /** For what matches and is left out: by the user's own word, or as a Quarto file. */
  onSkip(reason: 'ignored' | 'pandoc'): void
  onDeadLink(path: string): void
  onProblem(path: string, reason: string): void
}

interface Folder {
  path: string
  real: string
  git: GitIgnores | undefined
  /** The `ignore` of the configs above. */
  outer: IgnoreRules[]
  /** Which of its files are wanted: all, those that `include` names, or those that the glob matched. */
  takes: 'all' | IgnoreRules | 'matched'
}

/** Go through the Markdown files in and below a folder, in the order of their names. */
export async function searchFolder(base: string, search: Search): Promise<void> {
  const {configs, wanted, excluded} = search
  const onTheWay = new Set<string>()
  for (const path of wanted ?? []) {
    for (let up = dirname(path); !onTheWay.has(up); up = dirname(up)) onTheWay.add(up)
  }
  const real = realpathSync.native(base)
  await walk({path: base, real, git: undefined, outer: [], takes: wanted ? 'matched' : 'all'})

  async function walk(folder: Folder): Promise<void> {
    const {outer, takes} = folder
    const entries = entriesOf(folder.path)
    const has = (name: string): boolean => entries.some((entry) => entry.name === name)
    const git =
      folder.git && !has('.git')
        ? folder.git.enter(folder.real, has('.gitignore'))
        : gitIgnoresIn(folder.real)
    // An ignored folder may have a config of its own, which must not even be loaded.
    const isClosed = isIgnored(outer, inside(folder.path, '\0'), false)
    const config = isClosed ? undefined : await configs.find(folder.path, has)
    const nearest = config?.ignore
    const configured = nearest && !outer.includes(nearest) ? [...outer, nearest] : outer

    for (const entry of entries) {
      const {name} = entry
      const isFolder = entry.isDirectory()
      if (!isFolder && !isPageName(name)) continue
      const path = inside(folder.path, name)
      const real = inside(folder.real, name)
      const next = wanted?.has(path) ? 'all' : takenOf(path, name, isFolder, takes, config)
      if ((!next && !onTheWay.has(path)) || git.has(real, isFolder)) continue
      if (excluded.has(path) || isIgnored(configured, path, isFolder)) search.onSkip('ignored')
      else if (isFolder) await walk({path, real, git, outer: configured, takes: next ?? 'matched'})
      else
        addFile(
          entry,
          path,
          real,
          configOfFile(config ?? (await configs.find(folder.path, has)), path)
        )
    }
  }

  function addFile(entry: Dirent, path: string, real: string, config: Config): void {
    if (isPandocName(entry.name) && !search.takesPandoc(config)) search.onSkip('pandoc')
    else if (entry.isFile()) search.onFile(path, real, config)
    else if (isLinkToFile(path)) search.onFile(path, realpathSync.native(path), config)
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
      return statSync(path).isFile()
    } catch (error) {
      if (/^(ENOENT|ENOTDIR|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? ''))
        search.onDeadLink(path)
      else search.onProblem(path, `Cannot follow the link ${displayPath(path)}: ${causeOf(error)}.`)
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
