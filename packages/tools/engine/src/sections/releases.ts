// In a changelog, a release inside another release reads as a part of that one.

import type {Document} from '@tidymark/document'
import {quote} from '@tidymark/report'
import {type Section, versionOf} from '@tidymark/sections'
import {sectionsOf} from './edited-page.ts'

/** A version with at most a date. `1.2.3 Install` may be a numbered heading. */
const isPlainRelease = ({title}: Section): boolean =>
  /^\W*(unreleased|((version|release)\s+|\S+@)?v?\d+(\.\d+){1,2}(-[a-z][\w.]*)?)\P{L}*$/iu.test(
    title
  )

export const mayBeRelease = (section: Section): boolean =>
  Boolean(versionOf(section)) || isPlainRelease(section)

/** Why an edit is refused, if it puts a release inside another. A page that nests its releases already may go on. */
export function newlyNestedRelease(before: Document, after: Document): string | undefined {
  const nested = nestedIn(after)
  if (!nested || nestedIn(before)) return
  return `The release ${quote(nested.inner.title)} would become a part of the release ${quote(nested.outer.title)}, so nothing is changed. Put it before or after that one.`
}

function nestedIn(document: Document): {inner: Section; outer: Section} | undefined {
  for (const inner of sectionsOf(document).filter(isPlainRelease))
    for (let outer = inner.parent; outer; outer = outer.parent)
      if (isPlainRelease(outer)) return {inner, outer}
}
