import {withDefaults} from '@tidymark/options'
import {decideTable, declarations, findTables, sketchOf} from '@tidymark/remark-align-tables/plan'
import {defineRule, mendIt, scratchFile} from '../define-rule.ts'

export default defineRule({
  id: 'table-format',
  description: 'A table that align-tables would change',
  fixedBy: 'alignTables',
  options: declarations,
  create(options) {
    const defaults = withDefaults(declarations, options)
    return (tree, file, source) => {
      const scratch = scratchFile(file)
      for (const found of findTables(tree, source, scratch, defaults)) {
        const {table, settings} = found
        if (
          !decideTable(Object.assign(found, {table: sketchOf(table, settings)}), source, scratch)
            .changes
        )
          continue
        const expected = `the style \`${settings.style}\`${settings.sort ? `, sorted by ${settings.sort.join(', ')}` : ''}`
        file.message(`Unexpected layout of this table, expected ${expected}. ${mendIt}`, {
          ancestors: [table],
          place: table.position
        })
      }
    }
  }
})
