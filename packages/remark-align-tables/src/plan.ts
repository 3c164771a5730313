import {type Notice, report} from '@tidymark/report'
import {leadOf, type Source, sameFields} from '@tidymark/source'
import type {Document, Plan} from '@tidymark/steps'
import type {Table} from 'mdast'
import {arrangeTable} from './arrange-table.ts'
import {type Found, findTables} from './find-tables.ts'
import {memoOf} from './memo.ts'
import type {Settings} from './options.ts'
import {type Layout, layOutTyped, typedTable} from './print-table.ts'

export {areAligned, keepsTables} from './aligned-already.ts'
export {withAlignment} from './keep-widths.ts'
export {piecesOf} from './nearest-style.ts'
export {declarations, directiveDeclarations, type Settings} from './options.ts'
export {isNoRow, type SplitRow, splitRow} from './split-row.ts'
export {typedRow} from './typed-row.ts'
export {arrangeTable, findTables}

export interface TableEdit {
  table: Table
  /** The table with its rows sorted and filled and its columns aligned. Itself, where it is so already. */
  arranged: Table
  layout: Layout
  /** Whether its typed text changes. */
  changes: boolean
}

export function planTables(document: Document, defaults: Settings): Plan<TableEdit> {
  const notices: Notice[] = []
  const edits = findTables(document, defaults, notices).map((found) =>
    planTable(found, document.source, notices)
  )
  return {edits, notices, summary: {alignTables: edits.filter(({changes}) => changes).length}}
}

/** The text of a table with only its padding changed, whatever `sort` or `total` say. Nothing, where it has to stay. */
export function padTable(document: Document, defaults: Settings, table: Table): string | undefined {
  const found = findTables(document, defaults, []).find((own) => own.table === table)
  const original = document.source.find(table)
  if (!found || found.stays || !original) return
  return layOutTyped(table, {
    settings: found.settings,
    indent: leadOf(original).length,
    source: document.source
  }).text
}

function planTable(found: Found, source: Source, notices: Notice[]): TableEdit {
  const {table, settings} = found
  const arranged = found.stays ? undefined : arrangeTable(found, source, notices)
  const original = source.find(table)
  const indent = original ? leadOf(original).length : (table.position?.start.column ?? 1) - 1
  // No spread here: V8 gives each `{...a, b}` a new shape, and keeps what it holds for long.
  const layout: Layout = {settings, indent, source, stays: !arranged, text: undefined}
  const edit = {table, arranged: arranged ?? table, layout, changes: false}
  if (!original) return edit
  if (edit.arranged !== table || !source.isIntact(table, original)) edit.changes = !layout.stays
  else if (layout.stays) layout.text = typedTable(original)
  else {
    const memo = memoOf(original)
    if (!memo.layout || !sameFields(memo.layout.settings, settings)) {
      const {text, tooLarge} = layOutTyped(table, layout)
      memo.layout = {settings, text, tooLarge, changes: text !== typedTable(original)}
    }
    layout.text = memo.layout.text
    edit.changes = memo.layout.changes
    if (memo.layout.tooLarge) report(notices, 'info', 'table-too-large', table.position, tooLarge)
  }
  return edit
}

const tooLarge =
  'Aligning would make this table over 1 MB and 20 times its size, so it is printed compact. Set `maxColumnWidth` to let its long cells overflow.'
