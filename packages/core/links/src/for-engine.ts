// A path to a page's file is a link in most engines. These are the exceptions.
import {type Disk, isUnder, nameOf, normalizePath, relativePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {folderAddress} from './by-route.ts'
import type {Page} from './page.ts'
import {routeOf} from './route-of.ts'

const readme = /(?<=^|\/)readme(?=\.md$)/i

/** Takes a new `path` from a page to `target`, and gives one that the engine can follow. `typed` is the old path. */
export function forEngine(
  path: string,
  typed: string,
  from: Page,
  target: string,
  disk: Disk
): string {
  const {site, routes} = from
  if (!site || !isPageName(path) || ![from.path, target].every((page) => isUnder(page, site.root)))
    return path
  if (routes.readmeBecomesIndex && nameOf(from.path) !== routes.pageList && !readme.test(typed))
    return path.replace(readme, 'index')
  // Where the author names a file, the site has a hook for that.
  if (!routes.needsAddresses || isPageName(typed)) return path
  const address = normalizePath(`/${site.base}/${routeOf(target, site.root, routes, disk)}`)
  return `${relativePath(folderAddress(from, site, disk, true), address) || '.'}/`
}
