// What Git ignores. Git itself knows best: a file that is tracked is never ignored, and the patterns
// come from several places. Where it cannot be asked, ignore-files.ts reads those.
import {dirname} from 'node:path'
import {displayPath} from './display-path.ts'
import {type GitIgnores, readIgnoreFiles} from './ignore-files.ts'
import {repositoryOf, runGit} from './run-git.ts'

export type {GitIgnores}

/** For a search that starts in this folder, or enters a repository there. It is a real path. */
export function gitIgnoresIn(folder: string, cwd: string): GitIgnores {
  const repository = repositoryOf(folder)
  // A folder that is named on the command line is wanted, even if Git ignores it.
  const canAsk =
    repository === folder ||
    (repository && git(repository, folder, 'check-ignore', '--no-index', '-q', '.').status === 1)
  const listing = canAsk
    ? git(repository, folder, 'ls-files', '-z', '-co', '--exclude-standard')
    : undefined
  if (listing?.status !== 0) return readIgnoreFiles(folder, repository, cwd)

  const listed = new Set<string>()
  for (const name of comparable(listing.stdout).split('\0')) {
    // With the folders above it. A repository inside this one is listed as `name/`.
    let listedPath = name
    while (listedPath && !listed.has(listedPath)) {
      listed.add(listedPath)
      listedPath = listedPath.slice(0, Math.max(0, listedPath.lastIndexOf('/')))
    }
  }
  const isListed = (path: string): boolean => listed.has(comparable(displayPath(path, folder)))
  const ignoresWith = (files: GitIgnores | undefined): GitIgnores => ({
    has: (path, isFolder) => !isListed(path) && (!isFolder || !files || files.has(path, true)),
    enter: (inner, hasGitignore) => ignoresWith(files?.enter(inner, hasGitignore))
  })
  // Git only warns of a folder that it cannot open, and lists nothing for it. Then the ignore files decide on folders.
  return ignoresWith(listing.hasWarned ? readIgnoreFiles(folder, repository, cwd) : undefined)
}

/** On macOS and Windows, the index and the disk can spell one name in two ways. */
function comparable(name: string): string {
  return process.platform === 'linux' ? name : name.normalize().toLowerCase()
}

function git(
  repository: string,
  folder: string,
  ...args: string[]
): {status: number | null; stdout: string; hasWarned?: boolean} {
  // A hook has these set for its own repository, and for its own way to read paths.
  const {GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, GIT_COMMON_DIR, GIT_LITERAL_PATHSPECS, ...env} =
    process.env
  try {
    const {status, stdout, stderr} = runGit(folder, args, {
      ...env,
      GIT_CEILING_DIRECTORIES: dirname(repository)
    })
    return {status, stdout: String(stdout), hasWarned: stderr.length > 0}
  } catch {
    // Git is missing, or Node's permission model forbids other programs.
    return {status: null, stdout: ''}
  }
}
