// Other tools' pairs: a generator's comments, `markdownlint-disable`, shortcodes and Liquid tags.
// Only the whole document tells whether `{{< figure >}}` or `<!-- toc -->` opens anything.
import {blocksOf, childrenOf, directiveOf, otherEnd, withoutCode} from '@tidymark/document'
import type {Nodes, Root} from 'mdast'

/** Two blocks that must keep what is between them. */
export interface Pair {
  /** For messages. */
  name: string
  isComment: boolean
  opener: Nodes
  closer: Nodes
}

interface Marker {
  text: string
  isComment: boolean
  /** `maybe`: it opens a pair if a closer of its name comes, as `toc` does with `/toc`. */
  role: 'opens' | 'maybe' | 'closes'
  /** Markers pair up by the first of these. */
  words: string[]
  /** A bare `markdownlint-enable` ends every `markdownlint-disable`. */
  closesAll?: boolean
}

const markers =
  /<!--((?:(?!<!--)[\s\S])*?)-->|\{\{[<%]\s*(\/\s*)?(\w[\w./-]*)[^{}]*(?<!\/[>%])\}\}|\{%[-+]?\s*(end|\/)?(\w+)/g

/** With `any block`, the ends of a pair are the innermost blocks that hold its markers. */
export function findPairs(tree: Root, ends: 'top blocks' | 'any block' = 'top blocks'): Pair[] {
  const pairs: Pair[] = []
  const open = new Map<string, (Marker & {block: Nodes})[]>()
  const stack = (role: Marker['role'], {words}: Marker): (Marker & {block: Nodes})[] => {
    const key = `${role} ${words[0]}`
    if (!open.has(key)) open.set(key, [])
    return open.get(key) ?? []
  }

  let block: Nodes = tree
  for (const {node, type, parent, index, directive} of blocksOf(tree)) {
    if (parent === tree || ends === 'any block') block = node
    const closer =
      directive?.name === 'table-of-contents' &&
      parent === tree &&
      tree.children[otherEnd(tree.children, index) ?? -1]
    if (closer) pairs.push({name: '`table-of-contents`', isComment: false, opener: node, closer})
    if (directive || !/^(paragraph|heading|table|html|comment|mdxFlowExpression)$/.test(type))
      continue
    for (const marker of markersIn(textOf(node))) {
      if (marker.role !== 'closes') {
        stack(marker.role, marker).push({...marker, block})
        continue
      }
      const [sure, unsure] = [stack('opens', marker), stack('maybe', marker)]
      const fits = marker.words.every((word, index) => word === unsure.at(-1)?.words[index])
      const openers =
        sure.length > 0 ? sure.splice(marker.closesAll ? 0 : -1) : fits ? unsure.splice(-1) : []
      for (const {text, isComment, block: opener} of openers)
        if (opener !== block) pairs.push({name: `\`${text}\``, isComment, opener, closer: block})
    }
  }
  return pairs
}

/** The text of a block without its code and our directives, and with other comments in one spelling. */
function textOf(node: Nodes): string {
  const {
    type,
    value = '',
    commentValue
  } = node as {type: string; value?: string; commentValue?: string}
  if (type === 'comment') return `<!--${commentValue}-->`
  if (type.endsWith('Expression')) return value.replaceAll('/*', '<!--').replaceAll('*/', '-->')
  if (type === 'html') return withoutCode(value, (comment) => directiveOf(comment) !== undefined)
  return type === 'text' ? value : childrenOf(node).map(textOf).join('')
}

function markersIn(text: string): Marker[] {
  return Array.from(text.matchAll(markers)).flatMap(([, comment, slash, shortcode, end, tag]) => {
    if (comment !== undefined) return readComment(comment) ?? []
    const name = shortcode ? `{{< ${shortcode} >}}` : `{% ${tag} %}`
    return {text: name, isComment: false, role: slash || end ? 'closes' : 'opens', words: [name]}
  })
}

const opening = /^(begin|beginning|start|disable|off|capture)$/
const closing = /^(end|stop|enable|on|restore)$/

/** `BEGIN_TF_DOCS`, `START doctoc`, `toc:end`, `/docs`, `tocstop`, `markdownlint-disable MD013`. */
function readComment(comment: string): Marker | undefined {
  const text = comment.trim().replace(/\s+/g, ' ').slice(0, 60)
  if (/^\S*-(line|file)\b/i.test(text)) return
  const all = text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\b(toc)(stop|end|start)\b|\b(end)(toc|region)\b/, '$1$3 $2$4')
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && word !== 'of')
  const at = all.findIndex((word) => opening.test(word) || closing.test(word))
  const words = at > 0 ? all.slice(0, at) : all.slice(at + 1)
  const closes = text.startsWith('/') || closing.test(all[at] ?? '')
  const role = closes ? 'closes' : at === -1 ? 'maybe' : 'opens'
  return {text, isComment: true, role, words, closesAll: all.at(-1) === 'enable'}
}
