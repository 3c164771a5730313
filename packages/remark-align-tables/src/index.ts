import {keepDirectiveComments} from '@tidymark/directives'
import {resolveOptions} from '@tidymark/options'
import {setPrinter} from '@tidymark/remark-keep-source'
import {summaryOf} from '@tidymark/report'
import {createNote, extendPrinting, sourceOf, trackSource} from '@tidymark/source'
import type {Root, Table} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'
import type {Processor, Transformer} from 'unified'
import {findTables} from './find-tables.ts'
import {declarations, type Options} from './options.ts'
import {decideTable} from './plan.ts'
import {type Plan, printTable} from './print-table.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Line up the pipes of GFM tables. */
export default function remarkAlignTables(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const defaults = resolveOptions(declarations, options, 'alignTables')
  const plans = createNote<Plan>()
  // A table that a later plugin adds has no plan.
  const handle: Handle = (table: Table, _, state, info) =>
    printTable(table, plans.get(table) ?? {settings: defaults, indent: 0}, state, info)

  trackSource(this)
  keepDirectiveComments(this)
  extendPrinting(this, {handlers: {table: handle}})

  return (tree, file) => {
    const source = sourceOf(tree, file, this)
    let changed = 0
    for (const found of findTables(tree, source, file, defaults)) {
      const {table} = found
      const plan = decideTable(found, source, file)
      plans.set(table, plan)
      if (!plan.isIgnored) setPrinter(table, (state, info) => printTable(table, plan, state, info))
      if (plan.changes) changed++
    }
    summaryOf(file).alignTables = changed
  }
}
