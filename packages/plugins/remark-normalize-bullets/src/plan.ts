import {type Document, nextText, type Plan, type Skim} from '@tidymark/document'
import {type Notice, report} from '@tidymark/report'
import {chooseMarkers} from './choose-markers.ts'
import {type BulletList, findLists} from './find-lists.ts'
import type {Settings} from './options.ts'

export {declarations} from './options.ts'
export type {BulletList}

export function planBullets(document: Document, settings: Settings): Plan<BulletList> {
  const lists = findLists(document)
  chooseMarkers(lists, settings, document.source)
  const notices: Notice[] = []
  let items = 0
  for (const {list, typed, marker, joins} of lists) {
    if (typed && marker !== typed) items += list.children.length
    if (joins) report(notices, 'info', 'merged-lists', list.position?.start, merged)
  }
  return {edits: lists, notices, summary: {normalizeBullets: items}}
}

/** Tells whether all bullet lists of a document have the marker that is asked for, and none follows another. */
export function keepsLists({bullet}: Settings): (skim: Skim) => boolean {
  return ({text, lists}) => {
    const bulletLists = lists.filter(({start}) => !/\d/.test(text.charAt(start)))
    const starts = new Set(bulletLists.map(({start}) => start))
    const wanted = bullet === 'consistent' ? text[bulletLists[0]?.start ?? 0] : bullet
    return bulletLists.every(
      ({start, end}) => text[start] === wanted && !starts.has(nextText(text, end))
    )
  }
}

const merged =
  'This list differed from the one above only by its marker, so the two become one. To keep such lists apart, set `adjacent: "separate"`.'
