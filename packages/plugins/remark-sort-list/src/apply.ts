import {addHints, idleIf, type Source, type Step, spanOf, transformStep} from '@tidymark/document'
import type {List} from 'mdast'
import {planLists} from './plan.ts'

/** Sort the lists that a `sort-list` is about. It comes after normalize-bullets, which may join two lists. */
export const sortLists: Step = idleIf(
  () => true,
  transformStep(planLists, (orders, {source}) => {
    for (const {list, sorted} of orders) {
      if (list.ordered) addHints(list, {counts: counts(list, source)})
      list.children = sorted
    }
  })
)

/** Some number every item `1.`. */
function counts({children}: List, {text}: Source): boolean {
  const numbers = children
    .map(spanOf)
    .map(({start}) => Number.parseInt(text.slice(start, start + 10), 10))
  return new Set(numbers).size > 1
}
