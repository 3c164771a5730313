// Links that the resolver can follow, or cannot, and that lead nowhere on the built site.
import {type Disk, isUnder, normalizePath, relativePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {addressOf, ownAddress} from './address-of.ts'
import {readingsOf, spellAddress} from './by-address.ts'
import type {Found} from './by-path.ts'
import {hasFileEnding} from './file-endings.ts'
import {forEngine} from './for-engine.ts'
import {isLeftAlone} from './left-alone.ts'
import {decode, type Link} from './link.ts'
import {isOnSite, type Page} from './page.ts'
import type {Resolved} from './resolver.ts'

export type Dead =
  /** Nothing is at the address. */
  | {cause: 'vacant'}
  /** The file is there, and the site does not serve it. */
  | {cause: 'not served'; path: string}
  /** The site serves the file at the address `right`. */
  | {cause: 'other address'; right: string}

/** Returns undefined if the link works, or if that cannot be told. */
export function deadOnSite(link: Link, target: Resolved, page: Page, disk: Disk): Dead | undefined {
  const own = ownAddress(page, disk)
  // The links of a page that is not built count only where it is included.
  if (!own && isOnSite(page.path, page.site)) return
  if (target.kind === 'unknown') return target.isVacant ? {cause: 'vacant'} : undefined
  if (!own || target.kind === 'missing' || target.kind === 'other-case' || link.syntax === 'ref')
    return
  if (isLeftOut(link, target, page)) return {cause: 'not served', path: target.path}
  if (target.unmodelled || (target.reading && !target.misses && isListed(target, page, disk)))
    return
  if (target.reading && link.syntax === 'route' && target.reading !== 'inexact') return
  const {routes, site} = page
  const isInHtml = link.isAttribute && link.node.type === 'html' && !routes.hasShortcodes
  // Most hooks take only the path of a file. Hugo's looks up any page.
  const hookTakes = routes.slashNamesFile || !routes.needsAddresses || hasFileEnding(link.path)
  const mayBeMended =
    routes.mayHaveLinkHook && hookTakes && (!isInHtml || routes.hookSeesHtml) && !target.misses
  if (target.kind === 'folder') return {cause: 'vacant'}
  const address = addressOf(target.path, page, disk)
  const isUnlisted = !isListed(target, page, disk)
  if (!address || isUnlisted) {
    const isBundled =
      !isPageName(target.path) &&
      (routes.imagesByPath || !(routes.servesOnlyRoot || routes.needsAddresses))
    const mayBeElsewhere = !isOnSite(target.path, site) && routes.pages === 'either'
    return (mayBeMended && routes.servesOnlyRoot) || (isBundled && !isInHtml) || mayBeElsewhere
      ? undefined
      : {cause: 'not served', path: target.path}
  }
  if (mayBeMended || own.unmodelled || address.unmodelled) return
  if (link.syntax === 'url' && !link.isAttribute && isPageName(link.path)) {
    const right = forEngine(link.path, {...link, path: ''}, page, target.path)
    if (right !== link.path) return {cause: 'other address', right}
  }
  // Such as `/docs/a.png`, which counts from the top of the repository as on GitHub.
  const isPathFromTop =
    link.syntax === 'url' &&
    link.path.startsWith('/') &&
    routes.pages !== 'either' &&
    (routes.htmlNeedsAddresses ||
      (site?.root !== disk.root && normalizePath(disk.root + link.path) === target.path))
  const needsAddress = target.misses || isLeftAlone(link, page) || isPathFromTop
  // Hugo's `figure` looks among the page's own files first.
  if (!needsAddress || (link.isAttribute && link.node.type !== 'html')) return
  const right = spellAddress(
    link.path,
    address.path,
    {from: 0, lacksBase: link.syntax === 'route'},
    page,
    disk
  )
  return normalizePath(right) === normalizePath(link.path) && !target.misses
    ? undefined
    : {cause: 'other address', right}
}

/** VitePress copies the files that a page shows, and not those that it only links to. */
const isLeftOut = ({node}: Link, {kind, path}: Found, {routes, site}: Page): boolean =>
  Boolean(routes.pathsAreAddresses) &&
  node.type === 'link' &&
  kind === 'file' &&
  !isPageName(path) &&
  !site?.staticFolders.some((folder) => isUnder(path, folder))

/** A hint: a page that the list does not name at all is not built. */
function isListed({kind, path}: Found, {site, routes: {pageList}}: Page, disk: Disk): boolean {
  if (!pageList || !site || kind !== 'file' || !isPageName(path) || !isOnSite(path, site))
    return true
  const list = `${site.root}/${pageList}`
  const text = disk.stamp(list) && disk.read(list)
  return !text || decode(text).includes(relativePath(site.root, path))
}

/** The addresses inside the site that a link may mean, each with a slash in front and with and without the base. */
export function addressesOf({path}: Link, page: Page, disk: Disk): string[] {
  const base = page.site?.base
  const inner = readingsOf(path, page, disk).map((reading) => `/${reading.inner}`)
  return [path, ...inner, ...(base ? inner.map((one) => `/${base}${one}`) : [])]
}
