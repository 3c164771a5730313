import {spanOf} from '@tidymark/document'
import {withDefaults} from '@tidymark/options'
import {alignTables} from '@tidymark/remark-align-tables/apply'
import {arrangeTable} from '@tidymark/remark-align-tables/plan'
import {dataTables} from '@tidymark/remark-data-tables/apply'
import {
  declarations,
  generatedBlocks,
  isFresh,
  lacksData,
  planData
} from '@tidymark/remark-data-tables/plan'
import {findTables, declarations as layouts} from '@tidymark/typed-table'
import type {Nodes} from 'mdast'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'stale-table',
  readsTables: true,
  description: 'A generated table that is missing or no longer matches its data',
  fixedBy: 'dataTables',
  options: {...declarations, alignNumbers: layouts.alignNumbers},
  idleWhen: (options) => lacksData(options),
  fixWith: ({alignNumbers, ...options}, processor) => [
    dataTables(processor, options, 'keep'),
    alignTables(processor, {alignNumbers})
  ],
  create({alignNumbers = false, ...options}, {agrees}) {
    const layout = withDefaults(layouts, {alignNumbers})
    return (document) => {
      const {edits} = planData(document, {mode: 'keep', ...options})
      const all = edits.length > 0 ? findTables(document, layout, []) : []
      const tables = new Map(all.map((found) => [found.table as Nodes, found]))
      return edits.flatMap((made) => {
        const {fence, region, blocks, mode} = made
        const old = generatedBlocks(made)
        // The table in the document has been through its `format-table`, which may sort and align.
        const found = tables.get(old.at(-1) as Nodes)
        const table = blocks.at(-1)
        const arranged =
          found?.stays === false && table?.type === 'table'
            ? arrangeTable({...found, table}, document.source, [])
            : undefined
        if (arranged && isFresh({...made, blocks: blocks.with(-1, arranged)}, document.source))
          return []

        const isRegion = region && !(fence && mode === 'replace')
        const reason =
          isRegion && old.length > 0
            ? 'Unexpected table that no longer matches its data.'
            : 'Unexpected data without its table.'
        const node = (isRegion ? region.opening.node : fence?.node) as Nodes
        const last = made.parent.children[region?.end ?? made.index] as Nodes
        const span = {start: spanOf(fence?.node ?? node).start, end: spanOf(last).end}
        const formatting = agrees && {title: 'Make this table from its data', span}
        return {reason, ancestors: [node], formatting}
      })
    }
  }
})
