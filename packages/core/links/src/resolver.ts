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
import {isMounted, startsWithExternalParam} from '@tidymark/flavors'
import {findResource, routeOfResource} from './bundles.ts'
import {type Found, findByPath, inStyleOf, type OtherCase} from './by-path.ts'
import {findByRoute, folderAddress, readingOf, servings, withoutBase} from './by-route.ts'
import type {Link} from './link.ts'
import {languageOf, type Page, pageOf} from './page.ts'
import {pagesUnder} from './pages-under.ts'
import {routeOf} from './route-of.ts'
import {diskInLanguage, inLanguage} from './translations.ts'

/**
 * `missing`: it names a file, and that is not at `path`. `unknown`: it may be a route, or a template fills it in.
 * With `isExternal`, the template is known to give the address of another site.
 */
export type Resolved =
  Found | OtherCase | {kind: 'missing'; path: string} | {kind: 'unknown'; isExternal?: boolean}

type Address = Pick<Link, 'path' | 'syntax' | 'isAttribute'>

/** A path with another ending, such as `config.module`, may be a route. */
const fileEnding =
  /\.(md|markdown|mdx|qmd|rmd|rst|adoc|txt|pdf|png|jpe?g|gif|svg|webp|avif|ico|bmp|mp[34]|webm|mov|zip|t?gz|csv|tsv|xlsx?|docx?|pptx?|jsonl?|ya?ml|toml|xml|ipynb|sh|py|go|rs|java|rb|c|cpp|h|[cm]?[jt]sx?|s?css|tf|sql)$/i

/** A host that lives long sees new pages after this time. */
const indexMilliseconds = 2000

/** Tells where links lead. It keeps an index of each site's pages. */
export class Resolver {
  readonly #indexes = new Map<string, {pages: Map<string, string[]>; until: number}>()

  resolve(link: Address, page: Page, disk: Disk | undefined): Resolved {
    const namesPage = link.syntax === 'ref' || (link.syntax === 'url' && isPageName(link.path))
    const language = namesPage && link.path && languageOf(page.path, page.routes)
    if (!language || !disk) return this.#resolve(link, page, disk)
    const found = this.#resolve(link, page, disk, diskInLanguage(disk, language))
    return found.kind === 'file' ? inLanguage(found, language, disk) : found
  }

  /** A path is looked up in `seen`. */
  #resolve(link: Address, page: Page, disk: Disk | undefined, seen?: Disk): Resolved {
    const {path, syntax} = link
    if (!path) return {kind: 'file', path: page.path, spell: spellerForSelf(link)}
    if (!disk) return amongItself(link, page)
    if (startsWithExternalParam(path, page, disk)) return {kind: 'unknown', isExternal: true}
    if (!page.path || /\{[{%]|\$\{|^[@~$]|^<|\\/.test(path)) return {kind: 'unknown'}
    const isAbsolute = path.startsWith('/')
    const from = (
      baseOf: (page: Page) => string,
      guessesPages = true
    ): Found | OtherCase | undefined => findByPath(path, page, baseOf, seen ?? disk, guessesPages)
    const pageFolder = ({path: file}: Page): string => folderOf(file)
    const siteRoot = (): string => page.site?.root ?? disk.root

    if (syntax === 'src')
      return from(isAbsolute ? () => disk.root : pageFolder, false) ?? {kind: 'unknown'}
    if (syntax === 'liquid') {
      const missing = {kind: 'missing', path: normalizePath(`${siteRoot()}/${path}`)} as const
      return from(siteRoot, false) ?? (page.site ? missing : {kind: 'unknown'})
    }
    const tries: (() => Found | OtherCase | undefined)[] = []
    if (syntax === 'ref' || syntax === 'wiki') {
      if (!isAbsolute) tries.push(() => from(pageFolder))
      tries.push(
        () => from(siteRoot),
        () => this.#byName(path, siteRoot(), disk)
      )
    } else {
      const {site} = page
      const byPath = (): Found | OtherCase | undefined =>
        syntax === 'url' ? from(isAbsolute ? () => disk.root : pageFolder) : undefined
      const isFile = fileEnding.test(path)
      if (site && isFile && link.isAttribute && page.routes.pages === 'folders')
        tries.push(() => findStatic(path, page, site, disk))
      if (isFile && !isAbsolute) tries.push(byPath)
      if (site && page.routes.filesFromRoot && isPageName(path) && !/^\.{0,2}\//.test(path))
        tries.push(() => from(siteRoot, false))
      if (site) {
        tries.push(() =>
          findByRoute(path, page, site, disk, (route) => this.#pageAt(route, page, disk))
        )
        tries.push(() => findStatic(path, page, site, disk))
        if (isFile && page.routes.hasBundles)
          tries.push(() =>
            findResource(path, page, site, disk, (route) => this.#pageAt(route, page, disk))
          )
      }
      if (!isFile || isAbsolute) tries.push(byPath)
      // MkDocs and Hugo serve `a.md` as `a/`, so there an image beside it is `../b.png`.
      if (!site && !isAbsolute && page.routes.pages === 'folders' && !isPageName(path))
        tries.push(() => from(({path: file}) => stemOf(file)))
    }

    // Hugo also looks for a page beside the folder of a bundle.
    if (
      page.routes.slashNamesFile &&
      !isAbsolute &&
      nameOf(stemOf(page.path)) === 'index' &&
      !fileEnding.test(path)
    )
      tries.push(() =>
        from((bundle) =>
          nameOf(stemOf(bundle.path)) === 'index'
            ? folderOf(pageFolder(bundle))
            : pageFolder(bundle)
        )
      )

    let otherCase: OtherCase | undefined
    for (const attempt of tries) {
      const found = attempt()
      if (found?.kind === 'other-case') otherCase ??= found
      else if (found) return found
    }
    const meant = normalizePath(`${folderOf(page.path)}/${path}`)
    const isFile = syntax === 'url' && fileEnding.test(path)
    // Some engines write all routes in lower case.
    if (
      otherCase &&
      syntax === 'url' &&
      (isFile || (otherCase.path === stemOf(otherCase.path) && !disk.list(otherCase.path)))
    )
      return otherCase
    const leavesSite =
      page.routes.leavesSiteByFile && isUnder(page.path, siteRoot()) && !isUnder(meant, siteRoot())
    const isHere = isFile && !isAbsolute && isUnder(meant, disk.root) && !leavesSite
    return isHere && !isMounted(meant, page, disk)
      ? {kind: 'missing', path: meant}
      : {kind: 'unknown'}
  }

  #pageAt(route: string, {site, routes}: Page, disk: Disk): string | undefined {
    const root = site?.root ?? disk.root
    const index = this.#index(`${routes.name} ${root}`, root, disk, (path) =>
      routeOf(path, root, routes, disk)
    )
    // Where a folder has both, the index is the page, and the README is not.
    return index
      .get(route)
      ?.toSorted((a, b) => Number(/readme\.\w+$/i.test(a)) - Number(/readme\.\w+$/i.test(b)))[0]
  }

  /** Hugo and wikis find a page by its name alone, if only one has that name. */
  #byName(path: string, root: string, disk: Disk): Found | undefined {
    const nameOfPage = (file: string): string =>
      nameOf(stemOf(file).replace(/\/_?index$/, '')).toLowerCase()
    const name = (isPageName(path) ? stemOf(path) : path).toLowerCase()
    const [found, second] = this.#index(`names ${root}`, root, disk, nameOfPage).get(name) ?? []
    if (!found || second) return
    return {
      kind: 'file',
      path: found,
      spell: (_, target) =>
        nameOf(isPageName(path) ? target : stemOf(target).replace(/\/_?index$/, ''))
    }
  }

  #index(
    key: string,
    root: string,
    disk: Disk,
    keyOfPage: (path: string) => string
  ): Map<string, string[]> {
    let index = this.#indexes.get(key)
    if (!index || index.until < Date.now()) {
      const pages = new Map<string, string[]>()
      for (const path of pagesUnder(root, disk)) {
        const pageKey = keyOfPage(path)
        pages.set(pageKey, [...(pages.get(pageKey) ?? []), path])
      }
      index = {pages, until: Date.now() + indexMilliseconds}
      this.#indexes.set(key, index)
    }
    // What is not in the index now may be there next time.
    disk.dependOnAll(root)
    return index.pages
  }
}

/** A link with only an id needs a path once its heading is in another page. */
function spellerForSelf({syntax}: Address): Found['spell'] {
  return (from, target) => {
    if (from.path === target) return ''
    const path = relativePath(folderOf(from.path), target)
    return syntax === 'wiki' ? stemOf(path) : path
  }
}

/** A file that the site serves as it is: from its own folder, or from one such as `public`. */
function findStatic(
  typed: string,
  page: Page,
  site: NonNullable<Page['site']>,
  disk: Disk
): Found | OtherCase | undefined {
  const isAbsolute = typed.startsWith('/')
  if (!isAbsolute && !isUnder(page.path, site.root)) return
  const folders = [site.root]
  for (let folder = site.root; isUnder(folder, disk.root); folder = folderOf(folder)) {
    folders.push(...page.routes.staticFolders.map((name) => `${folder}/${name}`))
    if (folder === folderOf(folder)) break
  }
  for (const asFolder of isAbsolute ? [false] : servings(page)) {
    const address = normalizePath(
      isAbsolute ? typed : `${folderAddress(page, site, disk, asFolder)}/${typed}`
    )
    for (const route of withoutBase(address, site, isAbsolute)) {
      const base = route === address.slice(1) && isAbsolute ? '' : site.base
      for (const folder of folders) {
        const found = findByPath(route, page, () => folder, disk, false)
        if (!found || found.kind === 'folder') continue
        if (found.kind === 'other-case') return found
        const spell: Found['spell'] = (from, target, future = disk) => {
          const inner =
            folder === site.root
              ? routeOfResource({...page, path: target}, folder, future)
              : relativePath(folder, target)
          const whole = normalizePath(`/${base}/${inner}`)
          return inStyleOf(
            typed,
            isAbsolute
              ? whole.slice(1)
              : relativePath(folderAddress(from, site, future, asFolder), whole)
          )
        }
        return {...found, spell, reading: readingOf(asFolder)}
      }
    }
  }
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
