// The address that a site's engine gives each page. A route has no slash in front, and that of a folder's page ends in one.
import {type Disk, normalizePath, relativePath, stemOf} from '@tidymark/files'
import {permalinkOf, type Routes} from '@tidymark/flavors'
import {frontMatterOf} from './front-matter-keys.ts'
import {languageOf} from './page.ts'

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
