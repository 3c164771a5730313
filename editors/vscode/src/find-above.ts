import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'

/** The nearest file with this relative path, in or above one of these folders. */
export function findAbove(folders: readonly string[], name: string): string | undefined {
  for (const folder of folders) {
    if (existsSync(join(folder, name))) return join(folder, name)
    const found = dirname(folder) !== folder && findAbove([dirname(folder)], name)
    if (found) return found
  }
}
