import type {Flavor} from './flavor.ts'
import {anyAttributes} from './heading-ids.ts'
import type {SiteOptions} from './site-options.ts'

/** What the flavor and its host would replace in text adds up. */
export function withTraits(flavor: Flavor, traits: Partial<Flavor> | undefined): Flavor {
  if (!traits) return flavor
  const patterns = [flavor, traits].flatMap(({replacedText}) => replacedText?.source ?? [])
  return {
    ...flavor,
    ...traits,
    ...(traits.headingAttributes && {ids: {...flavor.ids, attributes: anyAttributes}}),
    ...(patterns.length > 0 && {replacedText: new RegExp(patterns.join('|'), 'gu')})
  }
}

export function withSlugify(flavor: Flavor, name: SiteOptions['slugify'], separator = '-'): Flavor {
  const slug = (name || separator !== '-') && flavor.ids.otherSlugs?.[name ?? 'default']
  return slug ? {...flavor, ids: {...flavor.ids, slug: (text) => slug(text, separator)}} : flavor
}
