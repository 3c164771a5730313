// A page also has the ids of the files that it includes.
import type {Disk} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Page} from '@tidymark/links'
import type {Anchors} from './page-anchors.ts'
import {resolver} from './resolved-links.ts'

/** The anchors of a page and of its parts. They are not complete if any part is unknown, or may get more from the build. */
export function shownAnchors(
  page: Page,
  disk: Disk | undefined,
  anchorsAt: (path: string) => Anchors | undefined
): {all: Anchors[]; isComplete: boolean} {
  const all: Anchors[] = []
  let isComplete = true
  // The set grows on the way.
  const paths = new Set([page.path])
  for (const path of paths) {
    const anchors = anchorsAt(path)
    if (anchors) all.push(anchors)
    if (!anchors || (anchors.mayHaveMore && !anchors.includes)) isComplete = false
    for (const include of anchors?.includes ?? []) {
      const from = include.syntax.countsFrom === 'file' ? {...page, path} : page
      const found = resolver.resolve({path: include.path, syntax: 'include', include}, from, disk)
      if (found.kind === 'file' && isPageName(found.path)) paths.add(found.path)
      else if (include.brings === 'text' || isPageName(include.path)) isComplete = false
    }
  }
  return {all, isComplete}
}
