// One table of a page is formatted alone. So two pages can take tables from each other, and a fault in another table
// of the page does no harm.

import {excerptOf, indexAfter, runSteps, type Span, spanOf} from '@tidymark/document'
import {accessOf} from '@tidymark/files/access'
import {alignTables} from '@tidymark/remark-align-tables/apply'
import {printerBeside} from '@tidymark/remark-keep-source/printer'
import {DataError, type Notice} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {type MarkdownPage, markdownPage} from '@tidymark/table/markdown'
import type {Data} from '@tidymark/table/model'
import {splitRow} from '@tidymark/typed-table'
import type {Nodes, Parents, Table, TableRow} from 'mdast'
import {type Cut, cutAround} from './cut-page.ts'
import {givesTable, type Slot, toDataError} from './find-slots.ts'
import type {DataSource} from './find-sources.ts'
import type {Page} from './open-page.ts'
import {formatSpansOf, sourcesOf, tableSpansOf} from './page-parts.ts'
import {placeTable} from './place-table.ts'

/** The table in a slot: filled from its data, then computed, totalled and sorted. It throws where the page would keep old values. */
export function readSlot(
  slot: Slot,
  typed: MarkdownPage,
  page: Page | undefined,
  relocate: (url: string) => string
): Data {
  const asTyped = (table: Table): Data =>
    typed.tablesIn().read(withoutSiteLines(table, typed.text), relocate)
  if (!page) return asTyped(slot.table as Table)
  const from = directivesStart(slot, page)
  const cut = cutAround({start: from, end: slot.end}, page.parsed, typed)
  const excerpt = typed.text.slice(cut.start, cut.end).trimEnd()
  // The printer puts the blank lines of the page's two ends around an excerpt.
  const printed = formatSlot(slot, from, cut, page)
  const output = cut.start > 0 ? printed.replace(/^[ \t\r\n]+/, '') : printed
  const growth = output.trimEnd().length - excerpt.length
  if (slot.table && output.trimEnd() === excerpt) return asTyped(slot.table)

  const {before, after} = typed.contextOf(cut, output)
  const shift = before.length - cut.start
  try {
    const {pipesInCodeSpans} = page.parsed.document.source.flavor
    const {text, tables, read} = markdownPage(before + output + after, pipesInCodeSpans).tablesIn()
    const table = tables.find((one) => spanOf(one).start >= slot.start + shift)
    if (!table || spanOf(table).start >= slot.end + shift + growth) throw new DataError(noTable)
    return read(withoutSiteLines(table, text), relocate)
  } catch (error) {
    if (!(error instanceof DataError && error.line)) throw error
    throw new DataError(error.message, error.line - before.split(/\r\n?|\n/).length + cut.line)
  }
}

const noTable =
  'Unexpected table that GitHub would not read as one. Move it out of the block that it stands in.'

/** To GFM, the `:::` or `{: .wide}` straight under a table is its last row. */
function withoutSiteLines(table: Table, text: string): Table {
  const isRow = (row: TableRow): boolean => {
    const {line, flaw, pipes} = splitRow(text.slice(spanOf(row).start, spanOf(row).end), 1)
    return pipes.length > 0 || !(flaw?.kind === 'template-line' || /^\{(%|\{[<%])/.test(line))
  }
  return {...table, children: table.children.slice(0, table.children.findLastIndex(isRow) + 1 || 1)}
}

/** Where the first `format-table` for a slot starts, or else the slot. Such a directive is for the next table, however far down that is. */
function directivesStart({start}: Slot, page: Page): number {
  const {once} = page.parsed
  const directives = once(formatSpansOf)
  const firstAfter = (offset: number): number =>
    Math.min(directives[indexAfter(directives, offset)]?.start ?? start, start)
  const tables = once(tableSpansOf)
  const first = firstAfter(tables[indexAfter(tables, start) - 1]?.end ?? 0)
  // A fence or region may have no table yet.
  const {sources} = once(sourcesOf)
  for (let index = indexAfter(sources, start) - 1; ; index--) {
    const above = sources[index]
    if (!above || above.end <= first) return first
    const gives = givesTable(above.source, page, false, (source, defaults, notices) =>
      page.loadTable(source, page.forLoading(), defaults, notices)
    )
    if (gives) return firstAfter(above.end)
  }
}

/** The text of the blocks in `cut`, with the slot formatted by the directives that start at `from`. */
function formatSlot(slot: Slot, from: number, cut: Cut, page: Page): string {
  const {document: whole, alignTables: alignOptions} = page.parsed
  const typed = whole.source.text.slice(cut.start, cut.end)
  const {document, copies} = excerptOf(whole, cut.first, cut.last + 1, typed)
  const {tree, file, processor, source} = document
  if (slot.source) {
    const blocks = load(slot, slot.source, page)
    const {parent} = slot.source
    const place = moved(
      slot.source,
      copies.get(parent) as Parents,
      parent === whole.tree ? cut.first : 0
    )
    placeTable({...place, blocks, mode: 'keep', layout: ''}, source.isMdx)
  }
  const {printer, steps} = printerBeside(processor, (beside) =>
    alignOptions ? [alignTables(beside, alignOptions)] : []
  )
  const scoped = document.renewed([slot])
  const isAbove = ({start}: Span): boolean => start >= 0 && start < from
  runSteps(steps, scoped.withBlocks(scoped.blocks.filter(({node}) => !isAbove(spanOf(node)))))
  for (const {fatal, place, reason, line} of file.messages) {
    const {offset = -1} = (place && 'start' in place ? place.start : place) ?? {}
    if (fatal && offset >= from && offset < slot.end) throw new DataError(reason, line)
  }
  return printer.stringify(tree, file) as string
}

/** The source in a copy of its parent that lacks the first `skipped` children. */
function moved(source: DataSource, parent: Parents, skipped: number): DataSource {
  const {index, region} = source
  return {
    ...source,
    parent,
    index: index - skipped,
    ...(region && {region: {...region, start: region.start - skipped, end: region.end - skipped}})
  }
}

function load({start}: Slot, source: DataSource, {parsed, forLoading, loadTable}: Page): Nodes[] {
  const {dataTables = {}} = parsed
  const document = forLoading()
  const access = accessOf(document.source.run)
  const {line} = source.parent.children[source.index]?.position?.start ?? {}
  const key = `${document.file.path} ${start}`
  if (access.waiting.includes(key)) throw new DataError(loop, line)
  if (access.waiting.length >= limits.chain) throw new DataError(tooLong, line)
  access.waiting = [...access.waiting, key]
  const notices: Notice[] = []
  const {blocks} = loadTable(source, document, dataTables, notices) ?? {}
  if (!blocks) throw toDataError(notices.at(-1) as Notice)
  return blocks
}

const loop =
  'Unexpected loop: this table is taken from itself. Type one table of the loop, or make it from a data file.'
const tooLong = `Unexpected chain of more than ${limits.chain} tables that are taken from each other. Take this table from where its data is.`
