import {asTransformer, noteParts, refusingDamage} from '@tidymark/document'
import {useTables} from '@tidymark/document/use-tables'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {dataTables} from './apply.ts'
import type {Options} from './options.ts'

export type {Summary} from '@tidymark/report'
export type {Reader} from '@tidymark/table/read'
export type {Options}

/** Turn `csv table` fences and `data-table` regions into tables. */
export default function remarkDataTables(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  useTables(this)
  noteParts(this, 'dataTables')
  return asTransformer(this, [refusingDamage, dataTables(this, options)])
}
