import type {Block} from '@tidymark/directives'
import {childrenOf, peekChildren, type Source} from '@tidymark/source'
import type {Nodes} from 'mdast'
import type {Element} from './headings.ts'

/** A link with a `#`: inline, in a definition, or in an `href`. */
export interface AnchorLink {
  node: Nodes
  /** The innermost block that holds it. */
  block: Block
  url: string
  /** What comes before the `#` and any `?`, and what comes after. Both are decoded. */
  path: string
  id: string
  setId(id: string): void
}

const hrefs = /<!--[\s\S]*?-->|(<a\s(?:[^<>]*?\s)?href\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi

function decode(text: string): string {
  return text.replace(
    /(%[\da-f]{2})+/gi,
    (bytes) => new URLSearchParams(`a=${bytes}`).get('a') ?? bytes
  )
}

/** `onlyLooks` spares building inline nodes for good, and `setId` then has no effect. */
export function findLinks(
  blocks: readonly Block[],
  source: Source | undefined,
  onlyLooks = false
): AnchorLink[] {
  const links: AnchorLink[] = []
  const mayHoldOne = ({position}: Nodes): boolean =>
    !onlyLooks ||
    !source ||
    !position ||
    /[^\s#]#|href|:\s+#|\(\s+#/.test(source.text.slice(position.start.offset, position.end.offset))

  function visit(node: Nodes, block: Block, isInline: boolean): void {
    const add = (url: string, set: (url: string) => void): void => {
      const at = url.indexOf('#')
      if (at === -1) return
      // An id that was typed with percent signs is written so again.
      const setId = (id: string): void =>
        set(url.slice(0, at + 1) + (url.includes('%', at) ? encodeURI(id) : id))
      links.push({
        node,
        block,
        url,
        path: decode(url.slice(0, at).replace(/\?.*/s, '')),
        id: decode(url.slice(at + 1)),
        setId
      })
    }
    if (node.type === 'link' || node.type === 'definition')
      add(node.url, (url) => void Object.assign(node, {url}))
    else if (node.type === 'html') {
      const urls = Array.from(
        node.value.matchAll(hrefs),
        (match) => match[2] ?? match[3] ?? match[4] ?? ''
      )
      for (const [nth, old] of urls.entries()) {
        add(old, (url) => {
          let count = 0
          node.value = node.value.replace(hrefs, (all, start) =>
            count++ === nth ? start + all.slice(start.length).replace(old, () => url) : all
          )
        })
      }
    } else if (node.type.startsWith('mdxJsx')) {
      const element = node as Element
      for (const [nth, {name, value}] of (element.attributes ?? []).entries()) {
        if ((name !== 'href' && name !== 'to') || typeof value !== 'string') continue
        add(value, (url) => {
          element.attributes =
            element.attributes?.map((own, index) => (index === nth ? {...own, value: url} : own)) ??
            []
        })
      }
    }
    if (!isInline || (node.type === 'tableRow' && !mayHoldOne(node))) return
    for (const child of onlyLooks ? peekChildren(node) : childrenOf(node)) visit(child, block, true)
  }

  for (const block of blocks) {
    const {node, type, protection} = block
    const isText = type === 'paragraph' || type === 'heading' || type === 'table'
    if (protection !== 'code' && type !== 'code' && (!isText || mayHoldOne(node)))
      visit(node, block, isText)
  }
  return links
}

/** Whether a link's path, in the file `from`, leads to the file `target`. Site generators drop or change the extension. */
export function leadsTo(
  path: string,
  from: string | undefined,
  target: string | undefined,
  root?: string
): boolean {
  if (path === '') return from === target
  if (
    !from ||
    !target ||
    /^([a-z][a-z\d+.-]*:|\/\/)/i.test(path) ||
    (path.startsWith('/') && root === undefined)
  )
    return false
  const linked = normalize(path.startsWith('/') ? `${root}/${path}` : `${from}/../${path}`)
  const file = normalize(target)
  const stem = file.replace(/\.[^./]+$/, '')
  return [file, stem, `${stem}.html`, stem.replace(/(^|\/)(readme|index)$/i, '')].includes(linked)
}

function normalize(path: string): string {
  const parts: string[] = []
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part && part !== '.') parts.push(part)
  }
  return parts.join('/')
}
