// Where the tables of a page stand once it is formatted, found without the data of any other page.

import {directiveOptions, type Span, spanOf} from '@tidymark/document'
import {OptionError} from '@tidymark/options'
import {reorderSections} from '@tidymark/remark-reorder-sections/apply'
import {DataError, type Notice} from '@tidymark/report'
import type {MarkdownTables} from '@tidymark/table/markdown'
import type {Nodes, Table} from 'mdast'
import {fenceOptions} from './fence-options.ts'
import {type DataSource, findSources} from './find-sources.ts'
import type {Page} from './open-page.ts'
import {regionDeclarations, type Settings, wantsTable} from './options.ts'

/** A typed table, or a fence or region that gives a table. */
export interface Slot extends Span {
  /** What stands there now. */
  table: Table | undefined
  source?: DataSource
}

/** In the order that `index` counts by. */
export function findSlots(typed: MarkdownTables, page: Page | undefined): Slot[] {
  const tables = typed.tables.map((table): Slot => ({...spanOf(table), table}))
  if (!page) return tables
  const notices: Notice[] = []
  const sources = page.dataTables ? findSources(page.document, page.dataTables, notices) : []
  // Without both of its comments, a generated table would pass for a typed one.
  if (notices[0]) throw toDataError(notices[0])

  const slots: Slot[] = []
  let next = 0
  const takeUpTo = (offset: number): Slot[] => {
    const from = next
    while ((tables[next]?.start ?? offset) < offset) next++
    return tables.slice(from, next)
  }
  for (const source of sources) {
    const {parent, index, region} = source
    const {start} = spanOf(parent.children[index] as Nodes)
    const last = spanOf(parent.children[region?.end ?? index] as Nodes)
    slots.push(...takeUpTo(start))
    const table = takeUpTo(last.end).at(-1)?.table
    if (typed.holds(last.start) && givesTable(source, page, table !== undefined))
      slots.push({start, end: last.end, table, source})
  }
  return inFinalOrder(slots.concat(tables.slice(next)), page)
}

export function toDataError({reason, place}: Notice): DataError {
  return new DataError(reason, place && ('start' in place ? place.start : place).line)
}

/** One with a fault counts: it is meant to give a table, and the tables after it keep their numbers. */
function givesTable(source: DataSource, page: Page, showsTable: boolean): boolean {
  const {document, dataTables = {}, loadTable} = page
  const settings = {...dataTables, ...keysOf(source)}
  if ((settings.as ?? 'markdown') !== 'markdown') return false
  if (showsTable || (settings.src && wantsTable(settings))) return true
  const notices: Notice[] = []
  loadTable(source, document, dataTables, notices)
  return !notices.some(({ruleId}) => ruleId === 'empty-data')
}

function keysOf({fence, region}: DataSource): Settings {
  try {
    return {
      ...(fence && fenceOptions(fence.node)),
      ...(region && directiveOptions(region.opening, regionDeclarations, []))
    }
  } catch (error) {
    // It is reported if this is the table that is taken.
    if (error instanceof OptionError) return {}
    throw error
  }
}

function inFinalOrder(slots: Slot[], page: Page): Slot[] {
  if (slots.length < 2 || !page.reorderSections) return slots
  const {tree} = reorderSections(page.reorderSections)(page.parseAgain())
  const blocks = tree.children
    .map((node, rank) => ({start: spanOf(node).start, rank}))
    .filter(({start}) => start >= 0)
    .sort((a, b) => a.start - b.start)
  let at = 0
  const ranked = slots.map((slot) => {
    while ((blocks[at + 1]?.start ?? slot.start + 1) <= slot.start) at++
    return {slot, rank: blocks[at]?.rank ?? 0}
  })
  return ranked.sort((a, b) => a.rank - b.rank).map(({slot}) => slot)
}
