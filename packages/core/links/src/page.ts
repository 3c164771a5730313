import type {Source} from '@tidymark/document'
import {nameOf, normalizePath, stemOf} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Routes} from '@tidymark/flavors'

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

/** The `fr` of `a.fr.md`. */
export const languageOf = (path: string, {languageSuffix}: Routes): string | undefined =>
  languageSuffix ? /[^/]\.([a-z]{2}(?:-[a-z]{2,4})?)$/.exec(stemOf(path))?.[1] : undefined

export const isIndexPage = (path: string, {index}: Routes): boolean =>
  isPageName(path) && (index.test(stemOf(nameOf(path))) || /^readme$/i.test(stemOf(nameOf(path))))
