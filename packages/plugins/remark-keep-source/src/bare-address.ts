import {type Original, typedText} from '@tidymark/document'
import type {Nodes} from 'mdast'

/** The new text of an address that was typed bare, if a plugin has edited its text and its target alike. */
export function bareAddressOf(node: Nodes, original: Original): string | undefined {
  if (node.type !== 'link' || node.title) return
  // remark-gfm gives no place to some bare addresses.
  if (original.start >= 0 && /^[[<]/.test(typedText(original))) return
  const [text, more] = node.children
  if (text?.type !== 'text' || more) return
  return ['', 'http://', 'mailto:'].some((scheme) => node.url === scheme + text.value)
    ? text.value
    : undefined
}
