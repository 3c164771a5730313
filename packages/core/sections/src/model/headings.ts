// A heading is `## Title`, or an `<h2>` that is a block of its own.
import {
  attributesIn,
  childrenOf,
  countChildren,
  peekChildren,
  type Source
} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import type {Heading, Nodes} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

/** The fields of MDX's elements, which core mdast lacks. */
export interface Element {
  name?: string | null
  attributes?: {name?: string; value?: unknown}[]
}

/** A directive of the section may stand straight under it. */
const tagged =
  /^(\s*<h)([1-6])((?:\s[^<>]*)?>)((?:(?!<\/h\2)[\s\S])*)(<\/h)\2(\s*>\s*(?:<!--\s*(?:omit|move|reorder)-section(?:(?!-->)[\s\S])*-->\s*)*)$/i

/** In MDX, an `<h2>` with its text on one line is inline content. */
function elementOf(node: Nodes): Element | undefined {
  const {start, end} = node.position ?? {}
  const mayHoldOne =
    node.type === 'paragraph' && start?.line === end?.line && countChildren(node) === 1
  const [only, second] = mayHoldOne ? peekChildren(node) : [node]
  return only &&
    !second &&
    only.type.startsWith('mdxJsx') &&
    /^h[1-6]$/.test((only as Element).name ?? '')
    ? (only as Element)
    : undefined
}

/** The level of a block that is a heading. */
export function levelOf(node: Nodes): number | undefined {
  if (node.type === 'heading') return node.depth
  const digit = node.type === 'html' ? tagged.exec(node.value)?.[2] : elementOf(node)?.name?.[1]
  return digit ? Number(digit) : undefined
}

export function setLevel(node: Nodes, level: number): void {
  if (node.type === 'heading') node.depth = level as Heading['depth']
  else if (node.type === 'html')
    node.value = node.value.replace(
      tagged,
      (_, a, __, b, text, c, d) => a + level + b + text + c + level + d
    )
  else ((node.type === 'paragraph' ? node.children[0] : node) as Element).name = `h${level}`
}

/** An attribute of an `<h2>`. */
export function attributeOf(node: Nodes, name: string): string | undefined {
  if (node.type === 'html')
    return attributesIn(`<h${tagged.exec(node.value)?.[3] ?? '>'}`).find(
      (attribute) => attribute.name === name
    )?.value
  const value = elementOf(node)?.attributes?.find((attribute) => attribute.name === name)?.value
  return typeof value === 'string' ? value : undefined
}

/** The inline content of a heading. That of an `<h2>` in Markdown is only its text. */
export function contentOf(node: Nodes): readonly Nodes[] {
  if (node.type === 'heading') return node.children
  if (node.type === 'html')
    return [{type: 'text', value: textOfHtml(tagged.exec(node.value)?.[4] ?? '')}]
  return childrenOf((elementOf(node) ?? node) as Nodes).flatMap((child) =>
    child.type === 'paragraph' ? child.children : child
  )
}

export function textOfHtml(html: string): string {
  return decodeString(html.replace(/<[^<>]*>/g, '').replaceAll('\\', '\\\\'))
    .replace(/\s+/g, ' ')
    .trim()
}

/** What a reader sees of inline content. */
export function visibleText(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath')
    return node.value
  return node.type === 'break' ? ' ' : childrenOf(node).map(visibleText).join('')
}

/** The same content without the `{#id}` that ends it, and that id. */
export function splitOwnId(
  heading: Nodes,
  {ids}: Flavor
): {content: readonly Nodes[]; id: string | undefined} {
  const content = contentOf(heading)
  if (heading.type !== 'heading') return {content, id: attributeOf(heading, 'id')}
  const last = content.at(-1)
  const inComment =
    last &&
    last.type !== 'text' &&
    last.type !== 'inlineCode' &&
    'value' in last &&
    /^\s*\/\*\s*#(\S+)\s*\*\/\s*$/.exec(last.value)
  if (inComment) return {content: content.slice(0, -1), id: inComment[1]}
  const found = last?.type === 'text' && last.value.includes('{') && ids.attributes.exec(last.value)
  if (!found) return {content, id: undefined}
  return {
    content: content.with(-1, {...last, value: last.value.slice(0, found.index)}),
    id: idIn(found[0])
  }
}

/** The id in attributes such as `{: #id .class}`. */
export function idIn(attributes: string): string | undefined {
  return /[\s{:](?:#|id=["']?)([^\s{}"']+)/.exec(attributes)?.[1]
}

export function titleOf(heading: Nodes, flavor: Flavor): string {
  return splitOwnId(heading, flavor).content.map(visibleText).join('').replace(/\s+/g, ' ').trim()
}

const anchor = String.raw`<(?:a|span)\s[^<>]*(?:/>|>\s*</(?:a|span)>)|<!--(?:(?!-->).)*-->|\{/\*[^{}]*\*/\}`
const beforeTitle = new RegExp(String.raw`^(?:\s|${anchor})*`, 'i')
const afterTitle = new RegExp(String.raw`(?<!\s)(?:\s|${anchor})*$`, 'i')

/** Where a heading's title was typed: without its marks, anchors, comments and own id. */
export function titleSpan(
  heading: Nodes,
  {text, flavor}: Source
): {start: number; end: number} | undefined {
  const content =
    heading.type === 'html'
      ? [heading]
      : heading.type === 'heading'
        ? heading.children
        : contentOf(heading)
  let start = content[0]?.position?.start.offset
  let end = content.at(-1)?.position?.end.offset
  if (start === undefined || end === undefined) return
  if (heading.type === 'html')
    [start, end] = [text.indexOf('>', start) + 1, text.lastIndexOf('</', end - 1)]
  start += beforeTitle.exec(text.slice(start, end))?.[0].length ?? 0
  const title = text
    .slice(start, end)
    .replace(afterTitle, '')
    .replace(flavor.ids.attributes, '')
    .replace(/\s\\$/, '')
    .replace(afterTitle, '')
  return {start, end: start + title.length}
}

const inSummary =
  /<summary(?:\s[^<>]*)?>\s*(<h([1-6])(?:\s[^<>]*)?>(?:(?!<\/h\2)[\s\S]){0,500}<\/h\2\s*>)/gi
/** Ids are kept by node, so a block has to give the same nodes each time. */
const knownSummaries = new WeakMap<Nodes, Nodes[]>()

/** The headings in the `<summary>` elements of a block. They have ids, but start no section. */
export function summaryHeadings(block: Nodes): Nodes[] {
  if (block.type.startsWith('mdxJsx'))
    return childrenOf(block).flatMap((child) =>
      (block as Element).name === 'summary' && levelOf(child) ? child : summaryHeadings(child)
    )
  if (block.type !== 'html' || !/<summary/i.test(block.value)) return []
  const found = Array.from(
    block.value.matchAll(inSummary),
    ([, value = '']): Nodes => ({type: 'html', value, position: block.position})
  )
  if (!knownSummaries.has(block)) knownSummaries.set(block, found)
  return knownSummaries.get(block) as Nodes[]
}
