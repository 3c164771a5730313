import type {Heading, PhrasingContent} from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {isSafeLink} from '../model/index.ts'
import {type Labels, parseWithLabels} from './references.ts'

export const parser = unified().use(remarkParse).use(remarkGfm)

export interface InlineOptions {
  isInLink?: boolean | undefined
  isMdx?: boolean | undefined
  labels?: Labels | undefined
  /** The tags that the document has typed, and not the data. */
  ownTags?: readonly string[] | undefined
}

/** The nodes of a line, with offsets that count from `lineOffset`. In a heading, `- a` and `> b` cannot start a block. */
export function parseLine(line: string, labels?: Labels): PhrasingContent[] {
  const {tree} = parseWithLabels(line, labels, lineOffset, (typed, definitions) =>
    parser.parse(`# ${typed} #${definitions}`)
  )
  return (tree.children[0] as Heading).children
}

export const lineOffset = 2

/** One line of data as inline Markdown. It can bring no script link, and in MDX no JSX. */
export function parseInline(
  line: string,
  {isInLink, isMdx, labels, ownTags}: InlineOptions = {}
): PhrasingContent[] {
  return parseLine(line, labels).flatMap(clean)

  function clean({position: _, ...node}: PhrasingContent): PhrasingContent[] {
    const children = 'children' in node ? node.children.flatMap(clean) : []
    if (node.type === 'linkReference' && isInLink) return children
    if (node.type === 'link' && (isInLink || !isSafeLink(node.url))) return children
    if (node.type === 'image' && !isSafeLink(node.url))
      return [{type: 'text', value: node.alt ?? ''}]
    if (node.type === 'inlineCode' && node.value.includes('\\|'))
      return [{type: 'text', value: node.value}]
    // With escapes, its text may no longer be its label.
    if (node.type === 'linkReference' && /[^\p{L}\p{N} ]/u.test(node.identifier))
      node.referenceType = 'full'
    if (node.type !== 'html') return ['children' in node ? {...node, children} : node]
    if (/^<br\s*\/?>$/i.test(node.value)) return [{type: 'break'}]
    return [
      isMdx && !ownTags?.includes(node.value)
        ? {type: 'text', value: node.value}
        : {...node, value: node.value.replaceAll('|', '&#124;')}
    ]
  }
}
