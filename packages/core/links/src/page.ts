import type {Source} from '@tidymark/document'
import {absolutePath, isUnder, nameOf, stemOf} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Layout, Routes} from '@tidymark/flavors'

/** A document, as far as its links depend on it. All paths are absolute, with forward slashes. */
export interface Page {
  path: string
  routes: Routes
  site: Layout | undefined
}

export function pageOf(
  {path = '', flavor, site}: Pick<Source, 'path' | 'flavor' | 'site'>,
  cwd = '/'
): Page {
  return {path: path && absolutePath(path, cwd), routes: flavor.routes, site}
}

/** Whether a file is in one of the folders that the site takes its pages from. */
export const isOnSite = (path: string, site: Layout | undefined): boolean =>
  Boolean(site?.roots.some((root) => isUnder(path, root)))

export const isIndexPage = (path: string, {index}: Routes): boolean =>
  isPageName(path) && (index.test(stemOf(nameOf(path))) || /^readme$/i.test(stemOf(nameOf(path))))

/** Whether the engine makes a page of such a file, in Markdown or not. */
export const isPageIn = (path: string, {otherPages}: Routes): boolean =>
  isPageName(path) || Boolean(otherPages?.test(path))
