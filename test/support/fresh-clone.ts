import {cpSync, existsSync} from 'node:fs'
import {join} from 'node:path'
import {project} from './built-command.ts'
import {root} from './folders.ts'
import {commit, sh} from './shell.ts'

/** The working tree as a new repository, with nothing installed or built. */
export function freshClone() {
  const {folder} = project()
  const tracked = sh(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const path of tracked.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, path), join(folder, path))
  }
  sh(folder, 'git', 'init')
  sh(folder, 'git', 'add', '.')
  sh(folder, 'git', ...commit)
  return folder
}
