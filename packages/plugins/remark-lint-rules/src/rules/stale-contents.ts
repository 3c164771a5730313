import {spanOf} from '@tidymark/document'
import {refreshContents} from '@tidymark/remark-reorder-sections/apply'
import {findContents} from '@tidymark/sections'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'stale-contents',
  description: 'A `table-of-contents` region that no longer matches the sections',
  fixedBy: 'reorderSections',
  options: {},
  idleWhen: () => () => true,
  fixWith: () => [refreshContents],
  create:
    (_, {isOn}) =>
    ({tree, blocks}) =>
      findContents(tree, blocks, [])
        .filter(({isFresh}) => !isFresh)
        .map(({node, closing}) => ({
          reason: 'Unexpected table of contents that does not match the sections.',
          ancestors: [node],
          formatting: isOn && {
            title: 'Update this table of contents',
            span: {start: spanOf(node).start, end: spanOf(closing).start},
            followsMoves: true
          }
        }))
})
