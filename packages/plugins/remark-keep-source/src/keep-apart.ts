// Blocks that were no neighbours in the source must not run into each other.
import type {Nodes} from 'mdast'
import {type Printing, printPlain} from './printing.ts'
import {readsBack, startsBlock} from './read-back.ts'

const endsAtBlankLine = new Set(['paragraph', 'heading', 'table', 'blockquote', 'definition'])
const comment = /^ *<!--(?:(?!-->)[\s\S])*-->\s*$/

export function takesIndentedLines({type}: Nodes): boolean {
  return /^(list|listItem|footnoteDefinition|admonition)$/.test(type)
}

/** Whether `right` is still a block of its own with no blank line above it. */
export function canTouch(
  printing: Printing,
  left: Nodes,
  leftText: string,
  right: Nodes,
  rightText: string
): boolean {
  if (left.type === 'listItem' || left.type === 'heading' || comment.test(leftText)) return true
  if (/^#{1,6} /.test(rightText) && (left.type === 'list' || left.type === 'code')) return true
  const interrupts = /^(#{1,6} |<!--)/.test(rightText)
  if (interrupts && endsAtBlankLine.has(left.type)) return true
  // Parsing a long table is slow, and its first two lines decide as much as all of them.
  const brief = (node: Nodes, text: string): string =>
    node.type === 'table' ? text.split(/\r\n?|\n/, 2).join('\n') : text
  return startsBlock(printing, `${brief(left, leftText)}\n`, brief(right, rightText))
}

/**
 * Other text for a block that would take in the one after it: indented code, or a fence that only
 * the end of its container closed.
 */
export function closeOff(
  printing: Printing,
  node: Nodes,
  text: string,
  parent: Nodes,
  nextText: string
): string | undefined {
  const original = printing.source.find(node)
  if (!original || endsAtBlankLine.has(node.type) || takesIndentedLines(node)) return
  const mayBeOpen = isIndentedCode(node, text) || original === original.parent?.children.at(-1)
  if (mayBeOpen && !startsBlock(printing, `${text}\n\n`, nextText)) {
    return printFenced(printing, node, parent)
  }
}

/** Other text for a block whose first characters would change meaning in its new place. */
export function keepOut(
  printing: Printing,
  node: Nodes,
  text: string,
  parent: Nodes,
  left: Nodes | undefined
): string | undefined {
  // `---` on the first line would open front matter.
  if (!left && parent.type === 'root' && node.type === 'thematicBreak') {
    return printPlain(printing, node, parent)
  }
  // Straight under a list or quote, the lines of a table are a paragraph.
  if (node.type === 'paragraph' && text.includes('|') && !readsBack(printing, text, node, parent)) {
    return printPlain(printing, node, parent)
  }
  if (!/^[ \t]/.test(text) || (left && !takesIndentedLines(left))) return
  if (node.type !== 'code') return text.trimStart()
  return left && printFenced(printing, node, parent)
}

function isIndentedCode(node: Nodes, text: string): boolean {
  return node.type === 'code' && /^[ \t]/.test(text)
}

function printFenced(printing: Printing, node: Nodes, parent: Nodes): string {
  const {state} = printing
  const {options} = state
  state.options = {...options, fences: true}
  const text = printPlain(printing, node, parent)
  state.options = options
  return text
}
