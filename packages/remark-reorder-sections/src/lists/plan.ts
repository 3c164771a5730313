import {titleComparer} from '@tidymark/outline'
import {type Notice, report} from '@tidymark/report'
import {textOfHtml, visibleText} from '@tidymark/sections'
import {childrenOf} from '@tidymark/source'
import type {Document, Plan} from '@tidymark/steps'
import type {List, ListItem, Nodes} from 'mdast'
import {findLists, type WantedList} from './find-lists.ts'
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
  for (const {block, sort, isNamed} of findLists(document, notices)) {
    if (block.protection) continue
    const list = block.node as List
    const sorted = sortItems(list.children, sort)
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

/** Equal items keep their order. Those without text go last: an empty one cannot start a list under a line of text. */
function sortItems(items: readonly ListItem[], sort: WantedList['sort']): ListItem[] {
  const entries = items.map((item) => ({item, text: textOfItem(item)}))
  const filled = entries.filter(({text}) => text)
  const compare = titleComparer(
    filled.map(({text}) => text),
    sort
  )
  return [...filled.keys()]
    .sort(compare)
    .flatMap((index) => filled[index] ?? [])
    .concat(entries.filter(({text}) => !text))
    .map(({item}) => item)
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
