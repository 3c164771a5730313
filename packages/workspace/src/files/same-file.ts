// Two spellings can name one file: through a link, or where the file system ignores letter case.
import {realpathSync, statSync} from 'node:fs'
import {dirname} from 'node:path'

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
