// What the plugin would do, for it and for the lint rules.
import {report} from '@tidymark/report'
import type {Source} from '@tidymark/source'
import type {Table} from 'mdast'
import type {VFile} from 'vfile'
import {adjustTable} from './adjust-table.ts'
import type {Found} from './find-tables.ts'
import type {Settings} from './options.ts'
import {type Plan, planTable} from './print-table.ts'
import {sortTable} from './sort-table.ts'

export {findTables} from './find-tables.ts'
export {declarations} from './options.ts'
export {isNoRow, type SplitRow, splitRow} from './split-row.ts'
export {typedRow} from './typed-row.ts'

/** Sort and adjust a table in place, and work out its layout. */
export function decideTable(found: Found, source: Source, file: VFile): Plan {
  const {table, settings} = found
  const ignored = found.ignored || !sortTable(found, source, file)
  if (!ignored) adjustTable(table, settings, source)
  const plan = planTable(table, settings, source, ignored)
  if (plan.tooLarge) report(file, 'info', 'table-too-large', table.position, tooLarge)
  return plan
}

/** A table that `decideTable` can be tried on, with no change to the tree. */
export function sketchOf(table: Table, {sort, align, alignNumbers, fillRows}: Settings): Table {
  if (!(sort || align || alignNumbers || fillRows)) return table
  return {...table, children: table.children.map((row) => ({...row, children: [...row.children]}))}
}

const tooLarge =
  'Aligning would make this table over 1 MB and 20 times its size, so it is printed compact. Set `maxColumnWidth` to let its long cells overflow.'
