import type {VFile} from 'vfile'
import type {Options} from './config.ts'
import {overrideFinder, withOverrides} from './overrides.ts'

/** Gives a file's options. It gives the same object for the same options. */
export type OptionsOf = (file: VFile) => Options

/** A file's path from the working directory, as patterns match it. */
export function relativePathOf({path = '', cwd}: VFile): string {
  const [slashed = '', folder = ''] = [path, `${cwd}/`].map((name) => name.replace(/[/\\]+/g, '/'))
  return (slashed.startsWith(folder) ? slashed.slice(folder.length) : slashed).replace(/^\.\//, '')
}

/** A preset's options with its `overrides`, which count from the working directory. Returns undefined if it has none. */
export function byOverrides(config: Options): OptionsOf | undefined {
  if (!config.overrides?.length) return
  const find = overrideFinder(config)
  const variants = new Map<string, Options>()
  return (file) => {
    const indexes = find(relativePathOf(file))
    const key = indexes.join()
    if (!variants.has(key)) variants.set(key, withOverrides(config, indexes))
    return variants.get(key) as Options
  }
}

/** The options alone and with each override, so that a wrong one is known before any file is touched. */
export function variantsOf(config: Options): Options[] {
  return [config, ...(config.overrides ?? []).map((_, index) => withOverrides(config, [index]))]
}
