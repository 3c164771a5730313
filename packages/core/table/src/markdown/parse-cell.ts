import type {Nodes, PhrasingContent, Table} from 'mdast'
import {parseInline, parser} from './parse-inline.ts'
import {type Labels, parseWithLabels} from './references.ts'

/**
 * A cell as a Markdown table spelled it. Only a script link is dropped. In MDX, a tag becomes text. `typed` is its
 * Markdown for a page that defines these labels. Without a page, a reference stays one.
 */
export function parseCell(
  markdown: string,
  isMdx = false,
  isDefined: Labels['isDefined'] = () => true
): {typed: string; children: PhrasingContent[]} {
  const {typed, tree} = parseWithLabels(
    markdown,
    {isDefined, needsTwoPairs: true},
    2,
    (text, definitions) => parser.parse(`| ${text} |\n| - |${definitions}`)
  )
  const [table] = tree.children
  const cell = table?.type === 'table' ? (table as Table).children[0]?.children[0] : undefined
  return {typed, children: cell ? cell.children.flatMap(clean) : parseInline(typed, {isMdx})}

  function clean({position: _, ...node}: Nodes & PhrasingContent): PhrasingContent[] {
    const children = 'children' in node ? node.children.flatMap(clean) : []
    if ('url' in node && isScript(node.url))
      return node.type === 'link' ? children : [{type: 'text', value: node.alt ?? ''}]
    if (node.type !== 'html') return ['children' in node ? {...node, children} : node]
    if (isMdx && /^<br\s*\/?>$/i.test(node.value)) return [{type: 'break'}]
    return [
      isMdx
        ? {type: 'text', value: node.value}
        : {...node, value: node.value.replace(/\\?\|/g, '&#124;')}
    ]
  }
}

const isScript = (url: string): boolean =>
  /^(javascript|vbscript|data):/i.test(url.replace(/[\p{Cc} ]/gu, ''))
