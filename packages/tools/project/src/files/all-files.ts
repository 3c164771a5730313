import {realpathSync} from 'node:fs'
import {join} from 'node:path'
import {type GitIgnores, gitIgnoresIn} from './git-ignores.ts'
import {readableEntries} from './same-file.ts'

/** All the files in and below a folder that Git does not ignore, hidden ones too. No symbolic link is followed, and no unreadable folder reported. */
export function allFiles(top: string, cwd: string, onLink?: (path: string) => void): string[] {
  const files: string[] = []
  const walk = (folder: string, real: string, outer: GitIgnores | undefined): void => {
    const entries = readableEntries(folder)
    const has = (name: string): boolean => entries.some((entry) => entry.name === name)
    const git =
      outer && !has('.git') ? outer.enter(real, has('.gitignore')) : gitIgnoresIn(real, cwd)
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const {name} = entry
      if (
        name === '.git' ||
        name === 'node_modules' ||
        git.has(join(real, name), entry.isDirectory())
      )
        continue
      if (entry.isDirectory()) walk(join(folder, name), join(real, name), git)
      else if (entry.isFile()) files.push(join(folder, name))
      else if (entry.isSymbolicLink()) onLink?.(join(folder, name))
    }
  }
  walk(top, realpathSync.native(top), undefined)
  return files
}
