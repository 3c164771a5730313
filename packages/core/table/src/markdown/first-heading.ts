import type {Nodes} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import {parser} from './parse-inline.ts'

/** The text of a document's first heading. Only as much of the document is parsed as that needs. */
export function firstHeading(text: string): string {
  let parsed = 0
  for (const {0: line, index} of text.matchAll(/^ {0,3}(#{1,6}[ \t].*|=+ *|-+ *)$|<\/h[1-6]>/gim)) {
    const end = index + line.length
    // Doubling keeps the time linear where all these lines are in code.
    if (end < parsed * 2) continue
    const title = findIn(text.slice(0, end))
    if (title !== undefined) return title
    parsed = end
  }
  return (parsed > 0 && findIn(text)) || ''
}

function findIn(text: string): string | undefined {
  for (const node of parser.parse(text).children) {
    const tagged =
      node.type === 'html' &&
      /<h([1-6])[^>]*>(.*?)<\/h\1>/is.exec(node.value.replace(/<!--.*?(-->|$)/gs, ''))
    if (tagged) return shown(parser.parse(`# ${tagged[2]?.replace(/\s+/g, ' ')}`))
    if (node.type === 'heading') return shown(node)
  }
}

function shown(node: Nodes): string {
  return textOf(node, {includeHtml: false, includeImageAlt: false})
    .replace(/\{(:? ?#|\/\* *#)[^{}]*\}\s*$/, '')
    .replace(/\s+/g, ' ')
    .trim()
}
