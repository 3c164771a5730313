import {withDefaults} from '@tidymark/options'
import {declarations, keepsTables, planTables} from '@tidymark/remark-align-tables/plan'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'table-format',
  description: 'A table that align-tables would change',
  fixedBy: 'alignTables',
  options: declarations,
  idleWhen: (options) => keepsTables(withDefaults(declarations, options)),
  create(options, {agrees}) {
    const defaults = withDefaults(declarations, options)
    return (document) =>
      planTables(document, defaults)
        .edits.filter(({changes}) => changes)
        .map(({table, layout}) => {
          const {style, sort, total} = layout.settings
          const order = sort ? `, sorted by ${sort.join(', ')}` : ''
          const totals = total
            ? `, with the right total of ${total.join(', ')} in its last row`
            : ''
          const reason = `Unexpected layout of this table, expected ${style === 'consistent' ? 'one style in all its rows' : `the style \`${style}\``}${order}${totals}.`
          return {reason, ancestors: [table], fixable: agrees}
        })
  }
})
