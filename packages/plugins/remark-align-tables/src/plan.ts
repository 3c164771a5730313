import {
  type Document,
  leadOf,
  type Original,
  type Plan,
  type Source,
  sameFields,
  typedText
} from '@tidymark/document'
import {type Notice, report} from '@tidymark/report'
import {type Found, findTables, type Settings} from '@tidymark/typed-table'
import type {Table} from 'mdast'
import {arrangeTable} from './arrange-table.ts'
import {type Layout, layOutTyped} from './print-table.ts'

export {arrangeTable}

export interface TableEdit {
  table: Table
  /** The table with its rows sorted and filled and its columns aligned. Itself, where it is so already. */
  arranged: Table
  layout: Layout
  /** Whether its typed text changes. */
  changes: boolean
}

interface KnownLayout {
  settings: Settings
  text: string
  isTooLarge: boolean
  changes: boolean
}

/** The rule and the plugin ask for the same. */
const knownLayouts = (): Map<Original, KnownLayout> => new Map()

export function planTables(document: Document, defaults: Settings): Plan<TableEdit> {
  const notices: Notice[] = []
  const edits = findTables(document, defaults, notices).map((found) =>
    planTable(found, document.source, notices)
  )
  return {edits, notices, summary: {alignTables: edits.filter(({changes}) => changes).length}}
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
  else if (layout.stays) layout.text = textOf(original)
  else {
    const layouts = source.once(knownLayouts)
    let known = layouts.get(original)
    if (!known || !sameFields(known.settings, settings)) {
      const laidOut = layOutTyped(table, original, layout)
      const text = laidOut.lines.join('\n')
      known = {settings, text, isTooLarge: laidOut.tooLarge, changes: text !== textOf(original)}
      layouts.set(original, known)
    }
    layout.text = known.text
    edit.changes = known.changes
    if (known.isTooLarge) report(notices, 'info', 'table-too-large', table.position, tooLarge)
  }
  return edit
}

function textOf(table: Original): string {
  const text = typedText(table)
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

const tooLarge =
  'Aligning would make this table over 1 MB and 20 times its size, so it is printed compact. Set `maxColumnWidth` to let its long cells overflow.'
