// A link counts from each page that shows it: its own file, or the pages that include that file.

import type {Disk} from '@tidymark/files'
import {
  baseOf,
  type Inclusions,
  type Link,
  movedPage,
  standsAlone,
  type View
} from '@tidymark/links'
import type {Standpoint} from './follow-link.ts'
import type {Relocation} from './relink.ts'

/** `own` is that of a file which nothing includes. The standpoints that matter most come first. */
export function standpointFinder(
  own: Standpoint,
  {moves, cut, followId}: Relocation,
  inclusions: Inclusions | undefined,
  disk: Disk | undefined
): (link: Link) => Standpoint[] {
  const [path, destination] = [own.page.path, own.from.path]
  const isCutOut = cut?.path === path && cut.to.page.path === destination
  const includers = inclusions?.viewsOf(path) ?? []
  const laterIncluders = isCutOut ? (inclusions?.viewsOf(destination) ?? []) : []
  if (!disk || includers.length + laterIncluders.length === 0) return () => [own]

  const viewsOf = (itself: View, others: readonly View[]): View[] => {
    const isAlone = !others[0] || standsAlone(itself.page.path, others[0], disk)
    const whole = others.filter(({include}) => include?.isWhole)
    const partial = others.filter(({include}) => !include?.isWhole)
    return [...whole, ...(isAlone ? [itself] : []), ...partial]
  }
  const before: View = {page: own.page, flavor: own.flavor}
  const after: View = {page: own.from, flavor: own.flavor}
  const afterMove = (view: View): View => {
    if (!view.include) return after
    const {start} = view.include
    const leaves = view.page.path === cut?.path && cut.span.start <= start && start < cut.span.end
    return leaves
      ? {...cut.to, include: view.include}
      : {...view, page: movedPage(view.page, moves)}
  }
  const views = viewsOf(before, includers)
  const pairs = isCutOut
    ? views
        .slice(0, 2)
        .flatMap((view) => viewsOf(after, laterIncluders).map((later) => [view, later] as const))
    : views.map((view) => [view, afterMove(view)] as const)

  return (link) => {
    // `#id` may name a heading of the including page. The file by itself then has no say.
    const isForIncluders =
      !link.path && includers.length > 0 && followId?.(path, link, own.flavor) === undefined
    const standpoints = pairs
      .filter(([view]) => view.include || !isForIncluders)
      .map(([view, later]) => ({
        page: baseOf(link, path, view),
        from: baseOf(link, destination, later),
        flavor: later.flavor
      }))
    return standpoints.length > 0 ? standpoints : [own]
  }
}
