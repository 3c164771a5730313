import {attributesIn, type Block, blankCode, holdsText, type Source} from '@tidymark/document'
import type {Nodes} from 'mdast'

/** `{{#include a.md}}` is none. */
const spellings = /(?<!\{)\{:?[^{}\n]*\}|^[ \t>]*\(([^()\n]+)\)=[ \t]*$/gm
const idInBraces = /[\s{:](?:#|id=["']?)([^\s{}"']+)/g

/** The anchors that are no heading's: `id` and `name` in tags, `{#id}`, and `(label)=`. With the block that has each. */
export function otherAnchors(
  blocks: readonly Block[],
  source: Source | undefined
): Map<string, Nodes> {
  const anchors = new Map<string, Nodes>()
  for (const {node, type, protection} of blocks) {
    const isLeaf = holdsText(type) || type === 'html'
    if (protection === 'code' || !(isLeaf || type.startsWith('mdxJsx'))) continue
    const {start, end} = node.position ?? {}
    const all =
      node.type === 'html'
        ? node.value
        : start && source
          ? source.text.slice(start.offset, end?.offset)
          : ''
    // The content of an element is in blocks of its own.
    const typed = isLeaf ? all : all.slice(0, all.indexOf('>') + 1)
    if (!/id\s*=|name\s*=|\{[^\n]*#|\)=/i.test(typed)) continue
    const text = (type === 'html' ? typed : blankCode(typed)).replace(/<!--[\s\S]*?-->/g, '')
    for (const {name, value} of /id\s*=|name\s*=/i.test(text) ? attributesIn(text) : [])
      if (name === 'id' || name === 'name') anchors.set(value, node)
    for (const [found, label] of text.matchAll(spellings)) {
      const ids = label ? [label] : Array.from(found.matchAll(idInBraces), ([, id = '']) => id)
      for (const id of ids) anchors.set(id, node)
    }
  }
  return anchors
}
