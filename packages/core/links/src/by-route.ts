// Links that name a page by its address on the site.
import {type Disk, folderOf, isUnder, normalizePath, relativePath} from '@tidymark/files'
import {type Found, inStyleOf} from './by-path.ts'
import type {Page} from './page.ts'
import {keyOf, routeOf} from './route-of.ts'

type Site = NonNullable<Page['site']>

/** The page that has a route. */
export type PageAt = (route: string) => string | undefined

/**
 * The address of the folder that a page's relative links count from, with a slash in front. With `asFolder`, the
 * page `a` is served as `a/`.
 */
export function folderAddress(page: Page, site: Site, disk: Disk, asFolder: boolean): string {
  const route = ownRoute(page, site, disk)
  const address = normalizePath(`/${site.base}/${route}`)
  return asFolder || /(^|\/)$/.test(route) ? address : folderOf(address)
}

/** A disk lasts for one look at one document. */
const ownRoutes = new WeakMap<Disk, {page: Page; site: Site; route: string}>()

/** Each link of a page asks for this, and the answer takes a read of the page. */
function ownRoute(page: Page, site: Site, disk: Disk): string {
  const known = ownRoutes.get(disk)
  if (known?.page === page && known.site === site) return known.route
  const route = routeOf(page.path, site.root, page.routes, disk)
  ownRoutes.set(disk, {page, site, route})
  return route
}

/** The ways in which a page may be served: as a file, or as a folder. */
export function servings({routes}: Page): boolean[] {
  return {files: [false], folders: [true], either: [false, true]}[routes.pages]
}

export const readingOf = (asFolder: boolean): Found['reading'] =>
  asFolder ? 'from a folder' : 'from a file'

/** An address without the site's base. Most engines put the base in front of an absolute link by themselves. */
export function withoutBase(address: string, {base}: Site, isAbsolute: boolean): string[] {
  const route = address.slice(1)
  if (!base) return [route]
  const inner = isUnder(route, base) ? [route.slice(base.length + 1)] : []
  return isAbsolute ? [...inner, route] : inner
}

export function findByRoute(
  typed: string,
  page: Page,
  site: Site,
  disk: Disk,
  pageAt: PageAt
): Found | undefined {
  const isAbsolute = typed.startsWith('/')
  if (!isAbsolute && !isUnder(page.path, site.root)) return
  const {routes} = page
  const [ending = ''] = /\.html?$/.exec(typed) ?? []
  const namesFolder = /(^|\/)\.{0,2}$/.test(typed)
  for (const asFolder of isAbsolute ? [false] : servings(page)) {
    const address = normalizePath(
      isAbsolute ? typed : `${folderAddress(page, site, disk, asFolder)}/${typed}`
    )
    for (const route of withoutBase(address, site, isAbsolute)) {
      const key = keyOf(route, routes)
      // Where pages are files, `api/` is not `api.md`.
      const keys =
        namesFolder && key
          ? [`${key}/`, ...(routes.pages === 'files' ? [] : [key])]
          : [key, `${key}/`]
      const path = keys.map(pageAt).find(Boolean)
      if (!path) continue
      const base = route === address.slice(1) && isAbsolute ? '' : site.base
      const spell: Found['spell'] = (from, target, future = disk) => {
        const to = routeOf(target, site.root, routes, future)
        const isFolder = /(^|\/)$/.test(to)
        const whole = normalizePath(`/${base}/${to}${ending && (isFolder ? 'index' : '') + ending}`)
        const inner = isAbsolute
          ? whole.slice(1)
          : relativePath(folderAddress(from, site, future, asFolder), whole)
        const hasSlash = routes.pages === 'files' ? isFolder : typed.endsWith('/')
        return inStyleOf(typed, inner, !ending && hasSlash)
      }
      const isInexact = !namesFolder && !pageAt(key) && (routes.pages === 'files' || ending)
      return {kind: 'file', path, spell, reading: isInexact ? 'inexact' : readingOf(asFolder)}
    }
  }
}
