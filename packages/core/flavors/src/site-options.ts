import {option} from '@tidymark/options'
import {slugifyNames} from './heading-ids.ts'
import {type FlavorName, flavorNames} from './names.ts'

export type Pairs = readonly (readonly [start: string, end: string])[]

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
