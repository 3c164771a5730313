import {directiveOptions, rejectDirective} from '@tidymark/directives'
import {apply, flatten, removeSections, type Section, unbalancedIn} from '@tidymark/outline'
import {report} from '@tidymark/report'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {findDirectives} from './find-directives.ts'

/** Drop the sections that have an `omit-section`. Only a build does this. */
export function omitSections(tree: Root, file: VFile): undefined {
  const directives = findDirectives(tree, ['omit-section'])
  if (!directives) return
  const unbalanced = unbalancedIn(tree, false)
  const omitted = new Set<Section>()
  for (const {directive, section} of directives.found) {
    const container = section.heading && unbalanced(flatten(section))
    // An error, not a warning: the build must not go on and publish the section.
    if (container)
      rejectDirective(
        file,
        directive.node,
        `Cannot leave out this section, because ${container} spans sections. Close it in the section.`
      )
    else if (!section.heading)
      rejectDirective(
        file,
        directive.node,
        'Unexpected `omit-section` before any heading. Put it under the heading of its section.'
      )
    else if (directiveOptions(directive, {}, file)) omitted.add(section)
  }
  removeSections(directives.model, omitted)
  for (const {severity, ruleId, place, reason} of apply(tree, directives.model).messages) {
    if (ruleId === 'broken-link') report(file, severity, ruleId, place, reason)
  }
}
