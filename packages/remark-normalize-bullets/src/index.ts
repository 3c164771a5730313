import {forgetBlocks, keepDirectiveComments} from '@tidymark/directives'
import {resolveOptions} from '@tidymark/options'
import {setMarker} from '@tidymark/remark-keep-source'
import {report, summaryOf} from '@tidymark/report'
import {createNote, extendPrinting, sourceOf, trackSource} from '@tidymark/source'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {chooseMarkers} from './choose-markers.ts'
import {findLists} from './find-lists.ts'
import {listHandler} from './list-handler.ts'
import {mergeLists} from './merge-lists.ts'
import {type Bullet, declarations, type Options} from './options.ts'

export type {Summary} from '@tidymark/report'
export type {Options}

/** Give bullet lists one marker. */
export default function remarkNormalizeBullets(
  this: Processor,
  options?: Readonly<Options> | null
): Transformer<Root> {
  const settings = resolveOptions(declarations, options, 'normalizeBullets')
  const markers = createNote<Bullet>()

  trackSource(this)
  keepDirectiveComments(this)
  // The marker for lists that a later plugin adds.
  const [bullet] = [settings.bullet].flat()
  extendPrinting(this, {
    handlers: {list: listHandler(markers)},
    ...(bullet && bullet !== 'consistent' && {bullet})
  })

  return (tree, file) => {
    const source = sourceOf(tree, file, this)
    const lists = findLists(tree, source)
    chooseMarkers(lists, settings, source)
    let changed = 0
    for (const {list, typed, marker, joins} of lists) {
      markers.set(list, marker)
      if (marker !== typed) setMarker(list, marker)
      if (typed && marker !== typed) changed += list.children.length
      if (joins) report(file, 'info', 'merged-lists', list.position?.start, merged)
    }
    if (lists.some(({joins}) => joins)) {
      mergeLists(lists, source)
      forgetBlocks(tree)
    }
    summaryOf(file).normalizeBullets = changed
  }
}

const merged =
  'This list differed from the one above only by its marker, so the two become one. To keep such lists apart, set `adjacent: "separate"`.'
