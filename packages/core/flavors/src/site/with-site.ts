import {absolutePath, type Dependencies, type FileSystem, folderOf, isUnder} from '@tidymark/files'
import {openDisk, siteAround} from '#sites'
import {withSlugify} from '../adjust-flavor.ts'
import type {Flavor} from '../flavor.ts'
import {flavors} from '../flavors.ts'
import type {FlavorName} from '../names.ts'
import type {Layout} from '../routes.ts'
import type {SiteOptions} from '../site-options.ts'
import type {FoundSite} from './sites.ts'

/** A flavor as a site's config makes it, and where that site has its files. */
export interface OnSite {
  flavor?: Flavor
  layout?: Layout | undefined
  /** The files that tell this. */
  readFrom?: Dependencies
}

/** Where Astro has its pages. */
const astroPages = /\/src\/(content|pages)\//

/**
 * Gives what the site around a page makes of a flavor, as the same objects until that site's config changes. Only with
 * `site` in the options is there a layout, and so are links resolved by address.
 */
export function siteReader(
  name: FlavorName,
  options: SiteOptions,
  files: Pick<FileSystem, 'openDisk'> = {openDisk}
): (path: string, cwd: string) => OnSite {
  const known = new WeakMap<FoundSite, {flavor: Flavor; layouts: Layout[]}>()
  return (path, cwd) => {
    const page = absolutePath(path, cwd)
    // Most documents are only shown by GitHub, and need no look at the disk.
    if (!path || !(options.site || name !== 'gfm' || astroPages.test(page))) return {}
    const readFrom = {
      paths: new Set<string>(),
      folders: new Set<string>(),
      trees: new Set<string>()
    }
    const disk = files.openDisk?.(page, cwd, readFrom)
    const root = options.site && absolutePath(options.site.root ?? '.', cwd)
    const site =
      disk && siteAround(root ?? folderOf(page), name, {root, base: options.site?.base}, disk)
    if (!site) return {readFrom}
    const {roots} = site.layout
    const made = known.get(site) ?? {
      flavor: flavorOf(site, options),
      layouts: roots.map((one) => ({...site.layout, root: one}))
    }
    known.set(site, made)
    const holding = made.layouts.filter((layout) => isUnder(page, layout.root))
    const layout = holding.sort((a, b) => b.root.length - a.root.length)[0] ?? made.layouts[0]
    // GitHub shows the README beside a site that has no flavor of its own.
    const isOutside = name === 'gfm' && holding.length === 0 && site.engine
    return {
      flavor: isOutside ? flavors.gfm : made.flavor,
      layout: root ? layout : undefined,
      readFrom
    }
  }
}

function flavorOf(site: FoundSite, {slugify, slugSeparator}: SiteOptions): Flavor {
  const flavor = flavors[site.flavor]
  // A declared `slugify` says what we could not read.
  const ids = slugify ? {...site.ids, unmodelled: undefined} : site.ids
  const isChanged = Object.values(ids ?? {}).some((value) => value !== undefined)
  return withSlugify(
    {
      ...flavor,
      ...(site.engine && {engine: site.engine, where: `in ${site.engine}`}),
      ...(isChanged && {ids: {...flavor.ids, ...ids}}),
      routes: {...flavor.routes, configFile: site.marker, siteFolder: site.folder, ...site.routes}
    },
    slugify ?? site.slugify,
    slugSeparator ?? site.slugSeparator
  )
}
