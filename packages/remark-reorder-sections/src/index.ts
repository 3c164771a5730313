import {keepDirectiveComments} from '@tidymark/directives'
import {checkOptions, type Input} from '@tidymark/options'
import {apply, orderDeclarations} from '@tidymark/outline'
import {report, summaryOf} from '@tidymark/report'
import {sourceOf, trackSource} from '@tidymark/source'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {planSections} from './plan-sections.ts'

export type {Summary} from '@tidymark/report'
export type Options = Input<typeof orderDeclarations>

/** Put sections where `reorder-sections` and `move-section` directives, or the options, want them. */
export default function remarkReorderSections(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const defaults = checkOptions(orderDeclarations, options, 'reorderSections')
  trackSource(this)
  keepDirectiveComments(this)

  return (tree, file) => {
    const plan = planSections(tree, file, defaults, sourceOf(tree, file, this))
    summaryOf(file).reorderSections = plan?.moved.size ?? 0
    if (!plan?.moved.size) return
    for (const {severity, ruleId, place, reason} of apply(tree, plan.model).messages) {
      report(file, severity, ruleId, place, reason)
    }
  }
}
