import {withDefaults} from '@tidymark/options'
import {
  declarations as alignDeclarations,
  decideTable,
  findTables
} from '@tidymark/remark-align-tables/plan'
import {declarations, generatedBlocks, isFresh, makeTables} from '@tidymark/remark-data-tables/plan'
import type {Nodes} from 'mdast'
import {defineRule, mendIt, scratchFile} from '../define-rule.ts'

export default defineRule({
  id: 'stale-table',
  description: 'A generated table that is missing or no longer matches its data',
  fixedBy: 'dataTables',
  options: {...declarations, alignNumbers: alignDeclarations.alignNumbers},
  create({alignNumbers = false, ...options}) {
    const layout = withDefaults(alignDeclarations, {alignNumbers})
    return (tree, file, source) => {
      const scratch = scratchFile(file)
      const all = makeTables(
        tree,
        scratch,
        {mode: 'keep', ...options},
        /\.mdx$/i.test(file.path ?? '')
      )
      const tables = new Map(
        all.length > 0
          ? findTables(tree, source, scratch, layout).map((found) => [found.table as Nodes, found])
          : []
      )
      for (const made of all) {
        const {fence, region, blocks, mode} = made
        // The table in the document has been through its `format-table`, which may sort and align.
        const found = tables.get(generatedBlocks(made).at(-1) as Nodes)
        const table = blocks.at(-1)
        if (found && table?.type === 'table') decideTable({...found, table}, source, scratch)
        if (isFresh(made)) continue

        const node = (
          region && !(fence && mode === 'replace') ? region.opening.node : fence?.node
        ) as Nodes
        const problem =
          generatedBlocks(made).length > 0 && node !== fence?.node
            ? 'table that no longer matches its data'
            : 'data without its table'
        file.message(`Unexpected ${problem}. ${mendIt}`, {ancestors: [node], place: node.position})
      }
    }
  }
})
