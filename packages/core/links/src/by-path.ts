// Links that name a file by its path: from the page, from the root, or from a folder of static files.
import {
  byListing,
  type Disk,
  folderOf,
  isUnder,
  nameOf,
  normalizePath,
  relativePath,
  stemOf
} from '@tidymark/files'
import {extensions, isPageName} from '@tidymark/files/names'
import {isIndexPage, type Page} from './page.ts'

export interface Found {
  kind: 'file' | 'folder'
  /** For a folder with a README or an index, that page. */
  path: string
  /** The folder that the link names, if it names one. */
  folder?: string | undefined
  /**
   * How an address on the site was read. It is `as a folder` where that takes a server which serves the page `a` as
   * `a/`, and `inexact` where it takes a redirect. A path has no reading.
   */
  reading?: 'by address' | 'as a folder' | 'inexact' | undefined
  /** The address is near the right one, and a browser does not arrive: it lacks the base, or has `a/` for `a.html`. */
  misses?: boolean | undefined
  /** A setting that we do not model, and that the link depends on. Then its target is a guess. */
  unmodelled?: string | undefined
  /** The path that a link in the same style has from another page, to another file. */
  spell(from: Page, target: string, future?: Disk): string
}

/** A file or folder that exists, but only in another letter case. */
export interface OtherCase {
  kind: 'other-case'
  path: string
}

const fold = (name: string): string => name.normalize().toLowerCase()

/** Of the names that differ only in letter case, the first. */
const namesByFold = byListing(
  (entries) => new Map(Array.from(entries.keys(), (name) => [fold(name), name] as const).reverse())
)

/** What is at a path. Letter case counts, as it does on Linux, from the folder `known` on. */
function entryAt(
  path: string,
  known: string,
  disk: Disk
): {kind: 'file' | 'folder' | 'other-case'; path: string} | undefined {
  if (isUnder(known, path)) return disk.list(path) && {kind: 'folder', path}
  const parent = folderOf(path) === path ? undefined : entryAt(folderOf(path), known, disk)
  const entries = parent && disk.list(parent.path)
  if (!entries) return
  const typed = nameOf(path)
  const name = entries.has(typed) ? typed : namesByFold(entries).get(fold(typed))
  if (name === undefined) return
  const isExact = parent.kind !== 'other-case' && name.normalize() === typed.normalize()
  const kind = entries.get(name) === 'file' ? 'file' : 'folder'
  return {kind: isExact ? kind : 'other-case', path: normalizePath(`${parent.path}/${name}`)}
}

/** A relative path as `typed` would spell it: with its `./`, and with the slash at its end. */
export function inStyleOf(typed: string, path: string, endsInSlash = typed.endsWith('/')): string {
  if (typed.startsWith('/')) return `/${path}${path && endsInSlash ? '/' : ''}`
  const lead = typed.startsWith('./') && !/^\.\.(\/|$)/.test(path) ? './' : ''
  return path ? lead + path + (endsInSlash ? '/' : '') : './'
}

/**
 * `baseOf` gives the folder that the path counts from. With `guessesPages`, `a` and `a.html` may be `a.md`, since site
 * generators and wikis drop or change the extension.
 */
export function findByPath(
  typed: string,
  page: Page,
  baseOf: (page: Page) => string,
  disk: Disk,
  guessesPages: boolean
): Found | OtherCase | undefined {
  const base = baseOf(page)
  const path = normalizePath(`${base}/${typed}`)
  const spellerOf =
    (
      reshape: (target: string) => string,
      endsInSlash?: (target: string) => boolean
    ): Found['spell'] =>
    (from, target) =>
      inStyleOf(typed, relativePath(baseOf(from), reshape(target)), endsInSlash?.(target))
  const pageAt = (stem: string): string | undefined => {
    const names = disk.list(folderOf(stem))
    const ending = [...extensions.usual, ...extensions.pandoc].find(
      (one) => names?.get(`${nameOf(stem)}.${one}`) === 'file'
    )
    return ending && `${stem}.${ending}`
  }
  const indexIn = (folder: string): string | undefined => {
    const pages = [...(disk.list(folder)?.keys() ?? [])].filter((name) =>
      isIndexPage(name, page.routes)
    )
    // GitHub shows the README, and a site its index.
    const isReadme = (name: string): boolean => /^readme\./i.test(name)
    const name = pages.find((one) => isReadme(one) !== Boolean(page.site)) ?? pages[0]
    return name && normalizePath(`${folder}/${name}`)
  }

  const entry = entryAt(path, base, disk)
  if (entry?.kind === 'file') return {kind: 'file', path: entry.path, spell: spellerOf(String)}
  const namesFolder = /(^|\/)\.{0,2}$/.test(typed)
  if (guessesPages && !namesFolder && entryAt(folderOf(path), base, disk)?.kind === 'folder') {
    const [ending = ''] = /\.html?$/.exec(path) ?? []
    const stem = path.slice(0, path.length - ending.length)
    const found = pageAt(stem) ?? (nameOf(stem) === 'index' ? indexIn(folderOf(stem)) : undefined)
    const reshape = (target: string): string =>
      nameOf(stem) === 'index' && isIndexPage(target, page.routes)
        ? `${folderOf(target)}/index${ending}`
        : isPageName(target)
          ? stemOf(target) + ending
          : target
    if (found) return {kind: 'file', path: found, spell: spellerOf(reshape)}
  }
  const isReadme =
    !entry && guessesPages && page.routes.readmeBecomesIndex && nameOf(path) === 'index.md'
  const readme = isReadme && indexIn(folderOf(path))
  if (readme) return {kind: 'file', path: readme, spell: spellerOf(String)}
  const fileAsFolder = !entry && guessesPages && page.routes.slashNamesFile && pageAt(path)
  if (fileAsFolder) {
    const reshape = (target: string): string =>
      isIndexPage(target, page.routes) ? folderOf(target) : stemOf(target)
    return {kind: 'file', path: fileAsFolder, spell: spellerOf(reshape)}
  }
  if (entry?.kind !== 'folder') return entry && {kind: 'other-case', path: entry.path}
  const index = guessesPages ? indexIn(path) : undefined
  const isIndex = (target: string): boolean => isIndexPage(target, page.routes)
  return {
    kind: index ? 'file' : 'folder',
    path: index ?? path,
    folder: path,
    spell: spellerOf(
      (target) => (index && isIndex(target) ? folderOf(target) : target),
      (target) => typed.endsWith('/') && (!index || isIndex(target))
    )
  }
}
