import {isPandocName} from '@tidymark/files/names'
import {option} from '@tidymark/options'
import {type FindRanges, type Pairs, rangeFinder} from '../protect/find-ranges.ts'
import {type Flavor, flavors} from './flavors.ts'
import {slugifyNames} from './heading-ids.ts'
import {type FlavorName, flavorNames} from './names.ts'

const isPair = (pair: unknown): boolean =>
  Array.isArray(pair) &&
  pair.length === 2 &&
  pair.every((text) => typeof text === 'string' && text.trim())

const protect = option.custom<Pairs>(
  'Pairs of texts between which nothing is changed or reported',
  'a list of pairs, such as `[["@@raw", "@@end"]]`',
  (value) => Array.isArray(value) && value.every(isPair),
  {
    type: 'array',
    items: {type: 'array', items: {type: 'string', pattern: '\\S'}, minItems: 2, maxItems: 2}
  }
)

export interface SitePlace {
  /** The folder of the site's pages. */
  root?: string
  /** The path that the site is served under, such as `/v2/`. */
  base?: string
}

export const siteDeclarations = {
  flavor: option.choice(
    'The engine that builds the pages; by default `gfm`, and `pandoc` for .qmd and .Rmd',
    flavorNames,
    undefined
  ),
  site: option.custom<SitePlace>(
    'Where the routes of the site count from: `root` is the folder of its pages, and `base` the path that it is served under',
    'an object with `root`, `base` or both, such as `{"root": "docs"}`',
    (value) =>
      typeof value === 'object' &&
      value !== null &&
      !Array.isArray(value) &&
      Object.entries(value).every(
        ([key, text]) => /^(root|base)$/.test(key) && typeof text === 'string'
      ),
    {
      type: 'object',
      properties: {root: {type: 'string'}, base: {type: 'string'}},
      additionalProperties: false
    }
  ),
  slugify: option.choice(
    'How MkDocs makes the ids of headings, where `mkdocs.yml` gives its `toc` a `slugify`',
    slugifyNames,
    undefined
  ),
  slugSeparator: option.custom<string>(
    'What MkDocs puts between the words of an id, where `mkdocs.yml` gives its `toc` a `separator`',
    'a text of `-`, `_`, `.`, `~`, `+` and `:`, such as `"_"`',
    (value) => typeof value === 'string' && /^[-_.~+:]*$/.test(value),
    {type: 'string', pattern: '^[-_.~+:]*$'}
  ),
  protect,
  skipGenerated: option.boolean(
    'Leave the regions and files that other tools generate alone',
    false
  )
}

export interface SiteOptions {
  /** The engine that builds the pages. By default `gfm`, and `pandoc` for `.qmd` and `.Rmd`. */
  flavor?: FlavorName | undefined
  /** Where the routes of the site count from. */
  site?: SitePlace | undefined
  /** How MkDocs makes the ids of headings, where `mkdocs.yml` gives its `toc` a `slugify`. */
  slugify?: (typeof slugifyNames)[number] | undefined
  /** What MkDocs puts between the words of an id, where `mkdocs.yml` gives its `toc` a `separator`. */
  slugSeparator?: string | undefined
  /** Pairs of texts between which nothing is changed or reported. */
  protect?: Pairs | undefined
  /** Leave the regions and files that other tools generate alone. */
  skipGenerated?: boolean | undefined
}

/** What we know of the site that a document is built into. */
export interface Site {
  readonly flavor: Flavor
  readonly place: SitePlace | undefined
  readonly findRanges: FindRanges
}

/** Gives the site for a document's path. */
export function siteFinder({
  flavor,
  site: place,
  slugify,
  slugSeparator,
  protect = [],
  skipGenerated,
  traits
}: SiteOptions & {traits?: Partial<Flavor> | undefined}): (path?: string) => Site {
  const sites: Partial<Record<FlavorName, Site>> = {}
  return (path = '') => {
    const name = flavor ?? (isPandocName(path) ? 'pandoc' : 'gfm')
    sites[name] ??= {
      flavor: withTraits(withSlugify(flavors[name], slugify, slugSeparator), traits),
      place,
      findRanges: rangeFinder(flavors[name], protect, skipGenerated)
    }
    return sites[name]
  }
}

/** What the flavor and its host would replace in text adds up. */
function withTraits(flavor: Flavor, traits: Partial<Flavor> | undefined): Flavor {
  if (!traits) return flavor
  const patterns = [flavor, traits].flatMap(({replacedText}) => replacedText?.source ?? [])
  return {
    ...flavor,
    ...traits,
    specialCharacters: (flavor.specialCharacters ?? '') + (traits.specialCharacters ?? ''),
    ...(patterns.length > 0 && {replacedText: new RegExp(patterns.join('|'), 'gu')})
  }
}

function withSlugify(flavor: Flavor, name: SiteOptions['slugify'], separator = '-'): Flavor {
  const slug = (name || separator !== '-') && flavor.ids.otherSlugs?.[name ?? 'default']
  return slug ? {...flavor, ids: {...flavor.ids, slug: (text) => slug(text, separator)}} : flavor
}

/** The options of a plugin that are about the site. */
export function siteOptionsOf({
  flavor,
  site,
  slugify,
  slugSeparator,
  protect,
  skipGenerated
}: SiteOptions): SiteOptions {
  return {flavor, site, slugify, slugSeparator, protect, skipGenerated}
}
