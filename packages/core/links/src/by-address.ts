// A relative link that the engine leaves as it is counts from the page's address. For `a.md` that is the folder `a/`.
import {type Disk, isUnder, normalizePath, relativePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {usesDirectoryUrls} from '@tidymark/flavors'
import {routeOfResource} from './bundles.ts'
import {inStyleOf} from './by-path.ts'
import {folderAddress} from './by-route.ts'
import type {Link} from './link.ts'
import type {Page} from './page.ts'
import {routeOf} from './route-of.ts'

/** A link's page and the file that the link leads to, at one time. */
export interface Ends {
  page: Page
  target: string
  disk: Disk
}

/** The path that a link needs after a move. Returns undefined if the link is no such address. */
export function spellByAddress(link: Link, before: Ends, after: Ends): string | undefined {
  if (link.syntax !== 'url' || link.path.startsWith('/')) return
  const address = addressBetween(link, after)
  if (address === undefined || address.includes('{{')) return
  if (!link.path && after.target === after.page.path) return ''
  if (link.path && isLeftAlone(link, before.page)) {
    // The address of a page keeps its style elsewhere. A path that is no right address works by a hook of the site.
    const old = addressBetween(link, before)
    if (isPageName(after.target) || old !== normalizePath(link.path)) return
    if (old === address) return link.path
  }
  return inStyleOf(link.path, address.replace(/\/$/, ''), address.endsWith('/'))
}

function isLeftAlone({isAttribute, path}: Link, {path: page, site, routes}: Page): boolean {
  if (!site || !isUnder(page, site.root)) return false
  return Boolean(
    routes.needsAddresses
      ? isAttribute || !isPageName(path)
      : routes.htmlNeedsAddresses && isAttribute
  )
}

function addressBetween(link: Link, {page, target, disk}: Ends): string | undefined {
  const {site, routes} = page
  if (!site || !isLeftAlone(link, page) || !isUnder(target, site.root) || disk.list(target)) return
  const asFolder = usesDirectoryUrls(site.root, disk)
  const isPage = isPageName(target)
  const route = isPage
    ? routeOf(target, site.root, routes, disk)
    : routeOfResource({...page, path: target}, site.root, disk)
  const ending = isPage && !asFolder ? (/(^|\/)$/.test(route) ? 'index.html' : '.html') : ''
  const address = normalizePath(`/${site.base}/${route}${ending}`)
  return (
    relativePath(folderAddress(page, site, disk, asFolder), address) +
    (isPage && asFolder ? '/' : '')
  )
}
