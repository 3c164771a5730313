// The address that Docusaurus gives a doc, a post or a page.
import {isUnder} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {indexOrReadme, type Layout} from '../../routes.ts'
import {joined, partsOf} from '../../site/addresses.ts'
import {matterReader} from '../../site/front-matter.ts'
import type {Settings} from '../../site/settings.ts'

/** A folder that a content plugin builds, and the address that it is served under. */
export interface Content {
  kind: 'docs' | 'blog' | 'pages'
  folder: string
  route: string
  unmodelled: string | undefined
}

const inFrontMatter = {modelled: ['slug', 'id', 'parse_number_prefixes']}

/** `01-intro` is `intro`, but `2024-01-notes` and `1.2-notes` stay. */
const withoutNumber = (name: string): string => name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s\d])/, '')

type PathOf = (folders: string[], name: string, matter: Settings) => string

const pathsOf: Record<Content['kind'], PathOf> = {
  docs(folders, name, matter) {
    const clean = matter.flag('parse_number_prefixes') === false ? String : withoutNumber
    const slug = matter.text('slug')
    if (slug?.startsWith('/')) return slug
    const isIndex = indexOrReadme.test(name) || name.toLowerCase() === folders.at(-1)?.toLowerCase()
    return [
      ...folders.map(clean),
      slug ?? (isIndex ? '' : (matter.text('id') ?? clean(name)))
    ].join('/')
  },
  blog(folders, name, matter) {
    const path = [...folders, ...(name === 'index' ? [] : [name])].join('/')
    return (
      matter.text('slug') ?? path.replace(/^(.*?)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?/, '$2/$3/$4/$1')
    )
  },
  pages: (folders, name, matter) =>
    matter.text('slug') ?? [...folders, name === 'index' ? '' : name].join('/')
}

export function addressReader(contents: readonly Content[]): Layout['addressOf'] {
  const matterOf = matterReader(/slug|\bid\b|parse_number/)
  const deepestFirst = contents.toSorted((a, b) => b.folder.length - a.folder.length)
  return (page, disk) => {
    const content = deepestFirst.find(({folder}) => isUnder(page, folder))
    if (!content || (content.kind !== 'pages' && !isPageName(page))) return
    const {folders, name} = partsOf(page, content.folder)
    if ([...folders, name].some((part) => part.startsWith('_'))) return
    const matter = matterOf(page, disk)
    return {
      path: joined(content.route, pathsOf[content.kind](folders, name, matter)),
      unmodelled: matter.unmodelled(inFrontMatter) ?? content.unmodelled
    }
  }
}
