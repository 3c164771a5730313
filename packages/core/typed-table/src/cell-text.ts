import {childrenOf, type Source} from '@tidymark/document'
import {spell} from '@tidymark/flavors/spell'
import {shifted} from '@tidymark/table/read'
import type {Nodes} from 'mdast'

/** The text that a reader sees in a cell. `lineBreak` stands for each `<br>`. */
export function cellText(node: Nodes | undefined, lineBreak = ''): string {
  if (!node) return ''
  if (node.type === 'html') return /^<br\b/i.test(node.value) ? lineBreak : ''
  if ('name' in node && node.name === 'br') return lineBreak
  if ('value' in node) return node.value
  if ('alt' in node) return node.alt ?? ''
  const text = joined(childrenOf(node), lineBreak)
  const name = 'name' in node ? node.name : undefined
  return name === 'sup' || name === 'sub'
    ? shifted({text, shift: name === 'sup' ? 'up' : 'down'})
    : text
}

/** The text to sort and add up by. In `200<br>190` and `~~200~~ 190`, a line break keeps the two numbers apart. */
export function valueText(node: Nodes | undefined): string {
  const children = node ? childrenOf(node) : []
  if (children.length === 1 && children[0]?.type === 'text') return children[0].value
  const text = cellText(node)
  if (!/\d[\s.,]*\d/.test(text)) return text
  const parts = piecesOf(node as Nodes).filter((part) => part.trim())
  const touch = parts.some(
    (part, index) => /\d\s*$/.test(part) && /^\s*[.,]?\d/.test(parts[index + 1] ?? '')
  )
  const isRaised = /[⁰-₉²³¹]/.test(text)
  return touch && !isRaised ? parts.map((part) => part.trim()).join('\n') : text
}

function piecesOf(node: Nodes): string[] {
  return 'children' in node ? childrenOf(node).flatMap(piecesOf) : [cellText(node)]
}

export function isBold(cell: Nodes | undefined): boolean {
  const [first] = cell ? childrenOf(cell) : []
  if (!first || first.type === 'text') return false
  if (first.type === 'html') return /^<(b|strong)\b/i.test(first.value)
  return (
    first.type === 'strong' ||
    ('name' in first && /^(b|strong)$/.test(first.name ?? '')) ||
    isBold(first)
  )
}

/** `10<sup>3</sup>` is no 103, and two `<li>` are no one word. */
function joined(nodes: readonly Nodes[], lineBreak: string): string {
  let text = ''
  let shiftStart: number | undefined
  let isNote = false
  let needsBreak = false
  for (const node of nodes) {
    const [, slash, tag = ''] =
      (node.type === 'html' && /^<(\/?)(su[bp]|li|p|div)\b/i.exec(node.value)) || []
    const part = cellText(node, lineBreak)
    text += needsBreak && part && text ? (lineBreak || ' ') + part : part
    needsBreak = (needsBreak && !part) || /^[lpd]/i.test(tag)
    isNote ||= shiftStart !== undefined && /^(link|footnote)/.test(node.type)
    if (!/^s/i.test(tag)) continue
    if (slash && shiftStart !== undefined) {
      const shift = isNote ? 'note' : /p$/i.test(tag) ? 'up' : 'down'
      text = text.slice(0, shiftStart) + shifted({text: text.slice(shiftStart), shift})
    }
    shiftStart = slash ? undefined : text.length
    isNote = false
  }
  return text
}

/** The Markdown that shows a text in a cell of this document. */
export function spellText(text: string, {isMdx, flavor}: Pick<Source, 'isMdx' | 'flavor'>): string {
  const lines = text.split(/\r\n?|\n/)
  const around = {
    hasNeighbours: lines.length > 1,
    extensions: isMdx ? '{' : '',
    lacksAutolinks: isMdx
  }
  return lines.map((line) => spell(line, 'text', flavor, around)).join('<br />')
}
