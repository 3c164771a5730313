// Markdown has no nodes for these: `<details>`, `:::` and the like are blocks beside their content.
import {directiveOf} from '@tidymark/directives'
import {childrenOf} from '@tidymark/source'
import type {Nodes} from 'mdast'

const tags =
  /<!--[\s\S]*?-->|<(\/?)(details|div|section|article|aside|figure|blockquote|center|table|ul|ol|dl|pre|nav|header|footer|main|form|[a-z]+(?:-[a-z]+)+)(?=[\s>])(?:[^>"']|"[^"]*"|'[^']*')*>/gi
const fences =
  /^[ \t]*:{3,}[ \t]*(\S?)|\{%-?\s*(end)?(if|unless|for|raw|capture|comment|tabs?|hint)\b/gm

/** What these blocks open without closing it, or close without having opened it. */
export function unbalanced(blocks: readonly Nodes[]): string | undefined {
  const open = new Map<string, number>()
  let stray: string | undefined
  const count = (name: string, closes: boolean): void => {
    const depth = (open.get(name) ?? 0) + (closes ? -1 : 1)
    if (depth < 0) stray ??= name
    open.set(name, depth)
  }

  const visit = (node: Nodes): void => {
    const name = directiveOf(node)?.name ?? ''
    if (/-ignore-(start|end)$/.test(name)) count('an ignore range', name.endsWith('end'))
    else if (name.endsWith('data-table')) count('a `data-table` region', name.startsWith('/'))
    else if (node.type === 'html') {
      for (const [tag, slash, element] of node.value.matchAll(tags)) {
        if (element && !tag.endsWith('/>'))
          count(`a \`<${element.toLowerCase()}>\``, Boolean(slash))
      }
    } else if (node.type === 'text') {
      for (const [, label, end, word] of node.value.matchAll(fences)) {
        count(word ? `a \`{% ${word} %}\`` : 'a `:::` container', word ? Boolean(end) : !label)
      }
    }
    for (const child of childrenOf(node)) visit(child)
  }
  blocks.forEach(visit)
  return stray ?? [...open].find(([, depth]) => depth !== 0)?.[0]
}
