// Markdown that MkDocs and Jekyll read where our parser sees none: in `<div markdown>` without a blank line, and in
// the title of an admonition.

import type {Flavor} from '@tidymark/flavors'
import type {Nodes} from 'mdast'
import {blankCode} from './code-spans.ts'

const asksForMarkdown = /\smarkdown(?![\w-]|\s*=\s*["']?0)/i
const code =
  /<!--[\s\S]*?(?:-->|$)|<(pre|script|style|textarea)\b[\s\S]*?(?:<\/\1>|$)|(`{3,}|~{3,})[\s\S]*?(?:\2|$)/gi
/** `[a](<b/c.md>)` holds none. */
const tags = /(?<!\]\()<(\/?)([a-z][\w:-]*)(?=[\s/>])[^<>]*>/gi

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/**
 * The text of a node with spaces in place of all that is not such Markdown. Returns undefined if the node has none.
 * `typed` is the node as it was typed, for a caller that needs offsets.
 */
export function hiddenMarkdown(node: Nodes, {rawHtml}: Flavor, typed?: string): string | undefined {
  if ('opening' in node) return blankCode(String(node.opening))
  // What follows `</div>` is Markdown again.
  if (
    node.type !== 'html' ||
    !rawHtml ||
    !(asksForMarkdown.test(node.value) || /^\s*<\//.test(node.value))
  )
    return
  const html = blankCode((typed ?? node.value).replace(code, blank))
  const open: {name: string; holdsMarkdown: boolean}[] = []
  let result = ''
  const takeUpTo = (end: number): void => {
    const text = html.slice(result.length, end)
    result += open.at(-1)?.holdsMarkdown === false ? blank(text) : text
  }
  for (const {0: tag, 1: closes, 2: name = '', index} of html.matchAll(tags)) {
    takeUpTo(index)
    result += blank(tag)
    if (!rawHtml.tags.test(name) || tag.endsWith('/>')) continue
    if (closes)
      open.length = Math.max(
        0,
        open.findLastIndex((element) => element.name === name)
      )
    else
      open.push({
        name,
        holdsMarkdown: open.at(-1)?.holdsMarkdown !== false && asksForMarkdown.test(tag)
      })
  }
  takeUpTo(html.length)
  return result
}
