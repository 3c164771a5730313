// The address that a site's engine gives each page. A route has no slash in front, and that of a folder's page ends in one.
import {type Disk, folderOf, nameOf, normalizePath, relativePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Routes, Source} from '@tidymark/source'
import {permalinkOf} from './permalinks.ts'

/** A document, as far as its links depend on it. All paths are absolute, with forward slashes. */
export interface Page {
  path: string
  routes: Routes
  site: {root: string; base: string} | undefined
}

export function pageOf(
  {path = '', flavor, site}: Pick<Source, 'path' | 'flavor' | 'site'>,
  cwd = '/'
): Page {
  const absolute = (name: string): string =>
    normalizePath(/^([/\\]|[a-z]:)/i.test(name) ? name : `${cwd}/${name}`)
  return {
    path: path && absolute(path),
    routes: flavor.routes,
    site: site && {
      root: absolute(site.root ?? '.'),
      base: normalizePath(`/${site.base ?? ''}`).slice(1)
    }
  }
}

export const stemOf = (path: string): string => path.replace(/\.[^./]+$/, '')

/** The `fr` of `a.fr.md`. */
export const languageOf = (path: string, {languageSuffix}: Routes): string | undefined =>
  languageSuffix ? /[^/]\.([a-z]{2}(?:-[a-z]{2,4})?)$/.exec(stemOf(path))?.[1] : undefined

/** The route of a page under the site's root. */
export function routeOf(path: string, root: string, routes: Routes, disk: Disk): string {
  const matter = routes.frontMatter ? frontMatterOf(disk.read(path)) : () => undefined
  const parts = stemOf(relativePath(root, path))
    .split('/')
    .map(routes.segment ?? String)
  let name = parts.pop() as string
  const language = languageOf(path, routes)
  if (language) name = stemOf(name)
  const permalink = routes.hasHugoConfig && permalinkOf(parts, name, matter, root, disk)
  const prefix = language && language !== 'en' ? [language] : []
  parts.unshift(...prefix)
  const isIndex = routes.index.test(name) || (routes.folderNameIsIndex && name === parts.at(-1))

  const {whole = [], last = []} = routes.frontMatter ?? {}
  const given = whole.map(matter).find(Boolean)
  const renamed = last.map(matter).find(Boolean)
  const isWhole = given && (given.startsWith('/') || given !== renamed)
  if (isWhole)
    return keyOf(normalizePath(`/${given}`).slice(1) + (/.\/$/.test(given) ? '/' : ''), routes)
  if (permalink)
    return keyOf(
      normalizePath(['', ...prefix, permalink].join('/').replace(/\/+/g, '/')).slice(1) +
        (isIndex ? '/' : ''),
      routes
    )
  // Hugo's `slug` renames a bundle. In Docusaurus, a `slug` makes an index a page like any other, and an `id` does not.
  if (isIndex && renamed && name === 'index' && routes.pages === 'folders')
    parts.splice(-1, 1, renamed)
  const isFolder = isIndex && !(given && routes.pages !== 'folders')
  const route = normalizePath(
    [...parts, isFolder ? '' : (renamed ?? name)].join('/').replace(/^\/+/, '')
  )
  return keyOf(isFolder && route ? `${route}/` : route, routes)
}

/** A route as the index has it: `a.html` is `a`, and `a/index.html` is `a/`. */
export function keyOf(route: string, {ignoresCase}: Routes): string {
  const key = route.replace(/\.html?$/, '').replace(/(^|\/)index$/, '$1')
  return ignoresCase ? key.toLowerCase() : key
}

/** Gives the value of a simple key at the top of the front matter. */
function frontMatterOf(text = ''): (key: string) => string | undefined {
  const [, , matter = ''] = /^\uFEFF?(---|\+\+\+)\r?\n([\s\S]*?)\n\1/.exec(text) ?? []
  return (key) =>
    new RegExp(
      String.raw`^${key}[ \t]*[:=][ \t]*(?:"((?:\\.|[^"\\\r\n])+)"|'((?:''|[^'\r\n])+)'|([^\s"'#{[][^#\r\n]*))`,
      'm'
    )
      .exec(matter)
      ?.slice(1)
      .find(Boolean)
      ?.trim()
}

/** The pages in and below a folder. */
export function pagesUnder(folder: string, disk: Disk, found: string[] = []): string[] {
  for (const [name, kind] of disk.list(folder) ?? []) {
    const isSkipped = name.startsWith('.') || name === 'node_modules'
    if (kind === 'file' && isPageName(name)) found.push(`${folder}/${name}`)
    else if (kind === 'folder' && !isSkipped) pagesUnder(`${folder}/${name}`, disk, found)
  }
  return found
}

export const isIndexPage = (path: string, {index}: Routes): boolean =>
  isPageName(path) && (index.test(stemOf(nameOf(path))) || /^readme$/i.test(stemOf(nameOf(path))))

export const isUnder = (path: string, folder: string): boolean =>
  path === folder ||
  (folderOf(path) !== path && path.startsWith(folder.endsWith('/') ? folder : `${folder}/`))
