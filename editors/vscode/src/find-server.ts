import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'

/** The command of the nearest tidymark that is installed in or above one of these folders. */
export function findServer(folders: readonly string[]): string | undefined {
  for (const folder of folders) {
    const path = join(folder, 'node_modules/tidymark/dist/cli.js')
    const found = existsSync(path)
      ? path
      : dirname(folder) === folder
        ? undefined
        : findServer([dirname(folder)])
    if (found) return found
  }
}
