import {directiveOptions, rejectDirective} from '@tidymark/directives'
import {contains, type Move, planMove, removeSections} from '@tidymark/outline'
import {type Notice, quote, report} from '@tidymark/report'
import type {Section} from '@tidymark/sections'
import {allSections, flatten, unbalancedIn} from '@tidymark/sections'
import type {Document, Plan} from '@tidymark/steps'
import {findDirectives} from './find-directives.ts'
import {beforeAnyHeading} from './read-directives.ts'

export function planOmissions(document: Document): Plan<Move> {
  const {model, found = []} = findDirectives(document, ['omit-section']) ?? {}
  const notices: Notice[] = []
  if (!model) return {edits: [], notices}
  const unbalanced = unbalancedIn(document.tree, false)
  const omitted = new Set<Section>()
  const sections = allSections(model.document)
  const headingLines = new Set(sections.map(({heading}) => heading?.position?.start.line))
  for (const {directive, section, top} of found) {
    const {start, end} = directive.node.position ?? {}
    const isUnderOwn = section.heading?.position?.end.line === (start?.line ?? 0) - 1
    const isAboveNext = top === directive.node && headingLines.has((end?.line ?? -1) + 1)
    const isInOther =
      top !== directive.node &&
      'children' in top &&
      top.children.some(({type}) => type === 'heading')
    if (section.heading && ((isAboveNext && !isUnderOwn) || isInOther))
      report(notices, 'warning', 'unclear-section', directive.node.position, unclear(section))
    const container = section.heading && unbalanced(flatten(section))
    const problem = container
      ? `Cannot leave out this section, because ${container} spans sections. Close it in the section.`
      : beforeAnyHeading(directive.name)
    // An error, not a warning: the build must not go on and publish the section.
    if (container || !section.heading) rejectDirective(notices, directive.node, problem)
    else if (directiveOptions(directive, {}, notices)) omitted.add(section)
  }
  // Text that stands above the directive is never published.
  const marked = found.findLast(({top}) => model.tail.some((block) => block === top))
  const last = sections.at(-1) as Section
  if (marked) last.blocks.push(...model.tail.splice(0))
  const rule = model.tail.find(({type}) => type === 'thematicBreak')
  if (rule && [...omitted].some((section) => contains(section, last)))
    report(notices, 'info', 'kept-footer', rule.position, keptFooter)

  removeSections(model, omitted)
  const move = planMove(document.tree, model)
  const broken = move.notices.filter(
    ({ruleId}) => ruleId === 'broken-link' || ruleId === 'stale-contents'
  )
  return {edits: [move], notices: notices.concat(broken)}
}

const unclear = ({title}: Section): string =>
  `This leaves out the section that it stands in, ${quote(title)}, and no other. Put \`omit-section\` straight under the heading of the section to leave out.`
const keptFooter =
  'What follows this rule is taken for the footer of the page, and is published. To leave it out too, put `omit-section` under the rule.'
