import {asTransformer, noteParts, refusingDamage} from '@tidymark/document'
import {sortLists} from '@tidymark/remark-sort-list/apply'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {type Options, refreshContents, reorderSections} from './apply.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Put sections where `reorder-sections` and `move-section` directives, or the options, want them, and list them. Sort lists under `sort-list`. */
export default function remarkReorderSections(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  noteParts(this, 'reorderSections')
  return asTransformer(this, [refusingDamage, reorderSections(options), refreshContents, sortLists])
}
