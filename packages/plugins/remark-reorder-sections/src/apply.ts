import {idleIf, type Step, transformStep} from '@tidymark/document'
import {checkOptions, type Input} from '@tidymark/options'
import type {Notice} from '@tidymark/report'
import {type Contents, findContents, type Move, orderDeclarations} from '@tidymark/sections'
import {asksForOrder, planSections} from './plan.ts'
import {planBuild} from './plan-build.ts'

export type Options = Input<typeof orderDeclarations>

function apply([move]: Move[]): void {
  move?.apply()
}

export function reorderSections(options: unknown): Step {
  const defaults = checkOptions(orderDeclarations, options, 'reorderSections')
  const step = transformStep((document) => planSections(document, defaults), apply)
  return idleIf(() => !asksForOrder(defaults), step)
}

/** For a build: order the sections, unless `options` is false, and drop those that have an `omit-section`. */
export function buildSections(options: unknown): Step {
  const defaults =
    options === false ? undefined : checkOptions(orderDeclarations, options, 'reorderSections')
  return transformStep((document) => planBuild(document, defaults), apply)
}

/** Fill the `table-of-contents` regions. It comes after all that moves or drops a section. */
export const refreshContents: Step = idleIf(
  () => true,
  transformStep<Contents>(
    ({tree, blocks}) => {
      const notices: Notice[] = []
      return {edits: findContents(tree, blocks, notices).filter(({isFresh}) => !isFresh), notices}
    },
    (stale) => {
      for (const {refresh} of stale) refresh()
    }
  )
)
