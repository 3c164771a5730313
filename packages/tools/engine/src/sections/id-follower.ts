import type {Document} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import {pageOf} from '@tidymark/links'
import {type ChangedIds, idOfLink} from '@tidymark/sections'
import {idsIn} from '../included-ids.ts'
import type {FollowId} from '../relink.ts'

/**
 * Follows the links into `document`, as it was before the change. A link has the ids of the engine that shows the linking
 * document, or else those of the page's own.
 */
export function idFollower(
  document: Document,
  changesIn: (flavor: Flavor) => ChangedIds
): FollowId {
  const {path} = pageOf(document.source, document.file.cwd)
  const pageFlavor = document.source.flavor
  const known = new Map<Flavor, Set<string>>()
  const isKnown = (id: string, flavor: Flavor): boolean => {
    if (!known.has(flavor)) known.set(flavor, idsIn(document, flavor))
    return Boolean(known.get(flavor)?.has(id))
  }
  return (target, link, linkingFlavor) => {
    if (target !== path) return
    const flavors = [linkingFlavor, pageFlavor]
    for (const flavor of flavors) {
      const changes = changesIn(flavor)
      const old = idOfLink(link, changes, flavor)
      if (!changes.has(old)) continue
      const id = changes.get(old)
      if (id === undefined) return 'gone'
      const prefix =
        link.id?.startsWith('user-content-') && !old.startsWith('user-content-')
          ? 'user-content-'
          : ''
      return {
        path,
        id: id && prefix + id,
        unmodelled: id === old ? undefined : flavor.ids.unmodelled
      }
    }
    // Where our ids are a guess, an id that we do not know may be that of any heading.
    const {unmodelled} = pageFlavor.ids
    const {id, syntax} = link
    if (unmodelled && id && syntax !== 'wiki' && !flavors.some((flavor) => isKnown(id, flavor)))
      return {path, id, unmodelled}
  }
}
