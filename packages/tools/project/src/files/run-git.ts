import type {SpawnSyncReturns} from 'node:child_process'
import {existsSync, realpathSync} from 'node:fs'
import {homedir} from 'node:os'
import {delimiter, dirname, isAbsolute, join} from 'node:path'
import {isInFolder, isSameFile} from './same-file.ts'

/** The top of the work tree that a folder is in. */
export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder))
}

/** Run Git in a folder. It throws if Git cannot be started. */
export function runGit(
  folder: string,
  args: readonly string[],
  env = process.env
): SpawnSyncReturns<Buffer> {
  // Loading this takes longer than checking a small file, and many runs need no Git.
  const {spawnSync} = process.getBuiltinModule('node:child_process')
  // No setting of the repository may start a program.
  const result = spawnSync(findGit(folder), ['-C', folder, '-c', 'core.fsmonitor=', ...args], {
    cwd: dirname(process.execPath),
    env,
    maxBuffer: 1_000_000_000,
    stdio: ['ignore', 'pipe', 'pipe']
  })
  if (result.error) throw result.error
  return result
}

/**
 * A repository may come from a stranger, so a `git` in it is never run. Windows would look for one in the
 * working directory, and `npx` puts `node_modules/.bin` on the path.
 */
function findGit(folder: string): string {
  const top = repositoryOf(folder)
  // A repository of dotfiles, or of a whole container, holds the user's own programs.
  const untrusted = top && dirname(top) !== top && !isSameFile(top, homedir()) ? top : undefined
  const name = process.platform === 'win32' ? 'git.exe' : 'git'
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .map((entry) => join(entry.replace(/^"(.*)"$/, '$1'), name))
    .find(
      (path) =>
        isAbsolute(path) &&
        existsSync(path) &&
        !(
          untrusted &&
          [path, realpathSync.native(path)].some((spelling) => isInFolder(spelling, untrusted))
        )
    )
  if (!found) throw new Error('there is no `git` on the PATH')
  return found
}
