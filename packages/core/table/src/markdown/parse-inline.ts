import type {Heading, PhrasingContent} from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {isSafeLink} from '../model/index.ts'

export const parser = unified().use(remarkParse).use(remarkGfm)

/** One line of data as inline Markdown. It can bring no script link, and in MDX no JSX. */
export function parseInline(line: string, isInLink: boolean, isMdx: boolean): PhrasingContent[] {
  // In a heading, `- a` and `> b` cannot start a block.
  const [heading] = parser.parse(`# ${line} #`).children
  return (heading as Heading).children.flatMap(clean)

  function clean({position: _, ...node}: PhrasingContent): PhrasingContent[] {
    const children = 'children' in node ? node.children.flatMap(clean) : []
    if (node.type === 'link' && (isInLink || !isSafeLink(node.url))) return children
    if (node.type === 'image' && !isSafeLink(node.url))
      return [{type: 'text', value: node.alt ?? ''}]
    if (node.type === 'inlineCode' && node.value.includes('\\|'))
      return [{type: 'text', value: node.value}]
    if (node.type !== 'html') return ['children' in node ? {...node, children} : node]
    if (/^<br\s*\/?>$/i.test(node.value)) return [{type: 'break'}]
    return [
      isMdx
        ? {type: 'text', value: node.value}
        : {...node, value: node.value.replaceAll('|', '&#124;')}
    ]
  }
}
