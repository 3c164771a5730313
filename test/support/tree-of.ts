import {lstatSync, readdirSync, readFileSync, readlinkSync} from 'node:fs'
import {join} from 'node:path'

/** All that a folder holds but `.git`, by path: a file's mode and bytes, a symbolic link's target, or `folder`. */
export function treeOf(folder, prefix = '') {
  const entries = readdirSync(folder).flatMap((name) => {
    if (name === '.git') return []
    const path = join(folder, name)
    const stats = lstatSync(path)
    if (stats.isDirectory())
      return [[prefix + name, 'folder'], ...Object.entries(treeOf(path, `${prefix + name}/`))]
    const content = stats.isSymbolicLink()
      ? `-> ${readlinkSync(path)}`
      : `${(stats.mode & 0o777).toString(8)} ${readFileSync(path, 'latin1')}`
    return [[prefix + name, content]]
  })
  return Object.fromEntries(entries)
}
