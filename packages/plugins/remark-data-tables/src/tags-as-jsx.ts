// MDX has no HTML, so the tags of a template become JSX.
import type {PhrasingContent} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

const tag = /^<(\/?)([a-z][a-z\d]*)((?:\s+(?!style\b)[\w:-]+(?:="[^"]*"|='[^']*')?)*)\s*(\/?)>$/
const attribute = /([\w:-]+)(?:=(["'])(.*?)\2)?/g
const withoutContent = /^(br|hr|img|input|wbr)$/

interface Element {
  type: 'mdxJsxTextElement'
  name: string
  attributes: {type: 'mdxJsxAttribute'; name: string; value: string | null}[]
  children: PhrasingContent[]
}

/** The nodes with an element for each pair of tags. Returns undefined if a tag is no plain HTML, or lacks its partner. */
export function withJsx(nodes: readonly PhrasingContent[]): PhrasingContent[] | undefined {
  const top: PhrasingContent[] = []
  const open: Element[] = []
  for (const node of nodes) {
    const siblings = open.at(-1)?.children ?? top
    if (node.type !== 'html') {
      const children = 'children' in node ? withJsx(node.children) : []
      if (!children) return
      siblings.push('children' in node ? ({...node, children} as PhrasingContent) : node)
      continue
    }
    const [, closes, name, typed = '', isEmpty] = tag.exec(node.value) ?? []
    if (!name || (closes && open.pop()?.name !== name)) return
    if (closes) continue
    const attributes = Array.from(typed.matchAll(attribute), ([, key = '', , value]) => ({
      type: 'mdxJsxAttribute' as const,
      name: key,
      value: value?.replace(/&#?\w+;/g, (reference) => decodeString(reference)) ?? null
    }))
    const element: Element = {type: 'mdxJsxTextElement', name, attributes, children: []}
    siblings.push(element as unknown as PhrasingContent)
    if (!isEmpty && !withoutContent.test(name)) open.push(element)
  }
  return open.length === 0 ? top : undefined
}
