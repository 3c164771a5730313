import type {Dependencies, FileSystem} from '@tidymark/files'
import {isPandocName} from '@tidymark/files/names'
import {
  type Flavor,
  flavors,
  type Layout,
  type SiteOptions,
  siteReader,
  withSlugify,
  withTraits
} from '@tidymark/flavors'
import type {FlavorName} from '@tidymark/flavors/names'
import {type FindRanges, rangeFinder} from '../protect/find-ranges.ts'

/** What we know of the site that a document is built into. */
export interface Site {
  readonly flavor: Flavor
  readonly place: Layout | undefined
  readonly findRanges: FindRanges
  /** The files that tell this. */
  readonly readFrom?: Dependencies | undefined
}

interface Host {
  traits?: Partial<Flavor> | undefined
  files?: FileSystem | undefined
}

/** Gives the site for a document's path. A relative path counts from `cwd`. */
export function siteFinder(options: SiteOptions & Host): (path?: string, cwd?: string) => Site {
  const finders: Partial<Record<FlavorName, (path: string, cwd: string) => Site>> = {}
  return (path = '', cwd = '/') => {
    const name = options.flavor ?? (isPandocName(path) ? 'pandoc' : 'gfm')
    finders[name] ??= finderFor(name, options)
    return finders[name](path, cwd)
  }
}

function finderFor(
  name: FlavorName,
  options: SiteOptions & Host
): (path: string, cwd: string) => Site {
  const {slugify, slugSeparator, protect = [], skipGenerated, traits, files} = options
  const plain: Site = {
    flavor: withTraits(withSlugify(flavors[name], slugify, slugSeparator), traits),
    place: undefined,
    findRanges: rangeFinder(flavors[name], protect, skipGenerated)
  }
  const readSite = siteReader(name, options, files)
  const hosted = new WeakMap<Flavor, Flavor>()
  return (path, cwd) => {
    const {flavor, layout, readFrom} = readSite(path, cwd)
    if (!flavor) return readFrom ? {...plain, readFrom} : plain
    if (!hosted.has(flavor)) hosted.set(flavor, withTraits(flavor, traits))
    return {...plain, flavor: hosted.get(flavor) as Flavor, place: layout, readFrom}
  }
}
