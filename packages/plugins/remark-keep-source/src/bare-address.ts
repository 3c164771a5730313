import {type Original, typedText} from '@tidymark/document'
import type {Nodes} from 'mdast'

/** The new Markdown of an address that was typed bare or in `<…>`, if a plugin has edited its text and its target alike. */
export function bareAddressOf(node: Nodes, original: Original): string | undefined {
  if (node.type !== 'link' || node.title) return
  // remark-gfm gives no place to some bare addresses.
  const opening = original.start < 0 ? '' : typedText(original).charAt(0)
  const [text, more] = node.children
  if (opening === '[' || text?.type !== 'text' || more) return
  if (!['', 'http://', 'mailto:'].some((scheme) => node.url === scheme + text.value)) return
  return opening === '<' ? `<${text.value}>` : text.value
}
