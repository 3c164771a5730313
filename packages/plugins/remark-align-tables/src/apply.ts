import {
  addHints,
  extendPrinting,
  hintsOf,
  idleIf,
  type Printer,
  remarkSetting,
  type Step,
  transformStep,
  useInlineHandlers,
  withRivalSetting
} from '@tidymark/document'
import {resolveOptions} from '@tidymark/options'
import {declarations, keepsTables} from '@tidymark/typed-table'
import type {Table} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {planTables} from './plan.ts'
import {printTable} from './print-table.ts'

export function alignTables(processor: Processor, options: unknown): Step {
  const settings = resolveOptions(declarations, options, 'alignTables')
  // A table that a later plugin adds has no layout of its own.
  const handle: Handle = (table: Table, _, state, info) =>
    hintsOf(table)?.printPlainly?.(state, info) ??
    printTable(table, {settings, indent: 0}, state, info)
  useInlineHandlers(processor)
  extendPrinting(processor, {handlers: {table: handle}})

  const step = transformStep(
    (document) => {
      const rival = remarkSetting(document, 'tablePipeAlign', true)
      const reason =
        rival !== undefined &&
        settings.style !== 'consistent' &&
        rival !== (settings.style === 'aligned') &&
        `remark's setting \`tablePipeAlign\` is ${rival}, but tidymark writes ${settings.style} tables. Set \`alignTables.style\` to \`${rival ? 'aligned' : 'compact'}\`.`
      return withRivalSetting(planTables(document, settings), document, 'table', reason)
    },
    (edits) => {
      for (const {table, arranged, layout, changes} of edits) {
        if (arranged !== table) Object.assign(table, arranged)
        const print: Printer = (state, info) => printTable(table, layout, state, info)
        addHints(table, {printPlainly: print})
        if (!layout.stays) addHints(table, changes ? {print} : {printOnceEdited: print})
      }
    },
    ({table, arranged}) => arranged !== table
  )
  return idleIf(keepsTables(settings), step)
}
