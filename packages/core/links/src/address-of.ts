// Where a site serves a file, and what a link's address is from there.
import {type Disk, folderOf, isUnder, normalizePath, relativePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Address, Layout} from '@tidymark/flavors'
import {bundleOf} from './bundles.ts'
import {isOnSite, isPageIn, type Page} from './page.ts'

/** The address of any file on the site of `page`. Returns undefined if that site does not serve the file. */
export function addressOf(path: string, page: Page, disk: Disk): Address | undefined {
  const {site, routes} = page
  if (!site) return
  const root = site.roots.find((one) => isUnder(path, one))
  const folder = site.staticFolders.find(
    (one) => isUnder(path, one) && !(root && isUnder(root, one))
  )
  if (folder) return {path: relativePath(folder, path)}
  if (!root) return staticAddress(path, site)
  const bundle = bundleOf({...page, path}, disk)
  const built = !bundle && isPageIn(path, routes) && site.addressOf(path, disk)
  if (built || isPageName(path) || routes.servesOnlyPages) return built || undefined
  const holder = bundle && site.addressOf(bundle, disk)
  if (!holder)
    return site.addressOfFile ? site.addressOfFile(path) : {path: relativePath(root, path)}
  const inner = relativePath(folderOf(bundle), path)
  return {path: `${holder.path.replace(/\.html$/, '/')}${inner}`, unmodelled: holder.unmodelled}
}

/** A static folder may hold the pages too, as Eleventy's project does. */
function staticAddress(path: string, {staticFolders}: Layout): Address | undefined {
  const folder = staticFolders.find((one) => isUnder(path, one))
  return folder && !isPageName(path) ? {path: relativePath(folder, path)} : undefined
}

/** A disk lasts for one look at one document. */
const ownAddresses = new WeakMap<Disk, WeakMap<Page, {address: Address | undefined}>>()

/** Each link of a page asks for this, and the answer takes a read of the page. */
export function ownAddress(page: Page, disk: Disk): Address | undefined {
  const known = ownAddresses.get(disk) ?? new WeakMap()
  ownAddresses.set(disk, known)
  if (!known.has(page))
    known.set(page, {
      address: isOnSite(page.path, page.site) ? addressOf(page.path, page, disk) : undefined
    })
  return known.get(page)?.address
}

/** With the site's base, and a slash in front. */
export const onHost = (path: string, {base}: Layout): string => `/${base}${base && '/'}${path}`

/**
 * The addresses of the folder that a page's relative links count from. Where the server decides whether `a` is served
 * as `a/`, there are two.
 */
export function foldersOfPage(page: Page, disk: Disk): string[] {
  const own = ownAddress(page, disk)
  if (!own || !page.site) return []
  const address = onHost(own.path, page.site)
  const whole = normalizePath(address)
  if (address.endsWith('/')) return [whole]
  return page.routes.pages === 'either' ? [folderOf(whole), whole] : [folderOf(whole)]
}
