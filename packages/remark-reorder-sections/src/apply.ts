import {checkOptions, type Input} from '@tidymark/options'
import {commit, orderDeclarations, type Sections} from '@tidymark/outline'
import {type Document, type Step, transformStep} from '@tidymark/steps'
import {planSections} from './plan.ts'
import {planOmissions} from './plan-omissions.ts'

export type Options = Input<typeof orderDeclarations>

function apply([model]: Sections[], {tree}: Document): void {
  if (model) commit(tree, model)
}

export function reorderSections(options: unknown): Step {
  const defaults = checkOptions(orderDeclarations, options, 'reorderSections')
  return transformStep((document) => planSections(document, defaults), apply)
}

/** Drop the sections that have an `omit-section`. Only a build does this. */
export const omitSections: Step = transformStep(planOmissions, apply)
