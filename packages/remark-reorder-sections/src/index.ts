import {directiveOf, directiveOptions, visitBlocks} from '@tidymark/directives'
import {checkOptions, didYouMean, type Given} from '@tidymark/options'
import {flattenSections, type Section, splitSections} from '@tidymark/outline'
import {report, summaryOf} from '@tidymark/report'
import type {Nodes, Root} from 'mdast'
import type {Transformer} from 'unified'
import {declarations, type Options} from './options.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Put sections in the order that `reorder-sections` directives declare. */
export default function remarkReorderSections(
  options?: Readonly<Options> | null
): Transformer<Root> {
  checkOptions({}, options, 'reorderSections')
  return (tree, file) => {
    const ignored = new Set<Nodes>()
    visitBlocks(tree, (node, _parent, _index, isIgnored) => void (isIgnored && ignored.add(node)))
    const {document, tail} = splitSections(tree)
    let moved = 0
    visit(document)
    if (moved > 0) tree.children = [...flattenSections(document), ...tail]
    summaryOf(file).reorderSections = moved

    function visit(section: Section): void {
      section.children.forEach(visit)
      for (const node of section.blocks.filter((block) => !ignored.has(block))) {
        const directive = directiveOf(node)
        const own =
          directive?.name === 'reorder-sections' && directiveOptions(directive, declarations, file)
        if (!own) continue
        const [only, other] = section.children
        const target = section === document && only && !other ? only : section
        const warn = (reason: string): void =>
          report(file, 'warning', 'unmoved-section', node.position, reason)
        const sorted = sortSections(target.children, own, warn)
        if (sorted.some(({depth}) => depth !== sorted[0]?.depth)) {
          warn('Unexpected sections of different levels: a move would change what contains what.')
          continue
        }
        moved += sorted.filter((child, index) => child !== target.children[index]).length
        target.children = sorted
      }
    }
  }
}

function sortSections(
  sections: Section[],
  {order = [], sort}: Given<typeof declarations>,
  warn: (reason: string) => void
): Section[] {
  const names = order.map((name) => name.toLowerCase())
  const rest = names.includes('*') ? names.indexOf('*') : names.length
  const rank = ({title}: Section): number =>
    names.includes(title.toLowerCase()) ? names.indexOf(title.toLowerCase()) : rest
  for (const [index, name] of order.entries()) {
    if (name === '*' || sections.some((section) => rank(section) === index)) continue
    warn(
      `Unexpected \`${name}\` in \`order\`: no section has that heading.${didYouMean(
        name,
        sections.map(({title}) => title)
      )}`
    )
  }
  const {compare} = new Intl.Collator('en')
  const sign = sort ? (sort.startsWith('-') ? -1 : 1) : 0
  return sections.toSorted((a, b) => rank(a) - rank(b) || sign * compare(a.title, b.title))
}
