import {childrenOf} from '@tidymark/document'
import type {Nodes} from 'mdast'

/** Whether a block only gives an id to what follows it. */
export const isBareAnchor = (node: Nodes): boolean => isAnchor(node) || isLabel(node)

function isAnchor(node: Nodes): boolean {
  if ('name' in node && 'attributes' in node)
    return node.name === 'a' && childrenOf(node).length === 0
  const parts = node.type === 'paragraph' ? node.children : [node]
  if (parts.length === 1 && parts[0] !== node && 'attributes' in (parts[0] as Nodes))
    return isAnchor(parts[0] as Nodes)
  const html = parts
    .map((part) => (part.type === 'html' || part.type === 'text' ? part.value : '?'))
    .join('')
  return (
    parts[0]?.type === 'html' &&
    /^(\s*<(a|span|div)\s(?:[^>]*\s)?(id|name)\s*=[^>]*>(\s*<\/\2>|(?<=\/>|<a\s[^>]*>)))+\s*$/i.test(
      html
    )
  )
}

/** MyST's `(label)=`, MkDocs' `[](){#id}` and Pandoc's `[]{#id}`. */
function isLabel(node: Nodes): boolean {
  if (node.type !== 'paragraph') return false
  const text = node.children
    .map((part) =>
      part.type === 'text'
        ? part.value
        : part.type === 'link' && !part.url && part.children.length === 0
          ? '[]'
          : '\0'
    )
    .join('')
  return /^(\s*(\([^()\n\0]+\)=|\[\]\{:? *#[^{}\0]+\}))+$/.test(text)
}
