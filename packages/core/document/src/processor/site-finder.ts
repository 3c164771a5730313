import {isPandocName} from '@tidymark/files/names'
import {
  type Flavor,
  flavors,
  type SiteOptions,
  type SitePlace,
  withSlugify,
  withTraits
} from '@tidymark/flavors'
import type {FlavorName} from '@tidymark/flavors/names'
import {type FindRanges, rangeFinder} from '../protect/find-ranges.ts'

/** What we know of the site that a document is built into. */
export interface Site {
  readonly flavor: Flavor
  readonly place: SitePlace | undefined
  readonly findRanges: FindRanges
}

/** Gives the site for a document's path. */
export function siteFinder({
  flavor,
  site: place,
  slugify,
  slugSeparator,
  protect = [],
  skipGenerated,
  traits
}: SiteOptions & {traits?: Partial<Flavor> | undefined}): (path?: string) => Site {
  const sites: Partial<Record<FlavorName, Site>> = {}
  return (path = '') => {
    const name = flavor ?? (isPandocName(path) ? 'pandoc' : 'gfm')
    sites[name] ??= {
      flavor: withTraits(withSlugify(flavors[name], slugify, slugSeparator), traits),
      place,
      findRanges: rangeFinder(flavors[name], protect, skipGenerated)
    }
    return sites[name]
  }
}
