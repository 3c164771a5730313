import {didYouMean, normalizeName, option} from '@tidymark/options'
import {allSections, namesOf, orderDeclarations, splitSections, topOf} from '@tidymark/outline'
import {planSections} from '@tidymark/remark-reorder-sections/plan'
import {quote} from '@tidymark/report'
import type {Nodes, Root} from 'mdast'
import type {VFile} from 'vfile'
import {defineRule, mendIt, scratchFile} from '../define-rule.ts'

export default defineRule({
  id: 'section-order',
  description: 'Sections out of their declared order; a missing or unexpected section',
  fixedBy: 'reorderSections',
  options: {
    ...orderDeclarations,
    required: option.list('Headings that every file must have'),
    allowOthers: option.boolean('Allow top sections that `required` and `order` do not name', true)
  },
  create:
    ({required = [], allowOthers = true, ...order}) =>
    (tree, file, source) => {
      const plan = planSections(tree, scratchFile(file), order, source)
      const reported = new Set<Nodes>()
      for (const [{title, parent}, node] of plan?.moved ?? []) {
        if (reported.has(node)) continue
        reported.add(node)
        const titles = parent?.children.map((section) => quote(section.title)) ?? []
        const expected = titles.slice(0, 6).join(', ') + (titles.length > 6 ? ', …' : '')
        file.message(
          `Unexpected place of the section ${quote(title)}, expected the order ${expected}. ${mendIt}`,
          {ancestors: [node], place: node.position}
        )
      }
      if (required.length > 0 || !allowOthers) {
        checkPresence(
          tree,
          file,
          required,
          allowOthers ? undefined : [...required, ...(order.order ?? []), ...(plan?.names ?? [])]
        )
      }
    }
})

function checkPresence(
  tree: Root,
  file: VFile,
  required: readonly string[],
  allowed: string[] | undefined
): void {
  const {document} = splitSections(tree)
  const sections = allSections(document)
  const present = new Set(sections.flatMap(namesOf))
  const top = topOf(document)
  for (const name of required.filter((each) => !present.has(normalizeName(each)))) {
    file.message(
      `Missing section ${quote(name)}, which \`required\` asks for. Add a heading with that text.`,
      {place: top.heading?.position ?? {line: 1, column: 1}}
    )
  }
  const names = new Set(allowed?.map(normalizeName))
  for (const section of allowed ? top.children : []) {
    if (namesOf(section).some((name) => names.has(name))) continue
    const hint = didYouMean(section.title, allowed?.filter((name) => name !== '*') ?? [])
    file.message(
      `Unexpected section ${quote(section.title)}, expected only those in \`required\` or \`order\`.${hint}`,
      {place: section.heading?.position}
    )
  }
}
