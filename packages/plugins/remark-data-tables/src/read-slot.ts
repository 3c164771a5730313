// One table of a page is formatted alone. So two pages can take tables from each other, and a fault in another table
// of the page does no harm.

import {runSteps, spanOf} from '@tidymark/document'
import {accessOf} from '@tidymark/files/access'
import {alignTables} from '@tidymark/remark-align-tables/apply'
import {printerBeside} from '@tidymark/remark-keep-source/printer'
import {DataError, type Notice} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {type MarkdownTables, markdownTables} from '@tidymark/table/markdown'
import type {Data} from '@tidymark/table/model'
import {splitRow} from '@tidymark/typed-table'
import type {Table, TableRow} from 'mdast'
import {type Slot, toDataError} from './find-slots.ts'
import type {DataSource} from './find-sources.ts'
import type {Page} from './open-page.ts'
import {placeTable} from './place-table.ts'

/** The table in a slot: filled from its data, then computed, totalled and sorted. It throws where the page would keep old values. */
export function readSlot(
  slot: Slot,
  typed: MarkdownTables,
  page: Page | undefined,
  relocate: (url: string) => string
): Data {
  const text = page?.document.source.text ?? ''
  const output = page ? formatSlot(slot, page) : text
  if (slot.table && output === text)
    return typed.read(withoutSiteLines(slot.table, typed.text), relocate)
  const formatted = markdownTables(output)
  const end = slot.end + output.length - text.length
  const table = formatted.tables.find((one) => spanOf(one).start >= slot.start)
  if (!table || spanOf(table).start >= end)
    throw new DataError(
      'Unexpected table that GitHub would not read as one. Move it out of the block that it stands in.'
    )
  return formatted.read(withoutSiteLines(table, output), relocate)
}

/** To GFM, the `:::` or `{: .wide}` straight under a table is its last row. */
function withoutSiteLines(table: Table, text: string): Table {
  const isRow = (row: TableRow): boolean => {
    const {line, flaw, pipes} = splitRow(text.slice(spanOf(row).start, spanOf(row).end), 1)
    return pipes.length > 0 || !(flaw?.kind === 'template-line' || /^\{(%|\{[<%])/.test(line))
  }
  return {...table, children: table.children.slice(0, table.children.findLastIndex(isRow) + 1 || 1)}
}

function formatSlot(slot: Slot, page: Page): string {
  const {document} = page
  const {tree, file, processor} = document
  const above = document.blocks.findLast(
    ({type, node}) => type === 'table' && spanOf(node).end <= slot.start
  )?.node as Table | undefined
  if (slot.source) fill(slot, slot.source, page)
  const {printer, steps} = printerBeside(processor, (beside) =>
    page.alignTables ? [alignTables(beside, page.alignTables)] : []
  )
  runSteps(steps, document.renewed([slot]))
  // A `format-table` is for the next table, however far down that is.
  const from = above ? spanOf(above).end : 0
  for (const {fatal, place, reason, line} of file.messages) {
    const {offset = -1} = (place && 'start' in place ? place.start : place) ?? {}
    if (fatal && offset >= from && offset < slot.end) throw new DataError(reason, line)
  }
  return printer.stringify(tree, file) as string
}

function fill(
  {start}: Slot,
  source: DataSource,
  {document, dataTables = {}, loadTable}: Page
): void {
  const access = accessOf(document.source.run)
  const {line} = source.parent.children[source.index]?.position?.start ?? {}
  const key = `${document.file.path} ${start}`
  if (access.waiting.includes(key)) throw new DataError(loop, line)
  if (access.waiting.length >= limits.chain) throw new DataError(tooLong, line)
  access.waiting = [...access.waiting, key]
  const notices: Notice[] = []
  const {blocks} = loadTable(source, document, dataTables, notices) ?? {}
  if (!blocks) throw toDataError(notices.at(-1) as Notice)
  placeTable({...source, blocks, mode: 'keep', layout: ''}, document.source.isMdx)
}

const loop =
  'Unexpected loop: this table is taken from itself. Type one table of the loop, or make it from a data file.'
const tooLong = `Unexpected chain of more than ${limits.chain} tables that are taken from each other. Take this table from where its data is.`
