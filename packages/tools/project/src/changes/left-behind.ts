// What a rename or a move cannot follow: navigation in YAML or code, front matter, examples, and full addresses.

import type {Span} from '@tidymark/document'
import {folderOf, isUnder, nameOf, normalizePath, relativePath, stemOf} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'

/** Gives the places in a file that may still refer to what has changed. */
export type Search = (text: string, path: string) => Span[]

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
const anyOf = (texts: readonly string[]): string =>
  [...new Set(texts.flatMap((text) => [text, encodeURI(text)]))].map(escaped).join('|')
const isIndex = (path: string): boolean => /^(_?index|readme)$/i.test(stemOf(nameOf(path)))
const segmentsOf = (address: string): string[] =>
  address
    .toLowerCase()
    .split('/')
    .filter((part) => !/^\.{0,2}$/.test(part))
const navigationFile = /\.([cm]?[jt]sx?|json[c5]?|ya?ml|toml|vue|astro)$/i
const withoutEnding = (name: string): string => name.replace(/\.(html?|mdx?|markdown|[qr]md)$/i, '')

/** `page` is a path, and `route` its address on the site. */
export function searchForIds(
  ids: readonly string[],
  page: string,
  route: string | undefined
): Search {
  const pattern = new RegExp(
    String.raw`#(?:user-content-)?(?:${anyOf(ids.filter(Boolean))})(?![\p{L}\p{N}_-])`,
    'giu'
  )
  const names = new Set(
    [
      stemOf(nameOf(page)),
      isIndex(page) ? nameOf(folderOf(page)) : '',
      segmentsOf(route ?? '').at(-1) ?? ''
    ].flatMap((name) => [name.toLowerCase(), encodeURI(name).toLowerCase()])
  )
  return (text, path) =>
    Array.from(ids.some(Boolean) ? text.matchAll(pattern) : []).flatMap(({0: found, index}) => {
      const before = text.slice(Math.max(0, index - 300), index)
      const [address = ''] = /[^\s"'`(<>[\]=,]*$/.exec(before.slice(before.search(/\S*$/))) ?? []
      const last = withoutEnding(segmentsOf(address.replace(/\?.*/, '')).at(-1) ?? '')
      // `#install {` is a selector, and `#include` a directive. A bare id means another page in another page.
      const isBare =
        !address && (isPageName(path) ? path.endsWith(nameOf(page)) : /["'`]$/.test(before))
      const isOurs =
        address && (names.has(last) || /[${}]$/.test(address) || (!last && isIndex(page)))
      return isBare || isOurs ? {start: index - address.length, end: index + found.length} : []
    })
}

/** For a file or a folder that moves away from `from`. */
export function searchForPath(
  from: string,
  isFolder: boolean,
  root: string,
  route: string | undefined
): Search {
  const whole = relativePath(root, from)
  const spellings = [whole, ...(route ? [route] : [])].map((address) =>
    segmentsOf(isFolder ? address : withoutEnding(address))
  )
  const bareNames = [stemOf(nameOf(from)), route?.replace(/\/$/, '').split('/').at(-1)]
  const pattern = new RegExp(
    String.raw`(?<![\p{L}\p{N}_.-])(?:${anyOf(spellings.flatMap((parts) => parts.slice(-1)))})(?![\p{L}\p{N}_-])`,
    'giu'
  )
  return (text, path) =>
    Array.from(text.matchAll(pattern)).flatMap(({0: name, index}) => {
      const lineBefore = text
        .slice(Math.max(0, index - 300), index)
        .split('\n')
        .at(-1) as string
      const [before = ''] =
        /[\p{L}\p{N}_.~%+@/-]*$/u.exec(lineBefore.slice(lineBefore.search(/\S*$/))) ?? []
      const rest = text.slice(index + name.length, index + name.length + 300)
      const after = (/^[\p{L}\p{N}_.~%+@/-]*/u.exec(rest)?.[0] ?? '').replace(/\.$/, '')
      const parent = segmentsOf(before).at(-1)
      const fits = spellings.some((parts) => {
        const expected = parts.at(-2)
        // The path of a full address starts anywhere, as in `…/blob/main/a.md`.
        return (
          [name.toLowerCase(), decodeURI(name).toLowerCase()].includes(parts.at(-1) ?? '') &&
          (parent === undefined ||
            parent === expected ||
            (expected === undefined && before.startsWith('/')))
        )
      })
      const endsThere = isFolder
        ? /^($|\/)/.test(after)
        : withoutEnding(after).replace(/\/$/, '') === ''
      // A sidebar may name a page by a bare word: `'intro'`.
      const isValue =
        !isPageName(path) &&
        isPageName(from) &&
        !path.endsWith('.txt') &&
        // The word is the name of the folder too, and the folder stays.
        (!isIndex(from) || navigationFile.test(path)) &&
        bareNames.includes(name) &&
        /["'`]$|[-:] $/.test(lineBefore) &&
        /^(["'`]|\r?\n|$)/.test(rest)
      const isPath = before.includes('/') || after !== '' || name.includes('.') || isValue
      // In a page in another folder, `./store` is an import in an example.
      const page = normalizePath(path)
      const leadsElsewhere =
        isPageName(path) &&
        /^(\.\.?\/)+$/.test(before) &&
        [folderOf(page), stemOf(page)].every(
          (base) => normalizePath(`${base}/${before}`) !== folderOf(from)
        )
      // Every folder can have a README. Without its folder, the name means this one only from close by.
      const isNamesake =
        !isFolder &&
        isIndex(from) &&
        isIndex(name) &&
        parent === undefined &&
        folderOf(from) !== root &&
        route !== '' &&
        (isPageName(path)
          ? normalizePath(`${folderOf(page)}/${before}`) !== folderOf(from)
          : !(isUnder(page, folderOf(from)) || folderOf(page) === folderOf(folderOf(from))))
      // `guide.md` is another file than `guide/README.md`, although both have one address.
      const isOtherFile = !isFolder && isIndex(from) && !isIndex(name) && isPageName(name + after)
      const isEndTag = lineBefore.endsWith('</')
      return fits &&
        endsThere &&
        isPath &&
        !leadsElsewhere &&
        !isNamesake &&
        !isOtherFile &&
        !isEndTag
        ? {start: index - before.length, end: index + name.length + after.length}
        : []
    })
}

/** A config names sections by their titles, in `order` and `required`. */
export function searchForTitle(title: string): Search {
  const pattern = new RegExp(String.raw`(?<=["'\`,>]\s*)${escaped(title)}(?=\s*["'\`,>])`, 'gi')
  return (text, path) =>
    title && nameOf(path.replaceAll('\\', '/')).startsWith('tidymark.config.')
      ? Array.from(text.matchAll(pattern), ({0: found, index}) => ({
          start: index,
          end: index + found.length
        }))
      : []
}
