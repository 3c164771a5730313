import {type Document, staysAsTyped} from '@tidymark/document'
import type {List, Nodes, Parents} from 'mdast'
import {type Bullet, bullets} from './options.ts'
import {isWrappedSign} from './wrapped-sign.ts'

export interface BulletList {
  list: List
  parent: Parents
  /** The lists around this one, ordered ones included. */
  depth: number
  /** The block before it. */
  before: Nodes | undefined
  /** The bullet lists straight before and after it. */
  previous: BulletList | undefined
  next: BulletList | undefined
  /** Its marker in the source, which a new list has none of. */
  typed: Bullet | undefined
  /** It has to keep that marker. */
  stays: boolean
  /** The decision: its marker, and whether it becomes part of `previous`. */
  marker: Bullet
  joins: boolean
}

/** The bullet lists of a tree, in document order. */
export function findLists({blocks, source}: Document): BulletList[] {
  const found = new Map<Nodes | undefined, BulletList>()
  const isDeck = isMarpDeck(source.text)
  for (const block of blocks) {
    const {node, type, parent, index, outer} = block
    // A range can start inside a list, and one list has one marker.
    const owner = block.protection && type === 'listItem' && found.get(parent)
    if (owner) owner.stays = true
    const list = node as List
    if (type !== 'list' || list.ordered) continue

    let depth = 0
    for (let up = outer; up; up = up.outer) depth += Number(up.type === 'list')
    const before = parent.children[index - 1]
    const previous = found.get(before)
    const character = source.text[source.find(node)?.start ?? -1]
    const typed = bullets.find((bullet) => bullet === character)
    const entry = {
      list,
      parent,
      depth,
      before,
      previous,
      next: undefined,
      typed,
      stays:
        staysAsTyped(block, source) ||
        (isDeck && typed !== undefined) ||
        isWrappedSign(list, before, depth > 0, source),
      marker: typed ?? '-',
      joins: false
    }
    if (previous) previous.next = entry
    found.set(node, entry)
  }
  return [...found.values()]
}

/** In Marp, `*` reveals a list step by step, and `-` shows it at once. */
function isMarpDeck(text: string): boolean {
  // The text is asked, since a pipeline without remark-frontmatter has no node for front matter.
  const end = text.startsWith('---') ? text.indexOf('\n---') : -1
  return end > 0 && /^["']?marp["']?[ \t]*:[ \t]*["']?true\b/im.test(text.slice(0, end))
}
