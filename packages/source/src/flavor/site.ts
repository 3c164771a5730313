import {option} from '@tidymark/options'
import {type FindRanges, type Pairs, rangeFinder} from '../protect/find-ranges.ts'
import {type Flavor, flavors} from './flavors.ts'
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

export const siteDeclarations = {
  flavor: option.choice(
    'The engine that builds the pages; by default `gfm`, and `pandoc` for .qmd and .Rmd',
    flavorNames,
    undefined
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
  /** Pairs of texts between which nothing is changed or reported. */
  protect?: Pairs | undefined
  /** Leave the regions and files that other tools generate alone. */
  skipGenerated?: boolean | undefined
}

/** What we know of the site that a document is built into. */
export interface Site {
  readonly flavor: Flavor
  readonly findRanges: FindRanges
}

/** Quarto and R Markdown. */
export function isPandocName(name: string): boolean {
  return /\.(qmd|rmd)$/i.test(name)
}

/** Gives the site for a document's path. */
export function siteFinder({
  flavor,
  protect = [],
  skipGenerated
}: SiteOptions): (path?: string) => Site {
  const sites: Partial<Record<FlavorName, Site>> = {}
  return (path = '') => {
    const name = flavor ?? (isPandocName(path) ? 'pandoc' : 'gfm')
    sites[name] ??= {
      flavor: flavors[name],
      findRanges: rangeFinder(flavors[name], protect, skipGenerated)
    }
    return sites[name]
  }
}
