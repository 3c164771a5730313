// A page shows the headings of the files that it includes, so a link may name such a heading by that page.

import type {Document} from '@tidymark/document'
import type {Disk} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Flavor} from '@tidymark/flavors'
import {type Inclusions, pageOf} from '@tidymark/links'
import {idsOf, otherAnchors, splitSections} from '@tidymark/sections'
import type {Engine} from './create-engine.ts'
import type {FollowId, Relocation} from './relink.ts'
import {parse} from './stages.ts'

/** It is `unclear` if the page has the id twice, so that the engine numbers one of them. */
export type FollowShownId = (...link: Parameters<FollowId>) => ReturnType<FollowId> | 'unclear'

/** As the relocation's `followId`, also for a page that shows the changed file through an include or a symbolic link. */
export function throughIncludes(
  engine: Engine,
  document: Document,
  {followId, cut}: Relocation,
  inclusions: Inclusions | undefined,
  disk: Disk | undefined
): FollowShownId {
  const known = new Map<string, Set<string>>()
  const ownPath = pageOf(document.source, document.file.cwd).path
  const has = (path: string, id: string | undefined, flavor: Flavor): boolean => {
    const key = `${flavor.engine} ${path}`
    if (!known.has(key))
      known.set(key, idsIn(path === ownPath ? document : read(engine, path, disk), flavor))
    return id !== undefined && Boolean(known.get(key)?.has(id))
  }

  return (target, link, flavor) => {
    const direct = followId?.(target, link, flavor)
    if (direct || !followId) return direct
    const real = disk?.realPath?.(target) ?? target
    const parts = inclusions?.partsOf(target) ?? []
    for (const {path} of [...(real === target ? [] : [{path: real}]), ...parts]) {
      const followed = followId(path, link, flavor)
      if (!followed) continue
      const staysThere = followed !== 'gone' && followed.path === path
      const ids = [link.id, staysThere ? followed.id : undefined]
      const others = path === real ? [] : [target, ...parts.map((part) => part.path)]
      if (others.some((other) => other !== path && ids.some((id) => has(other, id, flavor))))
        return 'unclear'
      return staysThere ? {...followed, path: target} : followed
    }
    // An include in a section that moves takes its headings along.
    const leaves =
      cut?.path === target &&
      !has(target, link.id, flavor) &&
      parts.find(({path}) => has(path, link.id, flavor))
    if (leaves && link.id && cut.span.start <= leaves.start && leaves.start < cut.span.end)
      return {path: cut.to.page.path, id: link.id}
  }
}

function read(engine: Engine, path: string, disk: Disk | undefined): Document | undefined {
  try {
    return isPageName(path) ? parse(engine, {path, text: disk?.read(path) ?? ''}) : undefined
  } catch {
    // If it is one of the project's pages, the list of those that were not followed names it.
    return undefined
  }
}

export function idsIn(document: Document | undefined, flavor: Flavor): Set<string> {
  if (!document) return new Set()
  const {tree, blocks, source} = document
  const headings = idsOf(tree.children, flavor, splitSections(tree).code, tree)
  return new Set([...headings.values(), ...otherAnchors(blocks, source).keys()])
}
