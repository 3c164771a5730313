import {
  attributesIn,
  type Block,
  blockAt,
  childrenOf,
  hiddenMarkdown,
  holdsText,
  peekChildren,
  type Source,
  spanOf
} from '@tidymark/document'
import type {Definition, Image, Link as LinkNode, Nodes} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {hasFileEnding} from './file-endings.ts'
import {decode, isExternal, type Link, type Place, placeOf} from './link.ts'
import {isShortcode, spacedLinksIn, srcOf, textLinksIn} from './text-links.ts'

/** The fields of MDX's elements, which core mdast lacks. */
interface Element {
  attributes?: {name?: string; value?: unknown}[]
}

/** Whether a text can hold a link or an include that stays in the project. */
export const mayHoldLink =
  /\][(:](?![\s>]*<?(?:https?:|mailto:))|\b(?:href|src|srcset|poster|data|to)\s*=(?!\s*["']?https?:)|\[\[|\{\{[<%]\s*(?:(?:rel)?ref|figure)|\{%-?\s*(?:link|post_url|include)|_url\s*-?\}|site\.baseurl|\{\{\s*#|@include:|<<<|-8<-|from\s*['"][.@]/i

const linkAttribute = /^(href|src|srcset|poster)$/

/**
 * The links that stay in the project, in the order of their blocks. `onlyLooks` spares building inline nodes for good,
 * and `setId` then has no effect.
 */
export function findLinks(
  blocks: readonly Block[],
  source: Source | undefined,
  onlyLooks = false
): Link[] {
  const links: Link[] = []
  const typedOf = ({position}: Nodes): string | undefined =>
    position && source?.text.slice(position.start.offset, position.end.offset)
  const mayHoldOne = (node: Nodes): boolean => !onlyLooks || mayHoldLink.test(typedOf(node) ?? '](')

  function visit(node: Nodes, block: Block, isInline: boolean): void {
    const add = (
      url: string,
      place: Link['place'],
      setUrl: (url: string) => void,
      isAttribute = false
    ): void => {
      if (!url || isExternal(url)) return
      const at = url.search(/#|$/)
      // An id that was typed with percent signs is written so again.
      const setId = (id: string): void =>
        setUrl(url.slice(0, at + 1) + (url.includes('%', at) ? encodeURI(id) : id))
      const path = decode(url.slice(0, at).replace(/\?.*/s, ''))
      const id = at < url.length ? decode(url.slice(at + 1)) : undefined
      links.push({node, block, syntax: 'url', isAttribute, url, path, id, place, setId})
    }
    /** The nth attribute with that name and value. */
    const typedAttribute = (name: string, value: string, nth: number): Place | undefined => {
      const typed = typedOf(node) ?? ''
      const found = attributesIn(typed).filter((one) => one.name === name && one.value === value)[
        nth
      ]
      const start = spanOf(node).start + (found?.start ?? 0)
      return found && placeOf(typed.slice(found.start, found.end), start, found.isQuoted)
    }

    if (node.type === 'link' || node.type === 'image' || node.type === 'definition')
      add(
        node.url,
        () => destinationOf(node, typedOf(node)),
        (url) => void Object.assign(node, {url})
      )
    else if (node.type === 'html' && mayHoldLink.test(node.value)) {
      const seen = new Map<string, number>()
      for (const [index, {name, value}] of attributesIn(node.value).entries()) {
        const isLink = name === 'data' ? hasFileEnding(value) : linkAttribute.test(name)
        if (!isLink || (name === 'srcset' && /[\s,]/.test(value))) continue
        const nth = seen.get(name + value) ?? 0
        seen.set(name + value, nth + 1)
        add(
          value,
          () => typedAttribute(name, value, nth),
          (url) => {
            const {start, end} = attributesIn(node.value)[index] ?? {}
            node.value = node.value.slice(0, start) + url + node.value.slice(end)
          },
          true
        )
      }
    } else if (node.type.startsWith('mdxJsx')) {
      const element = node as Element
      for (const [index, {name = '', value}] of (element.attributes ?? []).entries()) {
        if (!(linkAttribute.test(name) || name === 'to') || typeof value !== 'string') continue
        add(
          value,
          () => typedAttribute(name, value, 0),
          (url) => {
            element.attributes = element.attributes?.with(index, {
              ...element.attributes[index],
              value: url
            })
          }
        )
      }
    }
    const hidden = !isInline && source && hiddenMarkdown(node, source.flavor, typedOf(node))
    for (const {url, place} of hidden ? destinationsIn(hidden, spanOf(node).start) : [])
      add(
        decodeString(url),
        () => place,
        (fresh) => {
          const swap = (text: string): string =>
            text.replace(destination, (found, enclosed, bare) =>
              (enclosed ?? bare) === url ? found.replace(url, () => fresh) : found
            )
          if (node.type === 'html') node.value = swap(node.value)
          else if ('opening' in node) node.opening = swap(String(node.opening))
        }
      )
    if (!isInline || (node.type === 'tableRow' && !mayHoldOne(node))) return
    for (const child of onlyLooks ? peekChildren(node) : childrenOf(node)) visit(child, block, true)
  }

  for (const block of blocks) {
    const {node, type, protection, directive} = block
    const isText = holdsText(type)
    if (protection === 'code' && source && isShortcode(block, source))
      links.push(...textLinksIn(block, source))
    if (protection === 'code' || type === 'code' || (isText && !mayHoldOne(node))) continue
    if (source && directive) links.push(...srcOf(block, source))
    if (!directive) visit(node, block, isText)
    if (source && (isText || type === 'html') && node.position)
      for (const link of textLinksIn(block, source)) links.push(link)
    if (source?.flavor.routes.allowsSpaces && isText && node.position)
      for (const link of spacedLinksIn(block, source)) links.push(link)
  }
  for (const link of links)
    if (link.block.ignoredParts.length > 0)
      link.block = blockAt(link.block, link.place()?.path.start ?? spanOf(link.node).start)
  return links
}

const destination = /\][(:][\s>]*(?:<([^<>\n]*)>|((?:\\.|[^\s()\\]|\((?:\\.|[^\s()\\])*\))+))/dg

function destinationOf(node: LinkNode | Image | Definition, typed = ''): Place | undefined {
  // The text of a link can hold an image.
  const found = Array.from(typed.matchAll(destination)).findLast(
    ([, enclosed, bare]) => decodeString(enclosed ?? bare ?? '') === node.url
  )
  const [start = 0, end] = found?.indices?.[1] ?? found?.indices?.[2] ?? []
  return (
    found && placeOf(typed.slice(start, end), spanOf(node).start + start, found[1] !== undefined)
  )
}

/** Those of Markdown that was not parsed, and that stands in the document from `offset` on. */
function destinationsIn(markdown: string, offset: number): {url: string; place: Place}[] {
  return Array.from(markdown.matchAll(destination)).flatMap(
    ({0: found, 1: enclosed, 2: bare, index, indices}) => {
      const before = markdown.slice(Math.max(0, index - 1000), index)
      const opener =
        found[1] === ':'
          ? /(^|\n)[ \t>]*\[[^^[\]\n][^[\]\n]*$/
          : /(?<!\\)\[(?:[^[\]]|\[[^[\]]*\])*$/
      if (!opener.test(before) || before.endsWith('\\')) return []
      const url = enclosed ?? bare ?? ''
      const [start = 0] = indices?.[1] ?? indices?.[2] ?? []
      return {url, place: placeOf(url, offset + start, enclosed !== undefined)}
    }
  )
}
