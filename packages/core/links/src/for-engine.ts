// A path to a file is a link in most engines. mdBook and VitePress have exceptions.
import {nameOf} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Address} from './link.ts'
import {isOnSite, type Page} from './page.ts'

const readme = /(?<=^|\/)readme(?=\.md$)/i

/** Takes a new `path` from a page to `target`, and gives one that the engine can follow. */
export function forEngine(
  path: string,
  {path: typed, isAttribute}: Address,
  from: Page,
  target: string
): string {
  const {site, routes} = from
  // Vite takes `<img src="a/b.png">` for a module of the package `a`.
  if (routes.pathsAreAddresses && isAttribute && !isPageName(target) && /^[^./]/.test(path))
    return `./${path}`
  const becomesIndex =
    routes.readmeBecomesIndex &&
    isPageName(path) &&
    [from.path, target].every((page) => isOnSite(page, site)) &&
    nameOf(from.path) !== routes.pageList
  return becomesIndex && !readme.test(typed) ? path.replace(readme, 'index') : path
}
