// Where the tables of a page stand once it is formatted, found without the data of any other page.

import {directiveOptions, indexAfter, type Span, spanOf} from '@tidymark/document'
import {OptionError} from '@tidymark/options'
import {DataError, type Notice} from '@tidymark/report'
import type {MarkdownTables} from '@tidymark/table/markdown'
import type {Table} from 'mdast'
import {fenceOptions} from './fence-options.ts'
import type {DataSource} from './find-sources.ts'
import type {Page} from './open-page.ts'
import {regionDeclarations, type Settings, wantsTable} from './options.ts'
import {sourcesOf} from './page-parts.ts'

/** A typed table, or a fence or region that gives a table. */
export interface Slot extends Span {
  /** What stands there now. */
  table: Table | undefined
  source?: DataSource
}

type KnownSlots = WeakMap<MarkdownTables, Slot[]>

const sharedSlots = (): KnownSlots => new WeakMap()

/** For one taker. It gives the slots in the order that `index` counts by. */
export function slotFinder(): (typed: MarkdownTables, page: Page | undefined) => Slot[] {
  const own = new WeakMap<object, KnownSlots>()
  return (typed, page) => {
    const owner = page?.parsed ?? typed
    const known = page?.parsed.once(sharedSlots).get(typed) ?? own.get(owner)?.get(typed)
    if (known) return known
    if (!own.has(owner)) own.set(owner, new WeakMap())
    const tables = typed.tables.map((table): Slot => ({...spanOf(table), table}))
    const {slots, readsFiles} = page
      ? withSources(tables, typed, page)
      : {slots: tables, readsFiles: false}
    // An empty data file gives no table, and may have rows when the next taker comes.
    const store = page && !readsFiles ? page.parsed.once(sharedSlots) : own.get(owner)
    store?.set(typed, slots)
    return slots
  }
}

function withSources(
  tables: Slot[],
  typed: MarkdownTables,
  page: Page
): {slots: Slot[]; readsFiles: boolean} {
  const {sources, notices} = page.parsed.once(sourcesOf)
  // Without both of its comments, a generated table would pass for a typed one.
  if (notices[0]) throw toDataError(notices[0])

  let readsFiles = false
  const document = page.forLoading()
  const load: Load = (source, settings, found) => {
    readsFiles ||= !source.fence
    page.loadTable(source, document, settings, found)
  }
  const slots: Slot[] = []
  let next = 0
  const takeUpTo = (offset: number): Slot[] => {
    const from = next
    while ((tables[next]?.start ?? offset) < offset) next++
    return tables.slice(from, next)
  }
  const near = sources.slice(indexAfter(sources, typed.start), indexAfter(sources, typed.end) + 1)
  for (const {start, end, lastStart, source} of near) {
    slots.push(...takeUpTo(start))
    const table = takeUpTo(end).at(-1)?.table
    if (typed.holds(lastStart) && givesTable(source, page, table !== undefined, load))
      slots.push({start, end, table, source})
  }
  return {slots: slots.concat(tables.slice(next)), readsFiles}
}

export function toDataError({reason, place}: Notice): DataError {
  return new DataError(reason, place && ('start' in place ? place.start : place).line)
}

type Load = (source: DataSource, defaults: Settings, notices: Notice[]) => void

/** One with a fault counts: it is meant to give a table, and the tables after it keep their numbers. */
export function givesTable(
  source: DataSource,
  {parsed: {dataTables = {}}}: Page,
  showsTable: boolean,
  load: Load
): boolean {
  const settings = {...dataTables, ...keysOf(source)}
  if ((settings.as ?? 'markdown') !== 'markdown') return false
  if (showsTable || (settings.src && wantsTable(settings))) return true
  const notices: Notice[] = []
  load(source, dataTables, notices)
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
