// The address that Hugo gives a page.
import {type Disk, folderOf, isUnder, stemOf} from '@tidymark/files'
import type {Layout} from '../../routes.ts'
import {dateIn, filled, joined, partsOf} from '../../site/addresses.ts'
import {matterReader} from '../../site/front-matter.ts'
import {Settings, withLowerCaseKeys} from '../../site/settings.ts'

/** A folder of pages, and the language of all that are in it. */
export interface Mount {
  folder: string
  language?: string | undefined
}

const inConfig = {
  modelled: [
    'permalinks',
    'uglyurls',
    'disablepathtolower',
    'removepathaccents',
    'defaultcontentlanguage',
    'defaultcontentlanguageinsubdir',
    'languages'
  ],
  unmodelled: [
    'outputformats.html.path',
    'outputformats.html.basename',
    'outputformats.html.nougly',
    'outputformats.html.ugly',
    'versions',
    'roles'
  ]
}
const inFrontMatter = {modelled: ['url', 'slug']}

export function languagesOf(config: Settings): {
  names: string[]
  first: string
  inName(path: string): string | undefined
  prefixOf(language: string): string
} {
  const first = config.text('defaultcontentlanguage')?.toLowerCase() ?? 'en'
  const languages = config.entries('languages')
  const names = [...new Set([first, ...languages.map(([name]) => name)])]
  const hasOwnHosts = languages.some(([, own]) => own.text('baseurl'))
  return {
    names,
    first,
    inName(path) {
      const suffix = /[^/]\.([\w-]+)$/.exec(stemOf(path))?.[1]
      // Of a site whose config we have not seen, any two letters may be a language.
      const isLanguage = config.path
        ? names.includes(suffix?.toLowerCase() ?? '')
        : /^[a-z]{2}(-[a-z]{2,4})?$/.test(suffix ?? '')
      return isLanguage ? suffix : undefined
    },
    prefixOf: (language) =>
      hasOwnHosts || (language === first && !config.flag('defaultcontentlanguageinsubdir'))
        ? ''
        : language
  }
}

export function addressReader(config: Settings, mounts: readonly Mount[]): Layout['addressOf'] {
  const languages = languagesOf(config)
  const hasPatterns = [config, ...config.entries('languages').map(([, own]) => own)].some((one) =>
    one.get('permalinks')
  )
  const matterOf = matterReader(
    hasPatterns ? /./ : /url|slug|aliases|cascade|headless|build/i,
    withLowerCaseKeys
  )
  const unmodelledInConfig =
    config.unmodelled(inConfig) ??
    (Array.isArray(config.get('permalinks')) ? 'permalinks' : undefined) ??
    (config.entries('languages').filter(([, own]) => own.text('baseurl')).length > 1
      ? 'languages.baseURL'
      : undefined) ??
    cascaded(config)
  // With this, the name `2020-01-02-a.md` gives a date and a slug.
  const datesInNames = config
    .entries('frontmatter')
    .some(([, {value}]) => String(value).includes(':filename'))
  const clean = (text: string): string => {
    const plain = config.flag('removepathaccents')
      ? text.normalize('NFD').replace(/\p{Mn}/gu, '')
      : text
    const kept = plain
      .replace(/[^\p{L}\p{M}\p{N}\s._+~@#/{}-]/gu, '')
      .trim()
      .replace(/\s*-\s*|\s+/g, '-')
    return config.flag('disablepathtolower') ? kept : kept.toLowerCase()
  }

  return (page, disk) => {
    const mount = mounts
      .filter(({folder}) => isUnder(page, folder))
      .sort((a, b) => b.folder.length - a.folder.length)[0]
    if (!mount) return
    const matter = matterOf(page, disk)
    const render = String(matter.get('build.render') ?? matter.get('_build.render'))
    if (matter.flag('headless') || /^(never|link|false)$/.test(render)) return
    const suffix = languages.inName(page)
    const language = (suffix ?? mount.language ?? languages.first).toLowerCase()
    const prefix = languages.prefixOf(language)
    const {folders, name: whole} = partsOf(page, mount.folder)
    const name = suffix ? stemOf(whole) : whole
    const isList = name === '_index' || (name === 'index' && folders.length === 0)
    const parents = name === 'index' ? folders.slice(0, -1) : folders
    const filename = /^_?index$/.test(name) ? (folders.at(-1) ?? '') : name
    const slug = matter.text('slug')
    const section = parents[0]?.toLowerCase() ?? '/'
    const setting = (key: string): Settings =>
      config.get(`languages.${language}.${key}`) === undefined
        ? config.at(key)
        : config.at(`languages.${language}.${key}`)
    const patternIn = (kind: Settings): string | undefined => kind.text(section)
    const permalinks = setting('permalinks')
    const pattern = isList
      ? patternIn(permalinks.at('section'))
      : (patternIn(permalinks.at('page')) ?? patternIn(permalinks))
    const ugly = setting('uglyurls')
    const isUgly = ugly.value === true || ugly.flag(section)
    const values = (): Record<string, string | undefined> => ({
      ...dateIn(matter.text('date')),
      title: matter.text('title'),
      filename,
      contentbasename: filename,
      slug: slug ?? matter.text('title'),
      slugorfilename: slug ?? filename,
      slugorcontentbasename: slug ?? filename,
      section: parents[0] ?? '',
      sections: sectionsOf(parents, mount.folder, disk).join('/')
    })
    const typed = pattern
      ? filled(pattern, values())
      : [...parents, ...(isList ? [] : [slug || filename])].join('/')
    const stem = joined(prefix, clean(typed), '.')
    const url = matter.text('url')
    const path = url
      ? joined(url.startsWith('/') ? '' : prefix, /\.\w+$/.test(url) ? url : `${url}/`)
      : isUgly && !isList
        ? `${stem}.html`
        : joined(stem, '')
    const unmodelled =
      matter.unmodelled(inFrontMatter) ??
      (url?.includes(':') ? 'url' : undefined) ??
      unmodelledInConfig ??
      (languages.names.includes(language) ? undefined : 'languages') ??
      cascadedAbove(folderOf(page), mount.folder, (index) => matterOf(index, disk), disk) ??
      (path.includes('{{') ? 'permalinks' : undefined) ??
      (datesInNames && !url && !slug && dateIn(filename).year ? 'frontmatter.date' : undefined) ??
      // Versions of Hugo differ: a list is `a.html` or `a/index.html`, and `a & b` is `a-b` or `a--b`.
      (isUgly && isList && folders.length > 0 && !url ? 'uglyURLs' : undefined) ??
      (!url && !pattern && /\s[^\p{L}\p{N}\s._+~@#/-]+\s/u.test(typed)
        ? 'the signs in a name'
        : undefined)
    const aliases = matter
      .texts('aliases')
      .flatMap((alias) =>
        alias.startsWith('/') ? [joined(alias), joined(prefix, alias)] : joined(stem, '..', alias)
      )
    return {path, aliases, language, unmodelled}
  }
}

/** The folders down to the last that has an `_index.md`. One at the top is a section without it. */
function sectionsOf(parents: readonly string[], root: string, disk: Disk): string[] {
  const last = parents.findLastIndex(
    (_, index) => index === 0 || listPageIn([root, ...parents.slice(0, index + 1)].join('/'), disk)
  )
  return parents.slice(0, last + 1)
}

const listPageIn = (folder: string, disk: Disk): string | undefined =>
  disk.list(folder)?.has('_index.md') ? `${folder}/_index.md` : undefined

/** `cascade` can give the pages below it a `url` or a `slug`. */
function cascaded(settings: Settings): string | undefined {
  const sets = (rule: unknown): boolean =>
    Boolean(new Settings(rule).unmodelled({unmodelled: ['url', 'slug']}))
  return settings.list('cascade').some(sets) ? 'cascade' : undefined
}

function cascadedAbove(
  folder: string,
  root: string,
  matterOf: (page: string) => Settings,
  disk: Disk
): string | undefined {
  const page = listPageIn(folder, disk)
  return (
    (page && cascaded(matterOf(page))) ||
    (folder === root ? undefined : cascadedAbove(folderOf(folder), root, matterOf, disk))
  )
}
