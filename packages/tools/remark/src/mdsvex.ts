// mdsvex writes the values of nodes into its component unescaped, so `{` and `<` in data would be Svelte's.

import {spanOf} from '@tidymark/document'
import type {Code, Nodes, Root} from 'mdast'
import type {Transformer} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'

/** Under mdsvex, run `transform` with a file that we can use, and escape what it makes of data. */
export function withMdsvex(transform: Transformer<Root>): Transformer<Root> {
  return (tree, given) => {
    // mdsvex has an old vfile, with no path and another `message`.
    if (!('contents' in given && 'filename' in given)) return void transform(tree, given, () => {})
    const value = String(given)
    const file = new VFile({value, ...(given.filename ? {path: String(given.filename)} : {})})
    const typed = new Set<Nodes>()
    visit(tree, (node) => {
      typed.add(node)
      if (node.type === 'code' && /\btable\b/.test(node.meta ?? '')) restoreData(node, value)
    })
    try {
      transform(tree, file, () => {})
    } catch (error) {
      // Svelte shows an error's message alone.
      throw error instanceof VFileMessage ? new Error(String(error)) : error
    }
    for (const message of file.messages) if (message.fatal === false) console.warn(String(message))
    // A new list is a table of contents, whose texts mdsvex has escaped already.
    visit(tree, (node) =>
      typed.has(node) ? true : node.type === 'list' ? 'skip' : escapeValue(node)
    )
  }
}

const entities: Record<string, string> = {'&lt;': '<', '&gt;': '>', '&#123;': '{', '&#125;': '}'}

/** With `highlight: false`, mdsvex has escaped the content of fences. */
function restoreData(fence: Code, text: string): void {
  const {start, end} = spanOf(fence)
  const typed = text.slice(start, end)
  fence.value = fence.value.replace(/&(lt|gt|#12[35]);/g, (entity) =>
    typed.includes(entity) ? entity : (entities[entity] as string)
  )
}

function escapeValue(node: Nodes): undefined {
  const toReference = (character: string): string => `&#${character.charCodeAt(0)};`
  if (node.type === 'text' || node.type === 'inlineCode')
    node.value = node.value.replace(/[&<>{}]/g, toReference)
  if (node.type === 'html') node.value = node.value.replace(/[{}]/g, toReference)
  // mdsvex decodes `%7B` in an address, but not `%7b`.
  if ('url' in node) node.url = node.url.replace(/\{|%7B/g, '%7b').replace(/\}|%7D/g, '%7d')
  if ('title' in node && node.title) node.title = node.title.replace(/[{}]/g, toReference)
  if ('alt' in node && node.alt) node.alt = node.alt.replace(/[{}]/g, toReference)
}
