import {childrenOf, type Source} from '@tidymark/source'
import {escapeCell} from '@tidymark/table/render'
import type {Nodes} from 'mdast'

/** The text that a reader sees in a cell. `lineBreak` stands for each `<br>`. */
export function cellText(node: Nodes | undefined, lineBreak = ''): string {
  if (!node) return ''
  if (node.type === 'html') return /^<br\b/i.test(node.value) ? lineBreak : ''
  if ('name' in node && node.name === 'br') return lineBreak
  if ('value' in node) return node.value
  if ('alt' in node) return node.alt ?? ''
  return childrenOf(node)
    .map((child) => cellText(child, lineBreak))
    .join('')
}

/** The Markdown that shows a text in a cell of this document. */
export function spellText(text: string, {isMdx, flavor}: Pick<Source, 'isMdx' | 'flavor'>): string {
  const special = (isMdx ? '{' : '') + (flavor.specialCharacters ?? '')
  const lines = text.split(/\r\n?|\n/)
  const place = {isFirst: true, isLast: true, isAlone: lines.length === 1}
  return lines.map((line) => escapeCell(line, place, special, flavor)).join('<br />')
}
