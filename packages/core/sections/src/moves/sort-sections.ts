import {type Given, normalizeName, option, suggesterOf} from '@tidymark/options'
import {namesAmong} from '../model/names.ts'
import type {Section} from '../model/sections.ts'
import {sorts, titleComparer, titleDeclarations} from './compare-titles.ts'

/** What `compare` gets. */
export interface SectionName {
  title: string
  slug: string
  level: number
}

export const orderDeclarations = {
  order: option.naming(
    'sections',
    option.list('Headings in the order that they should have; `*` stands for the rest')
  ),
  sort: option.choice('How to sort the sections that `order` does not name', sorts, undefined),
  ...titleDeclarations,
  deep: option.boolean('Do the same on all levels', false),
  compare: option.callback<(a: SectionName, b: SectionName) => number>('Sort by this function')
}

export type Order = Given<typeof orderDeclarations>

/** The sections as `order` would have them. */
export function inOrder(
  sections: readonly Section[],
  {order = [], sort, compare, locale, skipEmoji}: Order
): Section[] {
  const names = order.map(normalizeName)
  const ranks = new Map(names.map((name, index) => [name, index] as const).reverse())
  const rest = ranks.get('*') ?? names.length
  const namesOf = names.length === 0 ? () => [] : namesAmong(sections)
  const rankOf = (section: Section): number =>
    namesOf(section)
      .map((name) => ranks.get(name))
      .find((rank) => rank !== undefined) ?? rest
  const placeRanks = sections.map(rankOf)
  const named =
    compare &&
    sections.map(({title, slugs, depth}) => ({
      title,
      slug: slugs[0] ?? '',
      level: depth
    }))
  const compareRest = named
    ? (a: number, b: number) => compare(named[a] as SectionName, named[b] as SectionName)
    : sort &&
      titleComparer(
        sections.map(({title}) => title),
        {sort, locale, skipEmoji},
        (index) => placeRanks[index] === rest
      )
  return [...sections.keys()]
    .sort(
      (a, b) =>
        (placeRanks[a] as number) - (placeRanks[b] as number) ||
        (placeRanks[a] === rest && compareRest?.(a, b)) ||
        0
    )
    .map((index) => sections[index] as Section)
}

/** A message for each name in `order` that is none of the sections'. Each group has the subsections of one parent. */
export function unknownNames(groups: readonly Section[][], {order = []}: Order): string[] {
  const known = new Set(
    order.length > 0 ? groups.flatMap((siblings) => siblings.flatMap(namesAmong(siblings))) : []
  )
  const titles = suggesterOf(() => groups.flat().map(({title}) => title))
  const explain = (name: string): string =>
    `Unexpected \`${name}\` in \`order\`: no section here has that heading.${titles.nearestOrAll(name)}`
  return order
    .filter((name) => name && name !== '*' && !known.has(normalizeName(name)))
    .map(explain)
}
