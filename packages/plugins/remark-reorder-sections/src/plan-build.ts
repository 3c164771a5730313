// A build orders sections and leaves some out in one go. Read anew in between, the end of an omitted section that has
// come last could pass for a footer, and be published.
import {type Document, directiveOptions, type Plan, rejectDirective} from '@tidymark/document'
import {type Notice, quote, report} from '@tidymark/report'
import {
  allSections,
  flatten,
  type Move,
  type Order,
  partedComment,
  planMove,
  removeSections,
  type Section,
  type Sections,
  splitSections,
  unbalancedIn
} from '@tidymark/sections'
import {findDirectives, hasDirectives, isUnderOtherHeading} from './find-directives.ts'
import {arrange, asksForOrder} from './plan.ts'
import {beforeAnyHeading} from './read-directives.ts'

/** Without `defaults`, the plugin is off, and no section moves. */
export function planBuild(document: Document, defaults: Order | undefined): Plan<Move> {
  const {tree} = document
  if (!hasDirectives(document) && !asksForOrder(defaults ?? {}))
    return {edits: [], notices: [], ...(defaults && {summary: {reorderSections: 0}})}
  const {model, moved, notices} = defaults
    ? arrange(document, defaults, partedComment)
    : {model: splitSections(tree), moved: new Map(), notices: [] as Notice[]}
  const summary = defaults && {summary: {reorderSections: moved.size}}
  const omitted = findOmitted(document, model, notices)
  if (omitted.size + moved.size === 0) return {edits: [], notices, ...summary}

  removeSections(model, omitted)
  const parted = partedComment(tree, model)
  if (parted)
    report(
      notices,
      'warning',
      'unclear-section',
      parted.node.position,
      `Check the built page, because ${parted.reason}`
    )
  const move = planMove(tree, model)
  return {edits: [move], notices: notices.concat(move.notices), ...summary}
}

function findOmitted({tree}: Document, model: Sections, notices: Notice[]): Set<Section> {
  const unbalanced = unbalancedIn(tree, false)
  const omitted = new Set<Section>()
  const headingLines = new Set(
    allSections(model.document).map(({heading}) => heading?.position?.start.line)
  )
  for (const placed of findDirectives(model)) {
    const {directive, section, top} = placed
    if (directive.name !== 'omit-section') continue
    const {start, end} = directive.node.position ?? {}
    const isUnderOwn = section.heading?.position?.end.line === (start?.line ?? 0) - 1
    const isAboveNext = top === directive.node && headingLines.has((end?.line ?? -1) + 1)
    if (section.heading && ((isAboveNext && !isUnderOwn) || isUnderOtherHeading(placed)))
      report(notices, 'warning', 'unclear-section', directive.node.position, unclear(section))
    const container = section.heading && unbalanced(flatten(section))
    const problem = container
      ? `Cannot leave out this section, because ${container} spans sections. Close it in the section.`
      : beforeAnyHeading(directive.name)
    // An error, not a warning: the build must not go on and publish the section.
    if (container || !section.heading) rejectDirective(notices, directive.node, problem)
    else if (directiveOptions(directive, {}, notices)) omitted.add(section)
  }
  return omitted
}

const unclear = ({title}: Section): string =>
  `This leaves out the section that it stands in, ${quote(title)}, and no other. Put \`omit-section\` straight under the heading of the section to leave out.`
