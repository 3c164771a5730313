// In Hugo, a folder with an `index.md` is one page. Its other files are that page's resources, even those in Markdown.
import {
  byListing,
  type Disk,
  folderOf,
  isUnder,
  nameOf,
  normalizePath,
  relativePath
} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {type Found, inStyleOf} from './by-path.ts'
import {folderAddress, type PageAt, withoutBase} from './by-route.ts'
import type {Page} from './page.ts'
import {routeOf} from './route-of.ts'

const isBundleIndex = (name: string): boolean =>
  isPageName(name) && /^index(\.[a-z]{2}(-[a-z]{2,4})?)?\.\w+$/.test(name)

const bundleIndexIn = byListing(
  (entries) => [...entries.keys()].filter(isBundleIndex).sort((a, b) => a.length - b.length)[0]
)

/** The `index.md` of the bundle that the file at `path` is a resource of. */
export function bundleOf({path, site, routes}: Page, disk: Disk): string | undefined {
  if (!site || !routes.hasBundles) return
  let bundle: string | undefined
  const start = folderOf(isBundleIndex(nameOf(path)) ? folderOf(path) : path)
  // The outermost bundle takes all.
  for (
    let folder = start;
    folder !== site.root && isUnder(folder, site.root);
    folder = folderOf(folder)
  ) {
    const entries = disk.list(folder)
    const index = entries && bundleIndexIn(entries)
    if (index) bundle = `${folder}/${index}`
  }
  return bundle
}

/** The route of a file that is no page. */
export function routeOfResource(file: Page, root: string, disk: Disk): string {
  const bundle = bundleOf(file, disk)
  return bundle
    ? normalizePath(
        `${routeOf(bundle, root, file.routes, disk)}/${relativePath(folderOf(bundle), file.path)}`
      )
    : relativePath(root, file.path)
}

/** A file in a bundle whose address is not that of its folder. */
export function findResource(
  typed: string,
  page: Page,
  site: NonNullable<Page['site']>,
  disk: Disk,
  pageAt: PageAt
): Found | undefined {
  const isAbsolute = typed.startsWith('/')
  const address = normalizePath(
    isAbsolute ? typed : `${folderAddress(page, site, disk, true)}/${typed}`
  )
  for (const route of withoutBase(address, site, isAbsolute)) {
    const path = resourceAt(route, disk, pageAt)
    if (!path) continue
    const base = route === address.slice(1) ? '' : site.base
    const spell: Found['spell'] = (from, target, future = disk) => {
      const whole = normalizePath(
        `/${base}/${routeOfResource({...page, path: target}, site.root, future)}`
      )
      return isAbsolute
        ? whole
        : inStyleOf(typed, relativePath(folderAddress(from, site, future, true), whole))
    }
    return {kind: 'file', path, spell, reading: 'from a folder'}
  }
}

function resourceAt(route: string, disk: Disk, pageAt: PageAt): string | undefined {
  const parts = route.split('/')
  for (let count = parts.length - 1; count > 0; count--) {
    const index = pageAt(`${parts.slice(0, count).join('/').toLowerCase()}/`)
    const path = index && [folderOf(index), ...parts.slice(count)].join('/')
    if (path && disk.list(folderOf(path))?.get(nameOf(path)) === 'file') return path
  }
}
