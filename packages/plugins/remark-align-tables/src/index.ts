import {asTransformer, noteParts, refusingDamage} from '@tidymark/document'
import {useTables} from '@tidymark/document/use-tables'
import type {Options} from '@tidymark/typed-table'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {alignTables} from './apply.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Line up the pipes of GFM tables. */
export default function remarkAlignTables(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  useTables(this)
  noteParts(this, 'alignTables')
  return asTransformer(this, [refusingDamage, alignTables(this, options)])
}
