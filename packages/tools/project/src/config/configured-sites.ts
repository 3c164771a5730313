import {dirname} from 'node:path'
import type {ConfiguredSite, FileSystem} from '@tidymark/files'
import type {Options} from '@tidymark/presets'
import {overrideFinder, withOverrides} from '@tidymark/presets/overrides'
import {displayPath} from '../files/display-path.ts'
import type {Project} from '../project.ts'
import type {Config} from './load-config.ts'

const keyOf = ({flavor, site}: Options): string => `${flavor} ${site?.root}`

/** For the documents of a config: all the sites that it describes. */
export function sitesFinder(
  project: Project,
  {path, options, overridden = []}: Config
): NonNullable<FileSystem['sitesOf']> {
  const folder = path ? dirname(path) : project.folder
  let sites: ConfiguredSite[] | undefined
  return (used) => {
    // Options that have taken in some overrides do not show the others.
    const isPartial = path && overridden.length > 0
    if (isPartial) used.paths.add(path)
    sites ??= sitesIn(
      isPartial ? project.configs.findNow(folder).options : options,
      folder,
      project.options.flavor
    )
    return sites
  }
}

/** `flavor` is given by a flag. */
function sitesIn(whole: Options, folder: string, flavor: Options['flavor']): ConfiguredSite[] {
  const overridesFor = overrideFinder(whole)
  const overridden = (whole.overrides ?? []).map((_, index) => withOverrides(whole, [index]))
  const byKey = new Map([...overridden, whole].map((options) => [keyOf(options), options]))
  return Array.from(byKey, ([key, options]) => ({
    options: {...options, ...(flavor && {flavor})},
    has: (path) =>
      byKey.size === 1 ||
      keyOf(withOverrides(whole, overridesFor(displayPath(path, folder)))) === key
  }))
}
