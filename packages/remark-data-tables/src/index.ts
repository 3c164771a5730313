import {resolveOptions} from '@tidymark/options'
import {summaryOf} from '@tidymark/report'
import {afterAllPlugins} from '@tidymark/source'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {cellHandlers} from './cell-handlers.ts'
import {findSources} from './find-sources.ts'
import {loadTable} from './load-table.ts'
import {declarations, type Options} from './options.ts'
import {placeTables} from './place-tables.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Turn `csv table` fences into tables. */
export default function remarkDataTables(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const settings = resolveOptions(declarations, options, 'dataTables')

  afterAllPlugins(this, (processor) => {
    const extensions = processor.data('toMarkdownExtensions') ?? []
    processor.data().toMarkdownExtensions = [...extensions, {handlers: cellHandlers}]
  })

  return (tree, file) => {
    const tables = findSources(tree, file).flatMap(
      (source) => loadTable(source, file, settings) ?? []
    )
    summaryOf(file).dataTables = placeTables(tables, readsMdx(this))
  }
}

function readsMdx(processor: Processor): boolean {
  const isMdx = (extension: {
    handlers?: object | null | undefined
    extensions?: unknown
  }): boolean =>
    Boolean(extension.handlers && 'mdxFlowExpression' in extension.handlers) ||
    (Array.isArray(extension.extensions) && extension.extensions.some(isMdx))
  return (processor.data('toMarkdownExtensions') ?? []).flat().some(isMdx)
}
