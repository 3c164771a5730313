import {spanOf} from '@tidymark/document'
import {sortLists} from '@tidymark/remark-sort-list/apply'
import {planLists, textOfItem} from '@tidymark/remark-sort-list/plan'
import {quote} from '@tidymark/report'
import type {ListItem} from 'mdast'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'list-order',
  description: 'A list that is not in the order of its `sort-list`',
  fixedBy: 'reorderSections',
  options: {},
  idleWhen: () => () => true,
  fixWith: () => [sortLists],
  create:
    (_, {isOn}) =>
    (document) =>
      planLists(document).edits.map(({list, sorted}) => {
        // An item that was added at the end is the one to point at, and not the first that it displaces.
        const index = sorted.findIndex((item, at) => item !== list.children[at])
        const [item, displaced] = [sorted[index], list.children[index]] as [ListItem, ListItem]
        return {
          reason: `Unexpected place of the item ${nameOf(item)}, expected it before ${nameOf(displaced)}.`,
          ancestors: [list, item],
          formatting: isOn && {title: 'Sort this list', span: spanOf(list)}
        }
      })
})

function nameOf(item: ListItem): string {
  return quote(textOfItem(item))
}
