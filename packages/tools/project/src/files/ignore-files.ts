// Git's ignore files, for where Git is missing or refuses, and for folders outside any repository.
import {readFileSync, statSync} from 'node:fs'
import {homedir} from 'node:os'
import {dirname, join, resolve} from 'node:path'
import {displayPath} from './display-path.ts'
import {type IgnoreRules, ignoreRules, isIgnored} from './ignore-rules.ts'

/** What Git ignores among the entries of one folder. All paths are real ones. */
export interface GitIgnores {
  has(path: string, isFolder: boolean): boolean
  /** The same for a folder in it that is not ignored. */
  enter(folder: string, hasGitignore: boolean): GitIgnores
}

interface IgnoreFile {
  folder: string
  patterns: string[]
  test: IgnoreRules
}

/** The rules from above a folder count up to its repository, or else up to the working directory. */
export function readIgnoreFiles(
  start: string,
  repository: string | undefined,
  cwd: string
): GitIgnores {
  const top = repository ?? cwd
  const folders = [start]
  for (let up = start; up !== top && dirname(up) !== up; up = dirname(up))
    folders.unshift(dirname(up))
  let files = repository ? excludeFiles(repository).flatMap((path) => load(path, top)) : []
  for (const folder of folders[0] === top ? folders : [start]) {
    // A folder that is named on the command line is wanted, even if Git ignores it.
    if (ignoresOf(files).has(folder, true)) files = files.filter(({test}) => !test(folder, true))
    files = entered(files, folder, true)
  }
  return ignoresOf(files)
}

function ignoresOf(files: IgnoreFile[]): GitIgnores {
  const rules = files.map(({test}) => test)
  return {
    has: (path, isFolder) => isIgnored(rules, path, isFolder),
    enter: (folder, hasGitignore) => ignoresOf(entered(files, folder, hasGitignore))
  }
}

function entered(files: IgnoreFile[], folder: string, hasGitignore: boolean): IgnoreFile[] {
  // After a nearer `!build/`, an outer `build/` would still match all that is in the folder.
  const outer = files.map((file) => {
    if (!file.test(folder, true)) return file
    const name = displayPath(folder, file.folder).replace(/[\\*?[\]]/g, '\\$&')
    return ignoreFile(file.folder, [...file.patterns, `!/${name}/`])
  })
  return hasGitignore ? [...outer, ...load(join(folder, '.gitignore'), folder)] : outer
}

function ignoreFile(folder: string, patterns: string[]): IgnoreFile {
  return {folder, patterns, test: ignoreRules(folder, patterns)}
}

function load(path: string, folder: string): IgnoreFile[] {
  const text = textOf(path)
  return text ? [ignoreFile(folder, text.split(/\r?\n/))] : []
}

/** `core.excludesFile` and `info/exclude`, weakest first. */
function excludeFiles(repository: string): string[] {
  const dotGit = join(repository, '.git')
  // In a linked work tree or a submodule, `.git` is a file that names the folder.
  const gitFolder = resolve(repository, /^gitdir: (.*)/.exec(textOf(dotGit))?.[1] ?? dotGit)
  const common = resolve(gitFolder, textOf(join(gitFolder, 'commondir')).trim())
  const user = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git')
  const named = [join(common, 'config'), join(homedir(), '.gitconfig'), join(user, 'config')]
    .map((path) => /^[ \t]*excludesfile[ \t]*=[ \t]*"?([^"\r\n;#]+)/im.exec(textOf(path))?.[1])
    .find(Boolean)
  const global = named?.trim().replace(/^~(?=\/)/, homedir) ?? join(user, 'ignore')
  return [resolve(repository, global), join(common, 'info/exclude')]
}

function textOf(path: string): string {
  try {
    return statSync(path).isFile() ? readFileSync(path, 'utf8').replace(/^\uFEFF/, '') : ''
  } catch {
    // Git too goes on without a file that is missing, or that it cannot read.
    return ''
  }
}
