import type {Document} from '@tidymark/document'
import {pageOf} from '@tidymark/links'
import {normalizeName} from '@tidymark/options'
import {type ChangedIds, otherAnchors} from '@tidymark/sections'
import type {FollowId} from '../relink.ts'
import {sectionsOf} from './edited-page.ts'
import {idFollower} from './id-follower.ts'

/** What the links from other documents have to follow. */
export interface Retarget {
  followId: FollowId
  oldIds: string[]
  oldTitle?: string
}

/** After an edit that renames no heading. Returns undefined if no id has changed. */
export function retargetOf(
  before: Document,
  after: Document,
  ofHeadings: ChangedIds | undefined
): Retarget | undefined {
  const gone = (namesIn: (document: Document) => string[]): string[] => {
    const kept = new Set(namesIn(after))
    return namesIn(before).filter((name) => !kept.has(name))
  }
  const anchors = gone(({blocks, source}) => [...otherAnchors(blocks, source)].map(([id]) => id))
  const changed = new Map([...anchors.map((id) => [id, undefined] as const), ...(ofHeadings ?? [])])
  if (changed.size === 0) return
  const titles = gone((document) => sectionsOf(document).map(({title}) => normalizeName(title)))
  const {path} = pageOf(before.source, before.file.cwd)
  const byId = idFollower(before, () => changed)
  const followId: FollowId = (target, link, flavor) => {
    // `[[a#Set up#Linux]]` names headings by their texts.
    const names = link.syntax === 'wiki' && target === path ? (link.id?.split('#') ?? []) : []
    return names.some((name) => titles.includes(normalizeName(name)))
      ? 'gone'
      : byId(target, link, flavor)
  }
  return {followId, oldIds: [...changed.keys()]}
}
