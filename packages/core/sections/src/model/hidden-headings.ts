import {hiddenMarkdown} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import type {Heading, Html} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

/** Ids are compared by node, so each heading is made once. */
const known = new WeakMap<Html, Heading[]>()

/** The headings straight under `<div markdown>`. Each has an id, and none starts a section. */
export function hiddenHeadings(node: Html, flavor: Flavor): Heading[] {
  const markdown = node.value.includes('#') && hiddenMarkdown(node, flavor)
  if (!markdown) return []
  const headings =
    known.get(node) ??
    Array.from(markdown.matchAll(/^(#{1,6}).*/gm), ({0: line, 1: marks = '', index}): Heading => {
      const text = node.value
        .slice(index + marks.length, index + line.length)
        .replace(
          /!\[[^[\]]*\]\([^()]*\)|(?<=\])(?:\([^()]*\)|\[[^[\]]*\])|(?<!`)<[^<>]*>|#+\s*$/g,
          ''
        )
        .replace(/\b(_{1,2})([^_]+)\1\b/g, '$2')
      return {
        type: 'heading',
        depth: marks.length as Heading['depth'],
        children: [{type: 'text', value: decodeString(text.trim())}],
        position: node.position
      }
    })
  known.set(node, headings)
  return headings
}
