import type {Source} from '@tidymark/document'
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
import type {Layout} from '@tidymark/flavors'
import {ownAddress} from './address-of.ts'
import {findByAddress, readingsOf} from './by-address.ts'
import {findIncluded, findPost} from './by-include.ts'
import {type Found, findByPath, type OtherCase} from './by-path.ts'
import {hasFileEnding} from './file-endings.ts'
import {isLeftAlone} from './left-alone.ts'
import type {Address, Link} from './link.ts'
import {isOnSite, type Page, pageOf} from './page.ts'
import {pagesUnder} from './pages-under.ts'
import {keyOf, SiteIndex} from './site-index.ts'
import {diskInLanguage, inLanguage} from './translations.ts'

/** No file is known to be there. The build may make the address, or a template fills it in. */
export interface Unknown {
  kind: 'unknown'
  /** The template is known to give the address of another site. */
  isExternal?: boolean
  /** Nothing in the project can be there, whatever the settings that we do not model say. */
  isVacant?: boolean
  /** The pages that may be there, and the setting that would tell. */
  possible?: {pages: string[]; unmodelled: string}
}

/** `missing`: it names a file, and that is not at `path`. */
export type Resolved = Found | OtherCase | {kind: 'missing'; path: string} | Unknown

type Attempt = () => Found | OtherCase | undefined

/** A host that lives long sees new pages after this time. */
const indexMilliseconds = 2000

/** Tells where links lead. It keeps an index of each site's pages. */
export class Resolver {
  readonly #sites = new WeakMap<object, {value: SiteIndex; until: number}>()
  readonly #names = new Map<string, {value: Map<string, string[]>; until: number}>()

  resolve(link: Address, page: Page, disk: Disk | undefined): Resolved {
    const namesPage = link.syntax === 'ref' || (link.syntax === 'url' && isPageName(link.path))
    const language = namesPage && link.path && page.routes.languageOf?.(page.path)
    if (!language || !disk) return this.#resolve(link, page, disk)
    const found = this.#resolve(link, page, disk, diskInLanguage(disk, language))
    return found.kind === 'file' ? inLanguage(found, language, disk) : found
  }

  /** A path is looked up in `seen`. */
  #resolve(link: Address, page: Page, disk: Disk | undefined, seen?: Disk): Resolved {
    const {path, syntax} = link
    const {routes} = page
    if (!path) return {kind: 'file', path: page.path, spell: spellerForSelf(link)}
    if (!disk) return amongItself(link, page)
    if (link.include) return findIncluded(path, link.include, page, disk)
    if (syntax === 'post') return findPost(path, page, disk)
    if (routes.startsElsewhere?.(path)) return {kind: 'unknown', isExternal: true}
    if (!page.path || /\{[{%]|\$\{|^[@~$]|^<|\\/.test(path)) return {kind: 'unknown'}
    const isAbsolute = path.startsWith('/')
    const from =
      (baseOf: (page: Page) => string, guessesPages = true): Attempt =>
      () =>
        findByPath(path, page, baseOf, seen ?? disk, guessesPages)
    const pageFolder = ({path: file}: Page): string => folderOf(file)
    const siteRoot = (): string => page.site?.root ?? disk.root
    const byPath = from(isAbsolute ? () => disk.root : pageFolder, syntax !== 'src')

    if (syntax === 'src') return byPath() ?? {kind: 'unknown'}
    if (syntax === 'liquid') {
      const missing = {kind: 'missing', path: normalizePath(`${siteRoot()}/${path}`)} as const
      return from(siteRoot, false)() ?? (page.site ? missing : {kind: 'unknown'})
    }
    const isFile = hasFileEnding(path)
    const {site} = page
    const hasPageHook = routes.mayHaveLinkHook && routes.slashNamesFile
    const byAddress: Attempt = () => atAddress(path)
    const atAddress = (typed: string): ReturnType<Attempt> =>
      site &&
      findByAddress({...link, path: typed}, hasSite(page), disk, () =>
        this.#indexOf(page, site, disk)
      )
    const attempts: (Attempt | false | undefined)[] = []
    if (syntax === 'ref' || syntax === 'wiki')
      attempts.push(!isAbsolute && byPath, from(siteRoot), () =>
        this.#byName(path, siteRoot(), disk)
      )
    else if (syntax === 'route')
      attempts.push(byAddress, site && isPageName(path) && from(siteRoot, false))
    else if (isPageName(path))
      attempts.push(
        routes.pathsAreAddresses && byAddress,
        !isAbsolute && byPath,
        site &&
          (isAbsolute || (routes.filesFromRoot && !/^\.\.?\//.test(path))) &&
          (() => findFromRoot(path, page, site, seen ?? disk)),
        byPath
      )
    else
      attempts.push(
        isFile && !isAbsolute && !isLeftAlone(link, page) && byPath,
        byAddress,
        byPath,
        // A hook of Hugo's looks for a page from the root too.
        hasPageHook && !path.startsWith('.') && from(siteRoot),
        hasPageHook && /^\w/.test(path) && (() => withoutFirstSlash(atAddress(`/${path}`))),
        // MkDocs and Hugo serve `a.md` as `a/`, so there an image beside it is `../b.png`.
        !site && !isAbsolute && routes.pages === 'folders' && from(({path: file}) => stemOf(file))
      )
    // Hugo also looks for a page beside the folder of a bundle.
    if (routes.slashNamesFile && !isAbsolute && nameOf(stemOf(page.path)) === 'index' && !isFile)
      attempts.push(
        from((bundle) =>
          nameOf(stemOf(bundle.path)) === 'index'
            ? folderOf(pageFolder(bundle))
            : pageFolder(bundle)
        )
      )

    let otherCase: OtherCase | undefined
    for (const attempt of attempts) {
      const found = attempt ? attempt() : undefined
      if (found?.kind === 'other-case') otherCase ??= found
      else if (found) return found
    }
    // Some engines write all addresses in lower case.
    if (
      otherCase &&
      syntax === 'url' &&
      (isFile || (otherCase.path === stemOf(otherCase.path) && !disk.list(otherCase.path)))
    )
      return otherCase
    return this.#withoutTarget(link, page, disk)
  }

  #withoutTarget({path, syntax}: Address, page: Page, disk: Disk): Resolved {
    const {site, routes} = page
    const isAbsolute = path.startsWith('/')
    const meant = normalizePath(
      `${isAbsolute ? (site?.root ?? disk.root) : folderOf(page.path)}/${path}`
    )
    const leavesSite =
      routes.leavesSiteByFile && site && isOnSite(page.path, site) && !isOnSite(meant, site)
    const readings = site ? readingsOf(path, page, disk) : []
    const isMounted = [meant, ...readings.map(({inner}) => `${site?.root}/${inner}`)].some(
      (place) => site?.mounted?.some((folder) => isUnder(place, folder) || stemOf(folder) === place)
    )
    if (syntax === 'wiki' || leavesSite || isMounted) return {kind: 'unknown'}
    const isInProject = isUnder(meant, disk.root)
    if (syntax === 'url' && hasFileEnding(path) && !isAbsolute && isInProject)
      return {kind: 'missing', path: meant}
    if (!site || syntax === 'ref' || !isOnSite(page.path, site))
      return {kind: 'unknown', isVacant: isInProject}
    const inside = readings.filter(
      ({lacksBase}) => !(lacksBase && routes.needsBase && syntax === 'url')
    )
    const guess = isAbsolute ? undefined : ownAddress(page, disk)?.unmodelled
    const index = this.#indexOf(page, site, disk)
    const entries = inside.flatMap(({inner}) =>
      index.possibleAt(keyOf(inner, routes), Boolean(guess))
    )
    const unmodelled = guess ?? entries[0]?.unmodelled
    return unmodelled && entries.length > 0
      ? {kind: 'unknown', possible: {pages: entries.map((entry) => entry.path), unmodelled}}
      : {
          kind: 'unknown',
          isVacant:
            inside.length > 0 && !inside.some(({inner}) => index.isGenerated(keyOf(inner, routes)))
        }
  }

  #indexOf(page: Page, site: Layout, disk: Disk): SiteIndex {
    // What is not in the index now may be there next time.
    for (const root of site.roots) disk.dependOnAll(root)
    return lately(this.#sites, site.roots, () => new SiteIndex(hasSite(page), disk))
  }

  /** Hugo and wikis find a page by its name alone, if only one has that name. */
  #byName(path: string, root: string, disk: Disk): Found | undefined {
    const nameOfPage = (file: string): string =>
      nameOf(stemOf(file).replace(/\/_?index$/, '')).toLowerCase()
    const name = (isPageName(path) ? stemOf(path) : path).toLowerCase()
    disk.dependOnAll(root)
    const names = lately(this.#names, root, () => {
      const pages = new Map<string, string[]>()
      for (const page of pagesUnder(root, disk)) {
        const namesakes = pages.get(nameOfPage(page)) ?? []
        pages.set(nameOfPage(page), [page, ...namesakes.slice(0, 1)])
      }
      return pages
    })
    const [found, second] = names.get(name) ?? []
    if (!found || second) return
    return {
      kind: 'file',
      path: found,
      spell: (_, target) =>
        nameOf(isPageName(path) ? target : stemOf(target).replace(/\/_?index$/, ''))
    }
  }
}

const hasSite = (page: Page): Page & {site: Layout} => page as Page & {site: Layout}

type Kept<Value> = {value: Value; until: number}

/** What `make` gave a short while ago, or else what it gives now. */
function lately<Key, Value>(
  known: {get(key: Key): Kept<Value> | undefined; set(key: Key, kept: Kept<Value>): unknown},
  key: Key,
  make: () => Value
): Value {
  const kept = known.get(key)
  if (kept && kept.until >= Date.now()) return kept.value
  const value = make()
  known.set(key, {value, until: Date.now() + indexMilliseconds})
  return value
}

/** A link with only an id needs a path once its heading is in another page. */
function spellerForSelf({syntax}: Address): Found['spell'] {
  return (from, target) => {
    if (from.path === target) return ''
    const path = relativePath(folderOf(from.path), target)
    return syntax === 'wiki' ? stemOf(path) : path
  }
}

function withoutFirstSlash(found: ReturnType<Attempt>): Found | undefined {
  return found?.kind === 'file'
    ? {...found, spell: (...ends) => found.spell(...ends).slice(1)}
    : undefined
}

/** A page's file, counted from the site's root. The site's base may stand in front. */
function findFromRoot(
  typed: string,
  page: Page,
  site: Layout,
  disk: Disk
): Found | OtherCase | undefined {
  const base = site.base && typed.startsWith(`/${site.base}/`) ? `/${site.base}` : ''
  const rootOf = (from: Page): string => from.site?.root ?? site.root
  const found = findByPath(typed.slice(base.length), page, rootOf, disk, false)
  return found?.kind === 'file'
    ? {...found, spell: (...ends) => base + found.spell(...ends)}
    : found
}

/** Without any files, as in a browser, a link by the page's own name is still known to lead into it. */
function amongItself(link: Address, {path, routes}: Page): Resolved {
  const disk: Disk = {
    root: '/',
    list(folder) {
      const [name = '', deeper] = relativePath(folder, path).split('/')
      return isUnder(folderOf(path), folder)
        ? new Map([[name, deeper ? 'folder' : 'file']])
        : undefined
    },
    read: () => undefined,
    stamp: () => undefined,
    dependOnAll() {}
  }
  const isRelative = path && !link.path.startsWith('/')
  const found = isRelative && new Resolver().resolve(link, {path, routes, site: undefined}, disk)
  return found && found.kind === 'file' ? found : {kind: 'unknown'}
}

/** Whether a link leads into its own page. It looks at no other file. */
export function leadsToItself(link: Link, source: Source | undefined): boolean {
  return !link.path || (source !== undefined && amongItself(link, pageOf(source)).kind === 'file')
}
