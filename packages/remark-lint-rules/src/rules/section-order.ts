import {directiveOf} from '@tidymark/directives'
import {didYouMean, normalizeName, option} from '@tidymark/options'
import {orderDeclarations, topOf} from '@tidymark/outline'
import {refreshContents, reorderSections} from '@tidymark/remark-reorder-sections/apply'
import {asksForOrder, planSections} from '@tidymark/remark-reorder-sections/plan'
import {quote} from '@tidymark/report'
import {allSections, namesAmong, splitSections} from '@tidymark/sections'
import type {Nodes, Root} from 'mdast'
import {defineRule, type Problem} from '../define-rule.ts'

export default defineRule({
  id: 'section-order',
  description: 'Sections out of their declared order; a missing or unexpected section',
  fixedBy: 'reorderSections',
  sharedOptions: orderDeclarations,
  options: {
    ...orderDeclarations,
    required: option.list('Headings that every file must have'),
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

function checkNames(tree: Root, required: readonly string[], allowed?: string[]): Problem[] {
  const {document} = splitSections(tree)
  const namesOf = namesAmong(allSections(document))
  const present = new Set(allSections(document).flatMap(namesOf))
  const top = topOf(document)
  const missing = required
    .filter((name) => !present.has(normalizeName(name)))
    .map((name) => ({
      reason: `Missing section ${quote(name)}, which \`required\` asks for. Add a heading with that text.`,
      ancestors: [tree],
      place: top.heading?.position ?? {line: 1, column: 1}
    }))
  const names = new Set(allowed?.map(normalizeName))
  const candidates = allowed?.filter((name) => name !== '*') ?? []
  const unexpected = top.children
    .filter((section) => allowed && !namesOf(section).some((name) => names.has(name)))
    .map(({title, heading}) => ({
      reason: `Unexpected section ${quote(title)}, expected only those in \`required\` or \`order\`.${didYouMean(title, candidates)}`,
      ancestors: [heading as Nodes]
    }))
  return [...missing, ...unexpected]
}
