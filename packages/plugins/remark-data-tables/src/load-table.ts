import {
  type Document,
  directiveOptions,
  rejectDirective,
  sameTree,
  spanOf
} from '@tidymark/document'
import {OptionError} from '@tidymark/options'
import {DataError, type Notice, report} from '@tidymark/report'
import type {Data} from '@tidymark/table/model'
import {readData} from '@tidymark/table/read'
import {layoutDeclarations} from '@tidymark/table/render'
import {type Shaped, shapeData} from '@tidymark/table/shape'
import type {Nodes} from 'mdast'
import {changedValues} from './changed-values.ts'
import {fenceOptions} from './fence-options.ts'
import type {DataSource} from './find-sources.ts'
import {regionDeclarations, type Settings} from './options.ts'
import {readFromSrc} from './read-src.ts'
import {toBlocks} from './to-blocks.ts'
import {unusedNotes} from './unused-keys.ts'

/** The table for a source; or nothing, and a notice. */
export function loadTable(
  {fence, region, parent}: DataSource,
  document: Document,
  defaults: Settings,
  notices: Notice[]
): {blocks: Nodes[]; mode: Settings['mode']; layout: string; unmet: Shaped['unmet']} | undefined {
  const node = (fence?.node ?? region?.opening.node) as Nodes
  const inRegion = region ? directiveOptions(region.opening, regionDeclarations, notices) : {}
  if (!inRegion) return
  document.source.run.beforeData?.()
  try {
    const given = {...(fence && fenceOptions(fence.node)), ...inRegion}
    const settings = {...defaults, ...given}
    if (settings.as === 'html' && document.source.isMdx) {
      throw new OptionError('Unexpected `as=html` in MDX, which has no HTML blocks. Leave it out.')
    }
    if (!fence && !settings.src) {
      throw new OptionError(
        'Unexpected `data-table` with no data, expected `src=` or a `csv table` fence above it.'
      )
    }
    const known = shapedFor(node, fence, settings, document, defaults)
    const {format} = known
    const shown = region && parent.children[region.end - 1]
    // A region that already shows the total of these rows adds up, as a typed table would.
    const isShown = (likely: Shaped): boolean =>
      Boolean(shown) &&
      sameTree(shown as Nodes, toBlocks(likely, settings, node, document).at(-1) as Nodes)
    const table = known.likely && isShown(known.likely) ? known.likely : known.table
    const place = node.position?.start
    if (
      fence?.node.meta?.includes('`') &&
      settings.mode === 'keep' &&
      document.source.text[spanOf(node).start] === '`'
    )
      report(notices, 'warning', 'invalid-directive', place, backticksInKeys)
    if (!table)
      return void report(notices, 'warning', 'empty-data', place, known.rowsElsewhere ?? noRows)
    for (const note of [...unusedNotes(given, format, settings.as), ...table.notes])
      report(notices, 'info', 'guessed-data', place, note)
    for (const warning of table.warnings) report(notices, 'warning', 'unsafe-link', place, warning)
    if ((settings.as ?? 'markdown') === 'markdown')
      for (const warning of changedValues(table, document.source))
        report(notices, 'warning', 'changed-value', place, warning)
    if (table.unclear) report(notices, 'warning', 'unclear-total', place, table.unclear.reason)
    return {
      blocks: toBlocks(table, settings, node, document),
      mode: settings.mode,
      layout: layoutKeys(given, settings),
      unmet: table.unmet
    }
  } catch (error) {
    if (error instanceof OptionError) return void rejectDirective(notices, node, error.message)
    if (!(error instanceof DataError)) throw error
    const start = node.position?.start
    const place = start && {
      line: start.line + (error.line ?? 0),
      column: start.column + (error.column ?? 1) - 1
    }
    report(notices, 'error', 'invalid-data', place, error.message)
  }
}

/** The data that a `src` names. `defaults` are the plugin's options. */
export function readSrc(
  src: string,
  document: Document,
  settings: Settings,
  defaults: Settings = {}
): Data {
  return readFromSrc(src, {document, defaults, loadTable}, settings)
}

interface Known {
  /** All that the table depends on. */
  key: unknown[]
  format: string | undefined
  rowsElsewhere: string | undefined
  table: Shaped | undefined
  /** Where some rows are unclear: the table with their labels taken at their word. */
  likely: Shaped | undefined
}

const knownTables = (): Map<Nodes, Known> => new Map()

/** The plugin and two rules ask for the same table. */
function shapedFor(
  node: Nodes,
  fence: DataSource['fence'],
  settings: Settings,
  document: Document,
  defaults: Settings
): Known {
  const {mode: _, readers, readFile, ...plain} = settings
  const key = [fence?.node.value, fence?.format, readers, readFile, JSON.stringify(plain)]
  const tables = document.source.once(knownTables)
  const known = tables.get(node)
  if (known?.key.every((part, index) => part === key[index])) return known
  const data = fence
    ? readData(fence.node.value, fence.format, settings, readers)
    : readSrc(settings.src as string, document, settings, defaults)
  const shape = (subtotals = settings.subtotals): Shaped =>
    shapeData(data, {...settings, subtotals}, settings.align ? [] : data.columns)
  const table = data.header.length > 0 ? shape() : headerOnly(data, settings)
  const made = {
    key,
    format: data.format,
    rowsElsewhere: data.rowsElsewhere,
    table,
    likely: table?.unclear && shape(table.unclear.likely)
  }
  tables.set(node, made)
  return made
}

const backticksInKeys =
  'Unexpected backtick in the keys of a fence of backticks: GitHub and site engines see no fence here. Write the fence with `~~~`.'

const noRows =
  'Unexpected data without rows or columns, so there is no table to make. Add rows, or name the `columns`.'

/** The keys that align-tables reads from a fence or region, as a directive spells them. */
function layoutKeys(given: Settings, {as = 'markdown'}: Settings): string {
  const entries = Object.entries(given).filter(
    ([key]) => as === 'markdown' && key in layoutDeclarations
  )
  return entries.map(([key, value]) => `${key}=${value}`).join(' ')
}

/** Empty data has no keys to check other options against, but `columns` can still name a header. */
function headerOnly(data: Data, {columns, headerCase, caption}: Settings): Shaped | undefined {
  const header = columns?.map((item) => item.split(':', 1)[0]?.trim() ?? '')
  return (
    header && shapeData({...data, header, rows: []}, {columns, headerCase, caption} as Settings)
  )
}
