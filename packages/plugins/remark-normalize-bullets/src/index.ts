import {asTransformer, noteParts, refusingDamage} from '@tidymark/document'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {normalizeBullets} from './apply.ts'
import type {Options} from './options.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Give bullet lists one marker. */
export default function remarkNormalizeBullets(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  noteParts(this, 'normalizeBullets')
  return asTransformer(this, [refusingDamage, normalizeBullets(this, options)])
}
