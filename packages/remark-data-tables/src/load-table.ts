import {directiveOptions, rejectDirective} from '@tidymark/directives'
import {report} from '@tidymark/report'
import {DataError, readData} from '@tidymark/table-data'
import type {BlockContent} from 'mdast'
import type {VFile} from 'vfile'
import type {DataSource} from './find-sources.ts'
import type {Settings} from './options.ts'
import {toMdast} from './to-mdast.ts'

export interface Loaded extends DataSource {
  blocks: BlockContent[]
  mode: Settings['mode']
}

/** The table for a source; or nothing, and a message on the file. */
export function loadTable(source: DataSource, file: VFile, settings: Settings): Loaded | undefined {
  const {fence, region} = source
  if (region && !directiveOptions(region.opening, {}, file)) return
  if (!fence) {
    const reason = 'Unexpected `data-table` with no data, expected a `csv table` fence above it.'
    return void rejectDirective(file, region?.opening.node ?? source.parent, reason)
  }
  const {node, format} = fence
  try {
    const data = readData(node.value, format)
    for (const note of data.notes) report(file, 'info', 'guessed-data', node.position?.start, note)
    if (data.header.length === 0) {
      report(file, 'warning', 'empty-data', node.position, 'Unexpected empty data, expected rows.')
      return
    }
    return {...source, blocks: [toMdast(data, node.position)], mode: settings.mode}
  } catch (error) {
    if (!(error instanceof DataError)) throw error
    const start = node.position?.start
    const place = start && {
      line: start.line + (error.line ?? 0),
      column: start.column + (error.column ?? 1) - 1
    }
    report(file, 'error', 'invalid-data', place, error.message)
  }
}
