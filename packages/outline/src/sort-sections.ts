import {type Given, nearestOrAll, normalizeName, option} from '@tidymark/options'
import type {Section} from '@tidymark/sections'
import {namesAmong} from '@tidymark/sections'
import {
  compareVersions,
  findDate,
  findVersion,
  naturalOrder,
  resolveDates
} from '@tidymark/table/model'

/** What `compare` gets. */
export interface SectionName {
  title: string
  slug: string
  level: number
}

export const sorts = [
  'alpha',
  'natural',
  'semver',
  'date',
  '-alpha',
  '-natural',
  '-semver',
  '-date'
] as const

export const orderDeclarations = {
  order: option.naming(
    'sections',
    option.list('Headings in the order that they should have; `*` stands for the rest')
  ),
  sort: option.choice('How to sort the sections that `order` does not name', sorts, undefined),
  deep: option.boolean('Do the same on all levels', false),
  compare: option.callback<(a: SectionName, b: SectionName) => number>('Sort by this function')
}

export type Order = Given<typeof orderDeclarations>

/** The sections as `order` would have them. */
export function inOrder(
  sections: readonly Section[],
  {order = [], sort, compare}: Order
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
        sort,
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

/** Compares two titles, given by their indexes. `isSorted`: `order` does not name the title at this index. */
export function titleComparer(
  titles: readonly string[],
  sort: NonNullable<Order['sort']>,
  isSorted: (index: number) => boolean = () => true
): (a: number, b: number) => number {
  const sign = sort.startsWith('-') ? -1 : 1
  if (sort.endsWith('alpha') || sort.endsWith('natural')) {
    const compare = sort.endsWith('alpha') ? new Intl.Collator('en').compare : naturalOrder()
    return (a, b) => sign * compare(titles[a] as string, titles[b] as string)
  }
  const byValue = <Value>(
    values: (Value | undefined)[],
    compare: (a: Value, b: Value) => number
  ): ((a: number, b: number) => number) => {
    // `2.0.0 (unreleased)` has a version, but no date.
    const isNewest = titles.map(
      (title, index) => values[index] === undefined && /\bunreleased\b/i.test(title)
    )
    const hasValue = (index: number): boolean =>
      values[index] !== undefined || Boolean(isNewest[index])
    // A title or a preface stays first, and other headings without a value go last.
    const first = titles.findIndex((_, index) => isSorted(index) && hasValue(index))
    const lacks = (index: number): number => (hasValue(index) ? 0 : index < first ? -1 : 1)
    return (a, b) => {
      const [left, right] = [values[a], values[b]]
      if (left !== undefined && right !== undefined) return sign * compare(left, right)
      return lacks(a) - lacks(b) || sign * (Number(isNewest[a]) - Number(isNewest[b]))
    }
  }
  return sort.endsWith('semver')
    ? byValue(titles.map(findVersion), compareVersions)
    : byValue(resolveDates(titles.map(findDate), {}), (a, b) => a - b)
}

/** A message for each name in `order` that is none of the sections'. Each group has the subsections of one parent. */
export function unknownNames(groups: readonly Section[][], {order = []}: Order): string[] {
  const known = new Set(
    order.length > 0 ? groups.flatMap((siblings) => siblings.flatMap(namesAmong(siblings))) : []
  )
  const titles = groups.flat().map(({title}) => title)
  const explain = (name: string): string =>
    `Unexpected \`${name}\` in \`order\`: no section here has that heading.${nearestOrAll(name, titles)}`
  return order
    .filter((name) => name && name !== '*' && !known.has(normalizeName(name)))
    .map(explain)
}
