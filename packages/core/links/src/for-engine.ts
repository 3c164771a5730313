// A path to a page's file is a link in most engines. mdBook has an exception.
import {nameOf} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {isOnSite, type Page} from './page.ts'

const readme = /(?<=^|\/)readme(?=\.md$)/i

/** Takes a new `path` from a page to `target`, and gives one that the engine can follow. `typed` is the old path. */
export function forEngine(path: string, typed: string, from: Page, target: string): string {
  const {site, routes} = from
  const becomesIndex =
    routes.readmeBecomesIndex &&
    isPageName(path) &&
    [from.path, target].every((page) => isOnSite(page, site)) &&
    nameOf(from.path) !== routes.pageList
  return becomesIndex && !readme.test(typed) ? path.replace(readme, 'index') : path
}
