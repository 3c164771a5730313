import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {configNames} from '@tidymark/files/names'

/** The path of the config for a folder. Unlike a `Project`, this loads nothing and need not be awaited. */
export function nearestConfig(
  folder: string,
  known = new Map<string, string | undefined>()
): string | undefined {
  if (!known.has(folder)) {
    const own = configNames.map((name) => join(folder, name)).find((file) => existsSync(file))
    const parent = dirname(folder)
    known.set(folder, own ?? (parent === folder ? undefined : nearestConfig(parent, known)))
  }
  return known.get(folder)
}
