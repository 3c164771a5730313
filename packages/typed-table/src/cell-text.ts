import {childrenOf, type Source} from '@tidymark/source'
import {shifted} from '@tidymark/table/read'
import {escapeCell} from '@tidymark/table/render'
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
  const special = (isMdx ? '{' : '') + (flavor.specialCharacters ?? '')
  const lines = text.split(/\r\n?|\n/)
  const place = {isFirst: true, isLast: true, isAlone: lines.length === 1}
  return lines.map((line) => escapeCell(line, place, special, flavor)).join('<br />')
}
