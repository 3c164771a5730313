import type {ConfiguredSite, FileSystem} from '@tidymark/files'
import type {Options} from '@tidymark/presets'
import {withOverrides} from '@tidymark/presets/overrides'
import {type Config, configOfFile} from './load-config.ts'

const keyOf = ({flavor, site}: Options): string => `${flavor} ${site?.root}`

/** For the documents of a config: all the sites that it describes. `flavor` is given by a flag. */
export function sitesFinder(
  config: Config,
  flavor: Options['flavor']
): NonNullable<FileSystem['sitesOf']> {
  const {whole = config} = config
  const overridden = (whole.options.overrides ?? []).map((_, index) =>
    withOverrides(whole.options, [index])
  )
  const byKey = new Map([...overridden, whole.options].map((options) => [keyOf(options), options]))
  const sites = Array.from(
    byKey,
    ([key, options]): ConfiguredSite => ({
      options: {...options, ...(flavor && {flavor})},
      has: (path) => keyOf(configOfFile(whole, path).options) === key
    })
  )
  return (used) => {
    // A document's own options do not show the overrides for other files.
    if (whole.path && overridden.length > 0) used.paths.add(whole.path)
    return sites
  }
}
