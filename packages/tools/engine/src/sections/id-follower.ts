import type {Flavor} from '@tidymark/flavors'
import {type ChangedIds, idOfLink} from '@tidymark/sections'
import type {FollowId} from '../relink.ts'

/** A link has the ids of the engine that shows the linking document, or else those of the page's own. */
export function idFollower(
  path: string,
  changesIn: (flavor: Flavor) => ChangedIds,
  pageFlavor: Flavor
): FollowId {
  return (target, link, linkingFlavor) => {
    for (const flavor of target === path ? [linkingFlavor, pageFlavor] : []) {
      const changes = changesIn(flavor)
      const old = idOfLink(link, changes, flavor)
      if (!changes.has(old)) continue
      const id = changes.get(old)
      const prefix =
        link.id?.startsWith('user-content-') && !old.startsWith('user-content-')
          ? 'user-content-'
          : ''
      return id === undefined ? 'gone' : {path, id: id && prefix + id}
    }
  }
}
