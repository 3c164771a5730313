import {findContents} from '@tidymark/outline'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'stale-contents',
  description: 'A `table-of-contents` region that no longer matches the sections',
  fixedBy: 'reorderSections',
  options: {},
  idleWhen: () => () => true,
  create:
    (_, {isOn}) =>
    ({tree, blocks}) =>
      findContents(tree, blocks, [])
        .filter(({isFresh}) => !isFresh)
        .map(({node}) => ({
          reason: 'Unexpected table of contents that does not match the sections.',
          ancestors: [node],
          fixable: isOn
        }))
})
