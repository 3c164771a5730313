import {forgetBlocks, keepDirectiveComments} from '@tidymark/directives'
import {checkOptions, OptionError} from '@tidymark/options'
import {summaryOf} from '@tidymark/report'
import {extendPrinting, readsMdx, sourceOf, trackSource} from '@tidymark/source'
import {formatOf} from '@tidymark/table/read'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {cellHandlers} from './cell-handlers.ts'
import {declarations, type Options} from './options.ts'
import {placeTables} from './place-tables.ts'
import {makeTables} from './plan.ts'

export type {Summary} from '@tidymark/report'
export type {Reader} from '@tidymark/table/read'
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

  trackSource(this)
  keepDirectiveComments(this)
  extendPrinting(this, {handlers: cellHandlers})

  let isMdx: boolean | undefined
  return (tree, file) => {
    isMdx ??= readsMdx(this)
    // The source has the protected ranges.
    sourceOf(tree, file, this)
    const summary = summaryOf(file)
    summary.dependencies ??= []
    summary.dataTables = placeTables(makeTables(tree, file, settings, isMdx), isMdx)
    if (summary.dataTables > 0) forgetBlocks(tree)
  }
}
