// Links that name a page or a file by its address on the site.
import {
  type Disk,
  folderOf,
  isUnder,
  nameOf,
  normalizePath,
  relativePath,
  stemOf
} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Layout, Routes} from '@tidymark/flavors'
import {addressOf, foldersOfPage, onHost, ownAddress} from './address-of.ts'
import {type Found, findByPath, inStyleOf, type OtherCase} from './by-path.ts'
import type {Address} from './link.ts'
import type {Page} from './page.ts'
import {type Entry, keyOf, listPageOf, type SiteIndex} from './site-index.ts'

/** One way to read a link's address. */
interface Reading {
  /** Without the base and the first slash. */
  inner: string
  /** Which of `foldersOfPage` it counts from. */
  from: number
  lacksBase: boolean
}

/** The places inside the site that a link may mean. An absolute link may have the base in front, or not. */
export function readingsOf(typed: string, page: Page, disk: Disk): Reading[] {
  const base = page.site?.base ?? ''
  const isAbsolute = typed.startsWith('/')
  return (isAbsolute ? [''] : foldersOfPage(page, disk)).flatMap((folder, from) => {
    const whole = normalizePath(`${folder}/${typed}`).slice(1)
    if (/^\.\.(\/|$)/.test(whole)) return []
    const inner = base ? isUnder(whole, base) && whole.slice(base.length + 1) : whole
    return [
      ...(inner === false ? [] : [{inner, from, lacksBase: false}]),
      ...(base && isAbsolute ? [{inner: whole, from, lacksBase: true}] : [])
    ]
  })
}

const htmlEnding = /\.html?$/
const namesFolder = (typed: string): boolean => /(^|\/)\.{0,2}$/.test(typed)

export function findByAddress(
  {path: typed, isAttribute}: Address,
  page: Page & {site: Layout},
  disk: Disk,
  index: () => SiteIndex
): Found | OtherCase | undefined {
  const {routes} = page
  const isSource = isPageName(typed)
  for (const reading of readingsOf(typed, page, disk)) {
    const {inner, from, lacksBase} = reading
    const file = isSource ? undefined : findFile(inner, page, disk, index)
    if (file?.kind === 'other-case') return file
    const entry = file ?? findPage(typed, isSource ? stemOf(inner) : inner, routes, index())
    if (!entry) continue
    const isFolder = /(^|\/)$/.test(entry.address)
    const hasOtherForm = isFolder
      ? htmlEnding.test(typed) && !/(^|\/)index\.html?$/.test(typed)
      : namesFolder(typed) || (!file && /(^|\/)index\.html?$/.test(typed))
    // `a` leads to `a/` only if the server redirects it.
    const isInexact =
      hasOtherForm ||
      (isFolder &&
        routes.pages === 'files' &&
        !namesFolder(typed) &&
        stemOf(nameOf(typed)) !== 'index')
    return {
      kind: entry.kind,
      path: entry.path,
      reading:
        isInexact && routes.pages !== 'either'
          ? 'inexact'
          : from === 0
            ? 'by address'
            : 'as a folder',
      misses:
        routes.pages !== 'either' &&
        entry.alias === undefined &&
        (hasOtherForm ||
          (lacksBase && routes.needsBase) ||
          // VitePress's own router follows no redirect.
          (isInexact && routes.pathsAreAddresses) ||
          (!file &&
            !routes.mayHaveLinkHook &&
            /\p{Lu}/u.test(inner) &&
            !/\p{Lu}/u.test(entry.address))),
      unmodelled:
        entry.unmodelled ??
        (typed.startsWith('/') ? undefined : ownAddress(page, disk)?.unmodelled),
      spell: (linking, target, future = disk) => {
        const address = addressOf(
          entry.kind === 'folder' ? listPageOf(target) : target,
          linking.site ? linking : page,
          future
        )
        const path = (entry.alias !== undefined && address?.aliases?.[entry.alias]) || address?.path
        if (path === undefined) return relativePath(folderOf(linking.path), target)
        return spellAddress(
          typed,
          withFormOf({path: typed, isAttribute}, entry.address, path, routes),
          reading,
          linking.site ? linking : page,
          future
        )
      }
    }
  }
}

function findPage(
  typed: string,
  inner: string,
  routes: Routes,
  index: SiteIndex
): Entry | undefined {
  const key = keyOf(inner && namesFolder(typed) ? `${inner}/` : inner, routes)
  const [asFile, asFolder] = [key.replace(/\/$/, ''), key.replace(/[^/]$/, '$&/')]
  // Where all pages are files, `api/` is not `api.md`.
  const keys = key.endsWith('/')
    ? [asFolder, ...(routes.pages === 'files' ? [] : [asFile])]
    : [asFile, asFolder]
  return keys.map((one) => index.get(one)).find(Boolean)
}

/** A file that the site serves as it is: from among its pages, from a folder such as `public`, or from a bundle. */
function findFile(
  inner: string,
  page: Page & {site: Layout},
  disk: Disk,
  index: () => SiteIndex
): Entry | OtherCase | undefined {
  const {site, routes} = page
  const entryOf = (path: string): Entry => ({
    path,
    kind: 'file',
    address: inner,
    unmodelled: undefined
  })
  let otherCase: OtherCase | undefined
  for (const folder of [...(routes.servesOnlyPages ? [] : [site.root]), ...site.staticFolders]) {
    const found = findByPath(inner, page, () => folder, disk, false)
    if (found?.kind === 'other-case' && !disk.list(found.path)) otherCase ??= found
    if (found?.kind !== 'file') continue
    const isElsewhere =
      folder === site.root &&
      addressOf(found.path, page, disk)?.path.toLowerCase() !== inner.toLowerCase()
    if (!isElsewhere) return entryOf(found.path)
  }
  const parts = inner.split('/')
  const mayBeResource = routes.hasBundles && nameOf(inner).includes('.')
  for (let count = mayBeResource ? parts.length - 1 : 0; count > 0; count--) {
    const key = keyOf(parts.slice(0, count).join('/'), routes)
    const holder = index().get(`${key}/`) ?? index().get(key)
    const path =
      holder &&
      /^_?index\./.test(nameOf(holder.path)) &&
      [folderOf(holder.path), ...parts.slice(count)].join('/')
    if (path && disk.list(folderOf(path))?.get(nameOf(path)) === 'file')
      return {...entryOf(path), unmodelled: holder.unmodelled}
  }
  // A static folder may hold whole pages.
  for (const folder of site.staticFolders)
    if (
      disk.list(normalizePath(`${folder}/${inner}`))?.has('index.html') &&
      !isUnder(site.root, folder)
    )
      return {...entryOf(normalizePath(`${folder}/${inner}/index.html`)), address: `${inner}/`}
  return otherCase
}

/** The address `fresh` in the form that `typed` gave the address `old`: with or without an ending or a last slash. */
function withFormOf(
  {path: typed, isAttribute}: Pick<Address, 'path' | 'isAttribute'>,
  old: string,
  fresh: string,
  routes: Routes
): string {
  const [wasFolder, isFolder] = [old, fresh].map((address) => /(^|\/)$/.test(address))
  const [ending = ''] = isPageName(typed)
    ? (/\.\w+$/.exec(typed) ?? [])
    : (htmlEnding.exec(typed) ?? [])
  const namesFiles = routes.pages === 'files' || routes.pages === 'either'
  if (ending && (namesFiles || wasFolder === isFolder))
    return isFolder ? `${fresh}index${ending}` : fresh.replace(htmlEnding, '') + ending
  if (ending) return fresh
  if (routes.pages === 'either') return fresh.replace(/\/?$/, typed.endsWith('/') ? '/' : '')
  if (isFolder) return wasFolder && !namesFolder(typed) && !namesFiles ? fresh.slice(0, -1) : fresh
  // A server that found `a.html` for `a` finds the next one too, and VitePress adds the ending outside HTML.
  return (routes.pathsAreAddresses && !isAttribute) || (!wasFolder && htmlEnding.test(old))
    ? fresh.replace(htmlEnding, '')
    : fresh
}

/** A link from `page` to the address `inner`, absolute or relative as `typed` is. */
export function spellAddress(
  typed: string,
  inner: string,
  {from, lacksBase}: Omit<Reading, 'inner'>,
  page: Page,
  disk: Disk
): string {
  const whole = lacksBase || !page.site ? `/${inner}` : onHost(inner, page.site)
  const folders = foldersOfPage(page, disk)
  const folder = folders[from] ?? folders[0]
  if (typed.startsWith('/') || folder === undefined) return whole.replace(/^\/\/$/, '/')
  const path = relativePath(folder, normalizePath(whole))
  return inStyleOf(typed, path, whole.endsWith('/'))
}
