import {childrenOf, type Document, type Plan} from '@tidymark/document'
import {type Notice, report} from '@tidymark/report'
import {
  type TitleOrder,
  textOfHtml,
  titleComparer,
  visibleText,
  withoutEmoji
} from '@tidymark/sections'
import type {List, ListItem, Nodes} from 'mdast'
import {findLists} from './find-lists.ts'
import {generatedLists} from './generated-lists.ts'
import {type ListObstacle, listObstacles} from './obstacles.ts'

export {listDeclarations} from './find-lists.ts'

/** A list that is out of order, and its items as they should be. */
export interface ListOrder {
  list: List
  sorted: ListItem[]
}

export function planLists(document: Document): Plan<ListOrder> {
  const notices: Notice[] = []
  const edits: ListOrder[] = []
  let generated: Set<Nodes> | undefined
  let obstacle: ListObstacle | undefined
  const lastItems = new Map<List, ListItem | undefined>()
  for (const {block, order, isNamed, above} of findLists(document, notices)) {
    if (block.protection) continue
    const list = block.node as List
    const sorted = sortItems(list.children, order)
    const [before, first] = [above && lastItems.get(above), sorted[0] as ListItem]
    lastItems.set(list, sorted.findLast(textOfItem))
    if (before && sortItems([before, first], order)[0] === first)
      report(notices, 'warning', 'unsorted-list', first.position?.start, pastComment)
    if (sorted.every((item, index) => item === list.children[index])) continue
    generated ??= generatedLists(document)
    // A list that data or a plugin has just made has the order that its maker gave it.
    if (!isNamed && (generated.has(list) || !list.position)) continue
    obstacle ??= listObstacles(document)
    const reason = generated.has(list) ? 'it is generated' : obstacle(block, sorted)
    if (reason) report(notices, 'warning', 'unsorted-list', list.position?.start, refusal(reason))
    else edits.push({list, sorted})
  }
  return {edits, notices}
}

const refusal = (reason: string): string =>
  `This list is out of order, but stays as it is: ${reason}. Change that, sort the list by hand, or put \`tidymark-ignore\` above it.`

const pastComment =
  'This item belongs above the comment that cuts its list in two, and no item is moved past a comment. Move the item, or indent the comment so that it is a part of the item above.'

/** Equal items keep their order. Those without text go last: an empty one cannot start a list under a line of text. */
function sortItems(items: readonly ListItem[], order: TitleOrder): ListItem[] {
  const entries = items.map((item) => ({item, text: textOfItem(item)}))
  const filled = entries.filter(({text}) => text)
  const byText = titleComparer(
    filled.map(({text}) => text),
    order
  )
  // So `[Saw](…): cuts` comes before `[Saw Bench](…)`, whatever follows the names.
  const byName = /alpha|natural/.test(order.sort)
    ? titleComparer(
        filled.map(({item, text}) => nameOf(item, text, order) ?? text),
        order
      )
    : undefined
  const compare = (a: number, b: number): number => byName?.(a, b) || byText(a, b)
  return [...filled.keys()]
    .sort(compare)
    .flatMap((index) => filled[index] ?? [])
    .concat(entries.filter(({text}) => !text))
    .map(({item}) => item)
}

/** The text of the link that an item starts with. */
function nameOf(item: ListItem, text: string, {skipEmoji}: TitleOrder): string | undefined {
  const linksIn = (node: Nodes): Nodes[] =>
    /^link(Reference)?$/.test(node.type) ? [node] : childrenOf(node).flatMap(linksIn)
  const [first] = item.children
  const name = (first?.type === 'paragraph' ? linksIn(first) : [])
    .map((link) => visibleText(link).replace(/\s+/g, ' ').trim())
    .find(Boolean)
  const bare = skipEmoji ? withoutEmoji : String
  return name && bare(text).startsWith(bare(name)) ? name : undefined
}

/** What a reader sees of the first block that shows any text. Lists in the item do not count, since `deep` changes them. */
export function textOfItem(item: ListItem): string {
  return firstText(item, visibleText) || firstText(item, altText)
}

function firstText(node: Nodes, readLine: (node: Nodes) => string): string {
  const plain = (text: string): string => text.replace(/\s+/g, ' ').trim()
  if (node.type === 'list' || node.type === 'footnoteDefinition') return ''
  if (node.type === 'code' || node.type === 'math' || node.type === 'text') return plain(node.value)
  if (node.type === 'html') return plain(textOfHtml(node.value))
  if (/^(paragraph|heading|tableCell)$/.test(node.type)) return plain(readLine(node))
  for (const child of childrenOf(node)) {
    const text = firstText(child, readLine)
    if (text) return text
  }
  return ''
}

/** For an item that is only a logo or a badge. */
function altText(node: Nodes): string {
  return 'alt' in node ? (node.alt ?? '') : childrenOf(node).map(altText).join('')
}
