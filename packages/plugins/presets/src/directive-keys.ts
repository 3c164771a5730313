import type {Declarations} from '@tidymark/options'
import {regionDeclarations} from '@tidymark/remark-data-tables/plan'
import {moveDeclarations} from '@tidymark/remark-reorder-sections/plan'
import {listDeclarations} from '@tidymark/remark-sort-list/plan'
import {contentsDeclarations, orderDeclarations} from '@tidymark/sections'
import {directiveDeclarations} from '@tidymark/typed-table'

const keys = new Map<string, Declarations>([
  ['format-table', directiveDeclarations],
  ['data-table', regionDeclarations],
  ['table-of-contents', contentsDeclarations],
  ['reorder-sections', orderDeclarations],
  ['move-section', moveDeclarations],
  ['sort-list', listDeclarations]
])

/** The keys that a directive takes. */
export function keysOf(directive: string): Declarations {
  return keys.get(directive) ?? {}
}
