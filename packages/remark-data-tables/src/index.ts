import {forgetBlocks, keepDirectiveComments} from '@tidymark/directives'
import {checkOptions, OptionError} from '@tidymark/options'
import {summaryOf} from '@tidymark/report'
import {extendPrinting} from '@tidymark/source'
import {formatOf} from '@tidymark/table-data'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {cellHandlers} from './cell-handlers.ts'
import {declarations, type Options} from './options.ts'
import {placeTables} from './place-tables.ts'
import {makeTables} from './plan.ts'

export type {Summary} from '@tidymark/report'
export type {Reader} from '@tidymark/table-data'
export type {Options}

/** Turn `csv table` fences and `data-table` regions into tables. */
export default function remarkDataTables(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const settings = checkOptions(declarations, options, 'dataTables')
  const unknown = settings.auto?.find((name) => !formatOf(name, settings.readers))
  if (unknown !== undefined) {
    throw new OptionError(
      `Unknown format \`${unknown}\` for \`auto\` in \`dataTables\`, expected csv, tsv, json, jsonl, yaml or one of \`readers\`.`
    )
  }

  keepDirectiveComments(this)
  extendPrinting(this, {handlers: cellHandlers})

  let isMdx: boolean | undefined
  return (tree, file) => {
    isMdx ??= readsMdx(this)
    const summary = summaryOf(file)
    summary.dependencies ??= []
    summary.dataTables = placeTables(makeTables(tree, file, settings, isMdx), isMdx)
    if (summary.dataTables > 0) forgetBlocks(tree)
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
