// A link that the engine leaves as it is counts from the page's address. For `a.md` that may be the folder `a/`.
import {type Disk, normalizePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {addressOf, ownAddress} from './address-of.ts'
import {spellAddress} from './by-address.ts'
import {hasFileEnding} from './file-endings.ts'
import type {Address} from './link.ts'
import type {Page} from './page.ts'

/** Whether a browser gets the link as it was typed, unless the site has a hook for links. */
export function isLeftAlone({syntax, path, isAttribute, node}: Address, {routes}: Page): boolean {
  if (syntax !== 'url') return false
  if (routes.pathsAreAddresses) return isPageName(path) || !hasFileEnding(path)
  if (routes.htmlNeedsAddresses) return Boolean(isAttribute) || !hasFileEnding(path)
  // A definition may be that of an image.
  const mayBeImage =
    node?.type !== 'link' && !isAttribute && hasFileEnding(path) && !isPageName(path)
  return Boolean(routes.needsAddresses) && !(routes.imagesByPath && mayBeImage)
}

/** A link's page and the file that the link leads to, at one time. */
export interface Ends {
  page: Page
  target: string
  disk: Disk
}

/**
 * The address that a link needs where it had no address before: it led into its own page, or its text comes from
 * outside the site. Returns undefined if the link needs none.
 */
export function newAddress(
  link: Address,
  before: Ends,
  {page, target, disk}: Ends
): string | undefined {
  const wasPath =
    !link.path || !ownAddress(before.page, before.disk) || !isLeftAlone(link, before.page)
  const path = link.path || target
  if (!wasPath || path.startsWith('/') === Boolean(link.path)) return
  if (
    !isLeftAlone({...link, path}, page) ||
    (page.routes.pathsAreAddresses && !link.isAttribute) ||
    !ownAddress(page, disk)
  )
    return
  if (!link.path && target === page.path) return ''
  const address = disk.list(target) ? undefined : addressOf(target, page, disk)
  return (
    address &&
    spellAddress(
      link.path && normalizePath(link.path),
      address.path,
      {from: 0, lacksBase: false},
      page,
      disk
    )
  )
}
