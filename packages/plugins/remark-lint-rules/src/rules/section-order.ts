import {directiveOf} from '@tidymark/document'
import {normalizeName, option, suggesterOf} from '@tidymark/options'
import {refreshContents, reorderSections} from '@tidymark/remark-reorder-sections/apply'
import {asksForOrder, planSections} from '@tidymark/remark-reorder-sections/plan'
import {quote} from '@tidymark/report'
import {
  allSections,
  hasPath,
  namesAmong,
  orderDeclarations,
  type Section,
  splitSections,
  topOf
} from '@tidymark/sections'
import type {Nodes, Root} from 'mdast'
import {defineRule, type Problem} from '../define-rule.ts'

export default defineRule({
  id: 'section-order',
  description: 'Sections out of their declared order; a missing or unexpected section',
  fixedBy: 'reorderSections',
  sharedOptions: orderDeclarations,
  options: {
    ...orderDeclarations,
    required: option.list('Headings that every file must have, alone or as `Parent > Child`'),
    allowOthers: option.boolean('Allow top sections that `required` and `order` do not name', true)
  },
  idleWhen:
    ({required, allowOthers = true, ...order}) =>
    () =>
      !required && allowOthers && !asksForOrder(order),
  fixWith: ({required: _, allowOthers: __, ...order}) => [reorderSections(order), refreshContents],
  create:
    ({required = [], allowOthers = true, ...order}, {isOn, agrees}) =>
    (document) => {
      const {moved, names} = planSections(document, order)
      const problems = new Map<Nodes, Problem>()
      for (const [{title, parent}, node] of moved) {
        if (problems.has(node)) continue
        const titles = parent?.children.map((section) => quote(section.title)) ?? []
        const expected = titles.slice(0, 6).join(', ') + (titles.length > 6 ? ', …' : '')
        problems.set(node, {
          reason: `Unexpected place of the section ${quote(title)}, expected the order ${expected}.`,
          ancestors: [node],
          // A directive is carried out whatever the plugin's options are.
          formatting: (directiveOf(node) ? isOn : agrees) && {title: 'Put the sections in order'}
        })
      }
      const allowed = allowOthers ? undefined : [...required, ...(order.order ?? []), ...names]
      const others =
        required.length > 0 || allowed ? checkNames(document.tree, required, allowed) : []
      return [...problems.values(), ...others]
    }
})

/** With spaces, since `Vec<T>` and `a->b` are plain headings. */
const separator = /\s+>\s+/
const pathOf = (name: string): string[] => name.split(separator).map(normalizeName)

function checkNames(tree: Root, required: readonly string[], allowed?: string[]): Problem[] {
  const {document} = splitSections(tree)
  const sections = allSections(document)
  const namesOf = namesAmong(sections)
  const present = new Set(sections.flatMap(namesOf))
  const top = topOf(document)
  const missing = required
    .filter((name) => !present.has(normalizeName(name)))
    .flatMap((name) => {
      const path = pathOf(name)
      const find = (names: string[]): Section | undefined =>
        sections.find((section) => hasPath(section, names))
      const isNested = path.length > 1
      if (isNested && find(path)) return []
      const [child = '', ...parents] = name.split(separator).reverse()
      const advice = isNested
        ? `Add a heading ${quote(child)} under ${quote(parents.reverse().join(' > '))}.`
        : 'Add a heading with that text.'
      const parent = isNested ? find(path.slice(0, -1)) : undefined
      return {
        reason: `Missing section ${quote(name)}, which \`required\` asks for. ${advice}`,
        ancestors: [tree],
        place: (parent ?? top).heading?.position ?? {line: 1, column: 1}
      }
    })
  // `Usage > Flags` asks for `Usage` too. A heading that really has ` > ` in it asks for nothing else.
  const paths = required.filter((name) => !present.has(normalizeName(name))).map(pathOf)
  const names = new Set([
    ...(allowed ?? []).map(normalizeName),
    ...paths.flatMap((path) => path.slice(0, -1))
  ])
  const candidates = suggesterOf(() => allowed?.filter((name) => name !== '*') ?? [])
  const unexpected = top.children
    .filter((section) => allowed && !namesOf(section).some((name) => names.has(name)))
    .filter((section) => !paths.some((path) => path.length > 1 && hasPath(section, path)))
    .map(({title, heading}) => ({
      reason: `Unexpected section ${quote(title)}, expected only those in \`required\` or \`order\`.${candidates.didYouMean(title)}`,
      ancestors: [heading as Nodes]
    }))
  return [...missing, ...unexpected]
}
