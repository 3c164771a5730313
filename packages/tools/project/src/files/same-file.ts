// Two spellings can name one file: through a link, or where the file system ignores letter case.
import {type Dirent, existsSync, readdirSync, realpathSync, statSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, resolve} from 'node:path'

/** The same text for all paths of one file or folder. Returns undefined if there is nothing at the path. */
export function identityOf(path: string): string | undefined {
  try {
    const {dev, ino} = statSync(path, {bigint: true})
    // Some network and virtual drives have no numbers for their files.
    return ino > 0 ? `${dev}:${ino}` : realpathSync.native(path)
  } catch {
    // What cannot be looked at cannot be read or overwritten either, and the attempt will say why.
    return undefined
  }
}

export function isSameFile(left: string, right: string): boolean {
  const identity = identityOf(left)
  return left === right || (identity !== undefined && identity === identityOf(right))
}

/** Whether a path is that folder, or leads through it. */
export function isInFolder(path: string, folder: string): boolean {
  return isSameFile(path, folder) || (dirname(path) !== path && isInFolder(dirname(path), folder))
}

/** The path that a process in `folder` would open. Outside Windows, `link/..` is above the link's target, so `resolve` would name another file. */
export function pathFrom(folder: string, path: string): string {
  if (!path || isAbsolute(path)) return path
  return process.platform === 'win32' ? resolve(folder, path) : `${folder}/${path}`
}

/** An absolute path, spelled as on disk. Where the file system ignores letter case, `Docs` becomes `docs`. */
export function resolvePath(...parts: string[]): string {
  const path = resolve(...parts)
  const name = basename(path)
  if (!name) return path
  const swapped = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase()
  // Where another spelling leads nowhere, this one is the only one.
  if (swapped !== name && existsSync(path) && !existsSync(join(dirname(path), swapped))) return path
  const folder = resolvePath(dirname(path))
  const names = existsSync(path) ? readableEntries(folder).map((entry) => entry.name) : []
  const fold = (text: string): string => text.normalize().toLowerCase()
  return join(
    folder,
    names.includes(name) ? name : (names.find((entry) => fold(entry) === fold(name)) ?? name)
  )
}

export function readableEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, {withFileTypes: true})
  } catch {
    // A folder that cannot be listed can still be passed through.
    return []
  }
}
