import type {Note} from '@tidymark/source'
import type {List} from 'mdast'
import {defaultHandlers, type Handle} from 'mdast-util-to-markdown'
import type {Bullet} from './options.ts'

/** Makes remark-stringify print each list with the marker that was chosen for it. */
export function listHandler(markers: Note<Bullet>): Handle {
  return (list: List, parent, state, info) => {
    const {options} = state
    const bullet = markers.get(list)
    if (bullet) state.options = {...options, bullet, bulletOther: undefined}
    const text = defaultHandlers.list(list, parent, state, info)
    state.options = options
    return text
  }
}
