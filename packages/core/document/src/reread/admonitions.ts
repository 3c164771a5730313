// MkDocs indents the content of `!!! note`, `??? note` and `=== "Tab"` by four spaces, which is code
// to CommonMark. The parser sees `1)  #` there: a list item, whose content is indented just so.
import type {List, ListItem, Nodes, Parent, Parents, Root} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'
import {spanAt, spanOf} from '../source/spans.ts'
import {type Disguise, type Mask, maskAt, nodesWith} from './mask.ts'

interface Admonition extends Parent {
  type: 'admonition'
  /** Its first line, as typed. */
  opening: string
}

const standIn = '1)  #'
const openings = /^([ \t>]*)((?:!!!|\?\?\?\+?) ?[\w"].+|===[+!]{0,2} +".*") *$/gm

export function admonitions(text: string): Disguise {
  const masks = Array.from(text.matchAll(openings)).flatMap(
    ({1: lead = '', 2: rest = '', index}) => {
      const {length} = rest.trimEnd()
      return length < standIn.length ? [] : maskAt(index + lead.length, standIn.padEnd(length))
    }
  )
  return {masks, settle: (tree, offsets) => takeAdmonitions(tree, text, offsets)}
}

/** Make `admonition` nodes of the items that the masks became. */
function takeAdmonitions(tree: Root, text: string, masks: readonly Mask[]): Set<Mask> {
  const taken = new Set<Mask>()
  const toAdmonition = (item: ListItem): Admonition | undefined => {
    const mask = spanAt(masks, spanOf(item).start)
    if (!mask || !item.position) return
    taken.add(mask)
    const {position, children} = item
    const opening = text.slice(mask.start, mask.end)
    if (spanOf(item).end < mask.end) {
      const {line, column} = position.start
      position.end = {line, column: column + opening.length, offset: mask.end}
    }
    return {type: 'admonition', opening, children: children.slice(1), position}
  }

  // Inner ones come first, while their parents are still in the tree.
  for (const node of nodesWith(tree, masks).reverse()) {
    if (!('children' in node) || !node.children.some(({type}) => type === 'list')) continue
    ;(node as Parents).children = node.children.flatMap((child): unknown =>
      child.type === 'list' && child.ordered ? splitList(child, text, toAdmonition) : child
    ) as Parents['children']
  }
  return taken
}

/** An admonition can stand between items that were typed as `1)`. */
function splitList(
  list: List,
  text: string,
  toAdmonition: (item: ListItem) => Admonition | undefined
): (Nodes | Admonition)[] {
  const admonitions = list.children.map(toAdmonition)
  if (!admonitions.some(Boolean)) return [list]
  const blocks: (List | Admonition)[] = []
  for (const [index, item] of list.children.entries()) {
    const last = blocks.at(-1)
    const admonition = admonitions[index]
    if (admonition) blocks.push(admonition)
    else if (last?.type === 'list' && last.position && item.position) {
      last.children.push(item)
      last.position = {start: last.position.start, end: item.position.end}
    } else {
      const {start: offset} = spanOf(item)
      const start = Number.parseInt(text.slice(offset, offset + 10), 10)
      blocks.push({...list, start, children: [item], position: item.position})
    }
  }
  return blocks
}

export const printAdmonition: Handle = (node: Admonition, _, state, info) => {
  const content = state.containerFlow(node as Parent as Root, info)
  const indented = state.indentLines(content, (line, __, isBlank) => (isBlank ? '' : `    ${line}`))
  return content ? `${node.opening}\n\n${indented}` : node.opening
}
