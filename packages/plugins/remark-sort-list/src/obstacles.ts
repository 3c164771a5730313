// Why the items of a list cannot change places.
import {
  type Block,
  blankLinesBetween,
  type Document,
  detach,
  extentOf,
  isComment,
  isPlainText,
  type Original,
  type Source,
  type Span,
  spanAt,
  spanOf,
  staysAsTyped
} from '@tidymark/document'
import {findPairs, isAny, openEndOf, select, titleOf, unbalancedIn} from '@tidymark/sections'
import type {List, ListItem, Nodes} from 'mdast'

/** Takes a list and the order that its items should get. */
export type ListObstacle = (block: Block, sorted: readonly ListItem[]) => string | undefined

export function listObstacles({tree, blocks, source}: Document): ListObstacle {
  const unbalanced = unbalancedIn(tree)
  const cutPairs = pairsThatLeaveItems(blocks, findPairs(tree, 'any block'))

  return (block, sorted) => {
    const list = block.node as List
    const typed = list.children.flatMap((item) => source.find(item) ?? [])
    const inner = select(list.children, isAny)
    const isUnclear = (node: Nodes): boolean => {
      const original = node.type === 'list' && source.find(node)
      return original ? isPlainText(original) : false
    }
    if (staysAsTyped(block, source) || inner.some(isUnclear))
      return 'not every engine reads these lines as the same list'
    for (const item of list.children) {
      const container = cutPairs.get(item) ?? unbalanced([item])
      const original = source.find(item)
      const reason =
        (container && `${container} reaches beyond an item`) ??
        openEndOf([item], source) ??
        pointsAtNextItem(item) ??
        openTemplate(item) ??
        (original && (cutRange(original) ?? strayTag(original)))
      if (reason) return reason
    }
    return (
      repeatedName(list, source) ??
      takesInNextBlock(block, sorted, source) ??
      (source.flavor.nestsByFour ? nestsOtherwise(list, typed, source) : undefined)
    )
  }
}

/** The items that hold one end of a pair such as `{% if %}` and `{% endif %}`, with its name. */
function pairsThatLeaveItems(
  blocks: readonly Block[],
  pairs: ReturnType<typeof findPairs>
): Map<Nodes, string> {
  const byNode = new Map(pairs.length > 0 ? blocks.map((block) => [block.node, block]) : [])
  const around = (node: Nodes): Nodes[] => {
    const outer = byNode.get(node)?.outer?.node
    return outer ? [outer, ...around(outer)] : []
  }
  const cut = new Map<Nodes, string>()
  for (const {name, opener, closer} of pairs) {
    const [above, below] = [around(opener), around(closer)]
    for (const node of [...above, ...below])
      if (above.includes(node) !== below.includes(node))
        cut.set(node, `the pair that ${name} opens`)
  }
  return cut
}

function cutRange(item: Original): string | undefined {
  const {start, end} = extentOf(item)
  const leaves = (range: Span | undefined): boolean =>
    range !== undefined && (range.start <= start || range.end > end)
  // The parser does not see an item that starts inside a range.
  const hidesItem = /\n(?:[-+*]|\d+[.)])[ \t]/.test(textOf(item))
  return hidesItem || [start, end - 1].some((offset) => leaves(spanAt(item.source.ranges, offset)))
    ? 'a protected range reaches beyond an item'
    : undefined
}

const opensTemplate =
  /\{\{[-~]?\s*#?(?:if|unless|each|range|with)\s|<%[-_]?\s*(?:if|unless|for)\b|\bdo\b[^%\n]{0,80}%>/g
const closesTemplate =
  /\{\{[-~]?\s*(?:end\s*-?\}\}|\/(?:if|unless|each|with)\b)|<%[-_]?\s*(?:end\b|\}\s*[-_]?%>)/g

/** Go's, Handlebars' and ERB's blocks, which no pair or range covers. */
function openTemplate(item: ListItem): string | undefined {
  const text = select([item], isAny)
    .map((node) => (node.type === 'text' || node.type === 'html' ? node.value : ''))
    .join('')
  const count = (tags: RegExp): number => text.match(tags)?.length ?? 0
  return count(opensTemplate) === count(closesTemplate)
    ? undefined
    : 'a template block reaches beyond an item'
}

/** To Markdown, `{: .wide}` or `{% else %}` straight under a list is text of the item above. */
function strayTag(item: Original): string | undefined {
  const text = textOf(item)
  const branch = !/\{%[-+]?\s*(if|unless|case|for)\b/.test(text)
    ? /^[ \t]*(\{%[-+]?\s*(?:else|elsif|elif|when)\b.{0,40})/m.exec(text)
    : null
  const tag = /\n((?:\{[{%:.#]|<%|:::|\/\/\/|--8<--|\^$).{0,40})/m.exec(text) ?? branch
  return tag ? `\`${tag[1]?.trim()}\` stands in an item, but is not about that item` : undefined
}

/** An item's lines without the prefixes of the containers around it. */
function textOf(item: Original): string {
  const {start, end} = extentOf(item)
  return detach(item.source.text.slice(start, end), item).replace(/\r\n?/g, '\n')
}

function pointsAtNextItem({children}: ListItem): string | undefined {
  const last = children.at(-1)
  return last && isComment(last) && 'value' in last && /-next-line\b|-ignore\s/.test(last.value)
    ? 'a comment at the end of an item is about the next item'
    : undefined
}

/** Of two definitions with one label the first wins, and of two equal headings the second gets `-1`. */
function repeatedName({children}: List, source: Source): string | undefined {
  const seen = new Map<string, {item: ListItem; text: string}>()
  for (const item of children) {
    for (const node of select([item], isAny)) {
      const name = nameOf(node, source)
      if (!name) continue
      const {start, end} = spanOf(node)
      const text = source.text.slice(start, end)
      const first = seen.get(name) ?? {item, text}
      if (first.item !== item && (node.type === 'heading' || first.text !== text))
        return `two items have ${name}, and their order decides where a link leads`
      seen.set(name, first)
    }
  }
}

function nameOf(node: Nodes, {flavor}: Source): string | undefined {
  if (node.type === 'definition') return `a definition of \`[${node.identifier}]\``
  if (node.type === 'footnoteDefinition') return `a definition of \`[^${node.identifier}]\``
  if (node.type === 'heading') return `the heading "${titleOf(node, flavor).toLowerCase()}"`
}

/** Text straight under a list whose last item ends in a fence would join another last item. */
function takesInNextBlock(
  {node, parent, index}: Block,
  sorted: readonly ListItem[],
  source: Source
): string | undefined {
  const next = parent.children[index + 1]
  const isText = next && /^(paragraph|table|definition)$/.test(next.type)
  const [list, below] = isText ? [source.find(node), source.find(next)] : []
  const keepsLast = sorted.at(-1) === (node as List).children.at(-1)
  return list && below && !keepsLast && blankLinesBetween(list, below) === 0
    ? 'no blank line is between the list and the text under it'
    : undefined
}

/** Python-Markdown needs four spaces before an item's later blocks, and a blank line after them. */
function nestsOtherwise(list: List, items: Original[], {flavor}: Source): string | undefined {
  const texts = items.map(textOf)
  const touch = items.slice(1).some((item, at) => !blankLinesBetween(items[at] as Original, item))
  const widths = new Set(texts.map((text) => text.search(/\D/)))
  const isUnsafe = (text: string): boolean =>
    /\n[ \t]*\n {0,3}\S/.test(text) ||
    (touch && /\n[ \t]*\n/.test(text)) ||
    // From `10.` to `9.`, the item's lines lose a space.
    (Boolean(list.ordered) && widths.size > 1 && text.includes('\n'))
  return texts.some(isUnsafe)
    ? `${flavor.engine} would nest the lines of an item otherwise in a new place`
    : undefined
}
