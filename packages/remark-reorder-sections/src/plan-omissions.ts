import {directiveOptions, rejectDirective} from '@tidymark/directives'
import {
  consequences,
  flatten,
  removeSections,
  type Section,
  type Sections,
  unbalancedIn
} from '@tidymark/outline'
import type {Notice} from '@tidymark/report'
import type {Document, Plan} from '@tidymark/steps'
import {findDirectives} from './find-directives.ts'
import {beforeAnyHeading} from './read-directives.ts'

export function planOmissions(document: Document): Plan<Sections> {
  const {model, found = []} = findDirectives(document, ['omit-section']) ?? {}
  const notices: Notice[] = []
  if (!model) return {edits: [], notices}
  const unbalanced = unbalancedIn(document.tree, false)
  const omitted = new Set<Section>()
  for (const {directive, section} of found) {
    const container = section.heading && unbalanced(flatten(section))
    const problem = container
      ? `Cannot leave out this section, because ${container} spans sections. Close it in the section.`
      : beforeAnyHeading(directive.name)
    // An error, not a warning: the build must not go on and publish the section.
    if (container || !section.heading) rejectDirective(notices, directive.node, problem)
    else if (directiveOptions(directive, {}, notices)) omitted.add(section)
  }
  removeSections(model, omitted)
  const broken = consequences(document.tree, model).filter(({ruleId}) => ruleId === 'broken-link')
  return {edits: [model], notices: notices.concat(broken)}
}
