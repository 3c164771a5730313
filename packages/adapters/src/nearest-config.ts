import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {configNames} from '@tidymark/files/names'

/** The path of the config for a folder. Unlike a `Project`, this loads nothing and need not be awaited. */
export function nearestConfig(folder: string): string | undefined {
  const path = configNames.map((name) => join(folder, name)).find((file) => existsSync(file))
  return path ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)))
}
