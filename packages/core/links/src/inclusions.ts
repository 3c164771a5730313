// Which pages show which files. A link in an included file counts from those pages.
import {type Site, type Source, siteFinder} from '@tidymark/document'
import {
  absolutePath,
  type Disk,
  folderOf,
  isUnder,
  nameOf,
  relativePath,
  stemOf
} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import {isMdxName, isPageName} from '@tidymark/files/names'
import type {Flavor, SiteOptions} from '@tidymark/flavors'
import {findIncluded} from './by-include.ts'
import {includeSyntaxes, includesIn, type TypedInclude} from './find-includes.ts'
import type {Link} from './link.ts'
import {isOnSite, type Page, pageOf} from './page.ts'
import {pagesUnder} from './pages-under.ts'

/** A page that shows a file's text: the file itself, or a page that includes it. */
export interface View {
  page: Page
  flavor: Flavor
  /** Where the page includes the file, or another file that does. */
  include?: Pick<TypedInclude, 'start' | 'brings' | 'isWhole'>
}

export interface Inclusions {
  /** The pages that include a file, at any depth. A file that is only a part of other pages is none of them. */
  viewsOf(path: string): readonly View[]
  /** The files whose text a page shows, each with the offset of its include. */
  partsOf(page: string): readonly {path: string; start: number}[]
}

/** A host that lives long sees new includes after this time. */
const indexMilliseconds = 2000

type SiteOf = (path: string) => Pick<Site, 'flavor' | 'place' | 'readFrom'>

const finders = new WeakMap<object, ReturnType<typeof siteFinder>>()

/** Each site that the document's config describes, with a path in it. A host without configs has only the document's. */
function sitesAround(
  source: Pick<Source, 'flavor' | 'site' | 'run'>,
  cwd: string,
  disk: Disk
): {siteOf: SiteOf; start: string; has?(path: string): boolean}[] {
  const access = accessOf(source.run)
  const {find, openDisk, sitesOf} = access
  if (!sitesOf)
    return [{siteOf: () => ({flavor: source.flavor, place: source.site}), start: disk.root}]
  return sitesOf(access).map(({options, has}) => {
    const finder = finders.get(options) ?? siteFinder({...options, files: {find, openDisk}})
    finders.set(options, finder)
    const start = absolutePath((options as SiteOptions).site?.root ?? disk.root, cwd)
    return {siteOf: (path) => finder(path, cwd), start, has}
  })
}

/** Reads each site once, for all the documents that ask. */
export class InclusionFinder {
  readonly #known = new WeakMap<Flavor, Map<string, SiteIndex & {until: number}>>()

  /** Those of all the sites in a document's config. It notes on `disk` what they depend on. */
  around(source: Pick<Source, 'flavor' | 'site' | 'run'>, cwd: string, disk: Disk): Inclusions {
    const indexes = sitesAround(source, cwd, disk).flatMap(({siteOf, start, has}) => {
      const {flavor, place, readFrom} = siteOf(`${start}/index.md`)
      // Without a site, a search of all the project for imports would be too dear.
      if (!flavor.includes && !place) return []
      const roots = place?.roots ?? [start]
      const byRoots = this.#known.get(flavor) ?? new Map<string, SiteIndex & {until: number}>()
      let index = byRoots.get(String(roots))
      if (!index || index.until < Date.now()) {
        const pages = [...new Set(roots.flatMap((root) => pagesUnder(root, disk)))].filter(
          (path) => (flavor.includes || isMdxName(path)) && (has?.(path) ?? true)
        )
        const pageAt = (path: string): Page => pageOf({path, flavor, site: siteOf(path).place})
        index = {
          ...indexOf(roots, pages, pageAt, flavor, disk),
          until: Date.now() + indexMilliseconds
        }
        this.#known.set(flavor, byRoots.set(String(roots), index))
      }
      // Any page may get an include.
      for (const folder of [...roots, ...index.otherFolders]) disk.dependOnAll(folder)
      for (const path of [...index.otherFiles, ...(readFrom?.paths ?? [])]) disk.stamp(path)
      return index
    })
    return {
      viewsOf: (path) => indexes.flatMap(({views}) => views.get(path) ?? []),
      partsOf: (page) => indexes.flatMap(({parts}) => parts.get(page) ?? [])
    }
  }
}

interface SiteIndex {
  views: Map<string, View[]>
  parts: Map<string, {path: string; start: number}[]>
  /** So may the included files: the pages in these folders outside the root, and the files that are no pages. */
  otherFolders: Set<string>
  otherFiles: string[]
}

function indexOf(
  roots: readonly string[],
  paths: readonly string[],
  pageAt: (path: string) => Page,
  flavor: Flavor,
  disk: Disk
): SiteIndex {
  const typed = new Map<string, TypedInclude[]>()
  const typedIn = (path: string): TypedInclude[] => {
    if (!typed.has(path)) {
      const text = (disk.read(path) ?? '').replace(/^\uFEFF/, '')
      const all = includesIn(text, includeSyntaxes(flavor, isMdxName(path)))
      typed.set(
        path,
        all.filter(({brings}) => brings !== 'code')
      )
    }
    return typed.get(path) as TypedInclude[]
  }

  const views: SiteIndex['views'] = new Map()
  const parts: SiteIndex['parts'] = new Map()
  const {appended = []} = flavor.routes
  for (const top of paths.filter((path) => appended.length + typedIn(path).length > 0)) {
    const page = pageAt(top)
    const shown: {path: string; start: number}[] = []
    const visit = (file: string, outer: View['include'], seen: Set<string>): void => {
      for (const inner of typedIn(file)) {
        const from = inner.syntax.countsFrom === 'file' ? {...page, path: file} : page
        const found = findIncluded(inner.path, inner, from, disk)
        const visited = outer ? seen : new Set(seen)
        if (found.kind !== 'file' || visited.has(found.path)) continue
        if (inner.brings === 'module' && !isPageName(found.path)) continue
        const include = {
          start: outer?.start ?? inner.start,
          brings: inner.brings,
          isWhole: inner.isWhole && (outer?.isWhole ?? true)
        }
        if (!views.has(found.path)) views.set(found.path, [])
        views.get(found.path)?.push({page, flavor, include})
        shown.push({path: found.path, start: include.start})
        visit(found.path, include, visited.add(found.path))
      }
    }
    visit(top, undefined, new Set([top]))
    for (const path of appended.filter((one) => one !== top)) {
      const include = {start: Number.POSITIVE_INFINITY, brings: 'text', isWhole: true} as const
      if (!views.has(path)) views.set(path, [])
      views.get(path)?.push({page, flavor, include})
      shown.push({path, start: include.start})
    }
    parts.set(top, shown)
  }
  const onlyParts = new Set(
    [...views].flatMap(([path, all]) =>
      all.some((view) => view.include?.isWhole || !standsAlone(path, view, disk)) ? path : []
    )
  )
  for (const [path, all] of views)
    views.set(
      path,
      all.filter(({page}) => !onlyParts.has(page.path))
    )
  const included = [...views.keys()]
  const outside = included.filter(
    (path) => isPageName(path) && !roots.some((root) => isUnder(path, root))
  )
  const otherFiles = included.filter((path) => !isPageName(path))
  return {views, parts, otherFolders: new Set(outside.map(folderOf)), otherFiles}
}

/** The page that a link of the file at `path` counts from, in one view of the file. */
export function baseOf(link: Link, path: string, {page, include}: View): Page {
  const countsFromFile =
    link.syntax === 'src' ||
    link.syntax === 'wiki' ||
    (link.include
      ? link.include.syntax.countsFrom === 'file'
      : include?.brings === 'module' && /\.(?!html?$)\w+$/.test(link.path))
  return include && countsFromFile ? {...page, path} : page
}

/** Whether an included file is also read by itself: as a page of the site, or as a `README.md` is. */
export function standsAlone(path: string, {page: {site, routes}}: View, disk: Disk): boolean {
  if (!site || !isOnSite(path, site)) return /^[A-Z_]+$/.test(stemOf(nameOf(path)))
  const inner = relativePath(site.root, path)
  const list = routes.pageList && `${site.root}/${routes.pageList}`
  if (list) return Boolean(disk.stamp(list) && disk.read(list)?.includes(inner))
  return !/(^|\/)_/.test(inner)
}
