import type {Nodes, PhrasingContent, Table} from 'mdast'
import {parseInline, parser} from './parse-inline.ts'

const reference = /\[(\^\w+)\]|\[([^[\]]+)\]\[\]|\]\[([^[\]]+)\]/g

/**
 * A cell as a Markdown table spelled it. Only a script link is dropped. A reference stays one, though its definition
 * is elsewhere. In MDX, a tag becomes text.
 */
export function parseCell(typed: string, isMdx: boolean): PhrasingContent[] {
  const definitions = Array.from(
    typed.matchAll(reference),
    ([, note, whole, label]) => `\n\n[${note ?? whole ?? label}]: x`
  )
  const [table] = parser.parse(`| ${typed} |\n| - |${definitions.join('')}`).children
  const cell = table?.type === 'table' ? (table as Table).children[0]?.children[0] : undefined
  return cell ? cell.children.flatMap(clean) : parseInline(typed, false, isMdx)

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
