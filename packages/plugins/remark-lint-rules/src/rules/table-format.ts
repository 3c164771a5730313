import {spanOf} from '@tidymark/document'
import {withDefaults} from '@tidymark/options'
import {alignTables} from '@tidymark/remark-align-tables/apply'
import {planTables} from '@tidymark/remark-align-tables/plan'
import {declarations, keepsTables} from '@tidymark/typed-table'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'table-format',
  readsTables: true,
  description: 'A table that align-tables would change',
  fixedBy: 'alignTables',
  options: declarations,
  idleWhen: (options) => keepsTables(withDefaults(declarations, options)),
  fixWith: (options, processor) => [alignTables(processor, options)],
  create(options, {agrees}) {
    const defaults = withDefaults(declarations, options)
    return (document) =>
      planTables(document, defaults)
        .edits.filter(({changes}) => changes)
        .map(({table, layout}) => {
          const {style, sort, total, compute} = layout.settings
          const results = compute ? `, with the results of ${compute.join(', ')}` : ''
          const order = sort ? `, sorted by ${sort.join(', ')}` : ''
          const totals = total
            ? `, with the right total of ${total.join(', ')} in its last row`
            : ''
          const reason = `Unexpected layout of this table, expected ${style === 'consistent' ? 'one style in all its rows' : `the style \`${style}\``}${results}${order}${totals}.`
          const formatting = agrees && {title: 'Tidy this table', span: spanOf(table)}
          return {reason, ancestors: [table], formatting}
        })
  }
})
