import {normalizeName} from '@tidymark/options'
import {inOrder, namesAmong, type Section} from '@tidymark/sections'
import {Contradiction, type Ordering, type Placement} from './read-directives.ts'

/** The order of siblings: that of their `reorder-sections`, with each `move-section` carried out in it. */
export function placeSiblings(
  siblings: readonly Section[],
  ordering: Ordering | undefined,
  placements: ReadonlyMap<Section, Placement>
): Section[] {
  const ordered = ordering ? inOrder(siblings, ordering.order) : [...siblings]
  const placed = ordered.flatMap((section) => {
    const placement = placements.get(section)
    // A move to another parent may have been refused.
    const applies =
      placement &&
      placement.relation !== 'under' &&
      (!placement.target || placement.target.parent === section.parent)
    return applies ? {section, ...placement} : []
  })
  const [first] = placed
  if (!first) return ordered

  const attached = {before: new Map<Section, Section[]>(), after: new Map<Section, Section[]>()}
  const isAttached = new Set<Section>()
  for (const {section, relation, target} of placed) {
    // "A before B" and "B after A" say the same.
    if (!target || (isAttached.has(target) && placements.get(target)?.target === section)) continue
    const side = attached[relation as 'before' | 'after']
    side.set(target, [...(side.get(target) ?? []), section])
    isAttached.add(section)
  }
  const rank = (section: Section): number =>
    ['top', undefined, 'bottom'].indexOf(
      placements.get(section)?.target ? undefined : placements.get(section)?.relation
    )
  const expand = (section: Section): Section[] => [
    ...(attached.before.get(section) ?? []).flatMap(expand),
    section,
    ...(attached.after.get(section) ?? []).flatMap(expand)
  ]
  const result = ordered
    .filter((section) => !isAttached.has(section))
    .sort((a, b) => rank(a) - rank(b))
    .flatMap(expand)

  const indexes = new Map(result.map((section, index) => [section, index]))
  for (const {section, relation, target, node} of placed) {
    const index = indexes.get(section)
    if (index === undefined)
      throw new Contradiction(node, 'The `move-section` directives form a cycle')
    const targetIndex = (target && indexes.get(target)) ?? 0
    const holds = {
      top: index === 0,
      bottom: index === result.length - 1,
      before: index < targetIndex,
      after: index > targetIndex,
      under: true
    }[relation]
    if (!holds)
      throw new Contradiction(
        node,
        `Another \`move-section\` keeps "${section.title}" from this place`
      )
  }
  // The rest may be sorted in any way, but a section that `order` names has its place.
  const names = ordering?.node ? ordering.order.order?.map(normalizeName) : undefined
  const namesOf = namesAmong(siblings)
  const clash =
    names && placed.find(({section}) => namesOf(section).some((name) => names.includes(name)))
  if (
    clash &&
    inOrder(result, {order: names}).some((section, index) => section !== result[index])
  ) {
    throw new Contradiction(
      clash.node,
      `The \`order\` on line ${ordering?.node?.position?.start.line} gives "${clash.section.title}" another place`
    )
  }
  return result
}
