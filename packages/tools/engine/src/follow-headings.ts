// A table of contents is filled before the config's plugins run, and one of those may add, drop or reword a heading.

import type {Document} from '@tidymark/document'
import {type Contents, findContents} from '@tidymark/sections'

const entriesOf = ({list}: Contents): string =>
  JSON.stringify(list ?? null, (key, value) => (key === 'position' ? undefined : value))

/** What the sections give for each `table-of-contents` region. It is text, since plugins change nodes in place. */
export function entriesOfContents({tree, blocks}: Document): string[] {
  return findContents(tree, blocks, []).map(entriesOf)
}

/** Fill those regions again whose sections no longer give `before`. In the others, a plugin's edits stay. */
export function followHeadings(document: Document, before: readonly string[]): Document {
  if (before.length === 0) return document
  const behind = findContents(document.tree, document.blocks, []).filter(
    (region, index) => !region.isFresh && entriesOf(region) !== before[index]
  )
  for (const {refresh} of behind) refresh()
  return behind.length > 0 ? document.renewed() : document
}
