// Which lists the `sort-list` directives are about.
import {
  type Block,
  blocksOf,
  childrenOf,
  type Directive,
  type Document,
  directiveOf,
  directiveOptions,
  directivesOf,
  isComment,
  rejectDirective,
  sameFields,
  topBlock
} from '@tidymark/document'
import {type Given, option} from '@tidymark/options'
import {type Notice, report} from '@tidymark/report'
import {
  allSections,
  levelOf,
  type Section,
  sorts,
  splitSections,
  type TitleOrder,
  titleDeclarations
} from '@tidymark/sections'
import type {List, Nodes, Root} from 'mdast'

export const listDeclarations = {
  all: option.boolean('Sort each list in this section and its subsections', false),
  sort: option.choice('How to sort the items', sorts, 'natural'),
  ...titleDeclarations,
  deep: option.boolean('Sort the lists in the items too', false)
}

/** What a directive asks for. One with an error has no options: it claims its lists, and they stay. */
interface Wish {
  node: Nodes
  options: Given<typeof listDeclarations> | undefined
}

export interface WantedList {
  block: Block
  order: TitleOrder
  /** The list that this one goes on with: only comments stand between the two. */
  above: List | undefined
  /** It has a directive of its own, and is not just one of `all` or `deep`. */
  isNamed: boolean
}

const noList =
  'This directive has nothing to sort: no list follows it in its section. Put it above a list, or add `all` for the lists of the subsections.'

/** In document order. The nearest directive decides: the list's own, that of the list around it, that of its section. */
export function findLists(document: Document, notices: Notice[]): WantedList[] {
  const {tree, blocks, scope} = document
  const isSortList = (directive: Directive | undefined): boolean => directive?.name === 'sort-list'
  if (!blocks.some(({directive, inner}) => isSortList(directive) || inner.some(isSortList)))
    return []
  const sectionOf = sectionFinder(tree)
  const nextLists = findNextLists(blocks)
  const wishes = new Map<Nodes | Section, Wish>()
  // A directive counts for its lists, also where it is outside the scope itself.
  const found = (scope ? blocksOf(tree) : blocks).flatMap((block) =>
    directivesOf(block)
      .filter(isSortList)
      .map((directive) => ({block, directive}))
  )
  for (const {block, directive} of found) {
    const {node} = directive
    const options = directiveOptions(directive, listDeclarations, notices)
    const list = nextLists.get(block.node)
    const target = options?.all || !(options || list) ? sectionOf(block) : list
    const earlier = target && wishes.get(target)
    if (!target) report(notices, 'warning', 'nothing-to-order', node.position, noList)
    else if (!earlier) wishes.set(target, {node, options})
    else if (!options || !earlier.options || !sameFields(options, earlier.options)) {
      if (options && earlier.options) rejectDirective(notices, node, contradicts(earlier))
      earlier.options = undefined
    }
  }

  const inherited = (block: Block): Wish | undefined => {
    for (let above = block.outer; above; above = above.outer) {
      if (above.type !== 'list') continue
      const wish = wishes.get(above.node)
      return wish?.options?.deep ? wish : undefined
    }
    if (isContents(block.node as List)) return
    for (let section: Section | undefined = sectionOf(block); section; section = section.parent)
      if (wishes.has(section)) return wishes.get(section)
  }
  const named = new Set<Nodes>()
  return blocks.flatMap((block) => {
    if (block.type !== 'list') return []
    const above = wishes.has(block.node) ? undefined : listAbove(block)
    const isContinued = above !== undefined && named.has(above)
    const isNamed = isContinued || wishes.has(block.node)
    const wish = wishes.get(isContinued ? above : block.node) ?? inherited(block)
    if (wish) wishes.set(block.node, wish)
    if (isNamed) named.add(block.node)
    if (!wish?.options) return []
    const {sort = 'natural', locale, skipEmoji} = wish.options
    return {
      block,
      order: {sort, locale, skipEmoji},
      isNamed,
      above: isContinued ? above : undefined
    }
  })
}

/** A comment between two items cuts a list in two. An empty comment is there to do so, and a directive is about what follows. */
function listAbove({node, parent, index}: Block): List | undefined {
  const isRemark = (sibling: Nodes | undefined): boolean =>
    sibling !== undefined &&
    isComment(sibling) &&
    !directiveOf(sibling) &&
    'value' in sibling &&
    /[\p{L}\p{N}]/u.test(sibling.value)
  let at = index - 1
  while (isRemark(parent.children[at])) at--
  const above = parent.children[at]
  return at < index - 1 && above?.type === 'list' && above.ordered === (node as List).ordered
    ? above
    : undefined
}

const contradicts = ({node}: Wish): string =>
  `The directive on line ${node.position?.start.line} sorts the same list differently, so the list stays. Remove one of the directives.`

/** For each block with a directive, the first list after it in its container, unless a heading comes before. */
function findNextLists(blocks: readonly Block[]): Map<Nodes, Nodes | undefined> {
  const lists = new Map<Nodes, Nodes | undefined>()
  const nextIn = new Map<Nodes, Nodes>()
  for (const {node, type, parent, directive, inner, protection} of blocks.toReversed()) {
    if (protection === 'code') continue
    if (directive || inner.length > 0) lists.set(node, nextIn.get(parent))
    if (type === 'list') nextIn.set(parent, node)
    else if (levelOf(node)) nextIn.delete(parent)
  }
  return lists
}

/** The footer of a page counts as part of the last section. */
function sectionFinder(tree: Root): (block: Block) => Section {
  const sections = allSections(splitSections(tree).document)
  const owners = new Map<Nodes, Section>(
    sections.flatMap((section) => section.blocks.map((node) => [node, section] as const))
  )
  return (block) => owners.get(topBlock(block).node) ?? (sections.at(-1) as Section)
}

/** A typed table of contents has the order of the sections: most of its items are just a link into the page. */
function isContents({children}: List): boolean {
  const entries = children.filter(({children: [first]}) => {
    const [link, rest] = first?.type === 'paragraph' ? childrenOf(first) : []
    return !rest && link?.type === 'link' && link.url.startsWith('#')
  })
  return entries.length * 2 > children.length
}
