import {resolveOptions} from '@tidymark/options'
import {printers, printersOnceEdited} from '@tidymark/remark-keep-source/printer'
import {createNote, extendPrinting} from '@tidymark/source'
import {idleIf, type Step, transformStep} from '@tidymark/steps'
import type {Table} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {declarations} from './options.ts'
import {keepsTables, planTables} from './plan.ts'
import {type Layout, printTable} from './print-table.ts'

export function alignTables(processor: Processor, options: unknown): Step {
  const settings = resolveOptions(declarations, options, 'alignTables')
  const layouts = createNote<Layout>()
  // A table that a later plugin adds has no layout of its own.
  const handle: Handle = (table: Table, _, state, info) =>
    printTable(table, layouts.get(table) ?? {settings, indent: 0}, state, info)
  extendPrinting(processor, {handlers: {table: handle}})

  const step = transformStep(
    (document) => planTables(document, settings),
    (edits) => {
      for (const {table, arranged, layout, changes} of edits) {
        if (arranged !== table) Object.assign(table, arranged)
        layouts.set(table, layout)
        if (layout.stays) continue
        const hook = changes ? printers : printersOnceEdited
        hook.set(table, (state, info) => printTable(table, layout, state, info))
      }
    },
    ({table, arranged}) => arranged !== table
  )
  return idleIf(keepsTables(settings), step)
}
