import type {Nodes} from 'mdast'
import {sameFields} from './fields.ts'
import {asFolded, peekChildren} from './folded.ts'

export interface Comparison {
  /** Also compare whether lists are loose. A new block in a tight item can force that. */
  spread?: boolean
  /** Called with the nodes that correspond, in document order. */
  pair?(expected: Nodes, actual: Nodes): void
}

/** Whether `actual`, which a parser made, is what printing `expected` should give. */
export function sameTree(expected: Nodes, actual: Nodes, comparison: Comparison = {}): boolean {
  return compare(expected, actual, comparison, false)
}

function compare(
  expected: Nodes,
  actual: Nodes,
  comparison: Comparison,
  isInMade: boolean
): boolean {
  if (!sameNode(expected, actual, comparison)) return false
  comparison.pair?.(expected, actual)
  const folded = asFolded(actual)
  if (folded && asFolded(expected)?.holdsSameAs(folded)) return true
  const children = peekChildren(expected)
  if (folded?.holdsPlainCells(children)) return true
  const isMade =
    isInMade ||
    (!expected.position && (expected.type === 'tableCell' || expected.type === 'paragraph'))
  const left = tidy(children, isMade)
  const right = tidy(peekChildren(actual), isMade)
  return (
    left.length === right.length &&
    left.every((node, index) => compare(node, right[index] as Nodes, comparison, isMade))
  )
}

function sameNode(expected: Nodes, actual: Nodes, {spread}: Comparison): boolean {
  if (sameFields(expected, actual, spread ? undefined : 'spread')) return true
  if ('url' in expected && 'url' in actual)
    return sameFields(expected, actual, 'url') && sameAddress(expected.url, actual.url)
  return (
    'value' in expected &&
    'value' in actual &&
    sameFields(expected, actual, 'value') &&
    (normalizeValue(expected.type, expected.value) === normalizeValue(actual.type, actual.value) ||
      (actual.type === 'html' && outdent(expected.value) === outdent(actual.value)))
  )
}

/** HTML that is indented as a whole is the same HTML. */
function outdent(value: string): string {
  const indent = /^[ \t]*/.exec(value)?.[0] ?? ''
  return normalizeValue('html', value).replaceAll(`\n${indent}`, '\n')
}

/** Some engines need `%27` for `'`. Only for a character that divides an address is that another address. */
function sameAddress(left: string, right: string): boolean {
  if (left === right || !`${left}${right}`.includes('%')) return left === right
  const decoded = (url: string): string =>
    String(url)
      .replace(/\s/g, encodeURIComponent)
      .replace(/%[0-7][\dA-F]/g, (code) => {
        const character = decodeURIComponent(code)
        return '%/?#&=+:@;,'.includes(character) ? code : character
      })
  return decoded(left) === decoded(right)
}

/** The file decides line endings, and an HTML block's value includes its indentation. */
function normalizeValue(type: string, value: string): string {
  const text = String(value).replace(/\r\n?/g, '\n')
  if (type === 'inlineCode') return text.replaceAll('\n', ' ')
  // Whether an open fence ends in a blank line depends on what comes after its container.
  return type === 'html' ? text.trim() : type === 'code' ? text.trimEnd() : text
}

/** Join the text nodes that a parser would give as one. */
function tidy(nodes: readonly Nodes[], isMade: boolean): readonly Nodes[] {
  if (nodes.length < 2 && !isMade) return nodes
  const result: Nodes[] = []
  for (const node of isMade ? nodes.map(asMadeContent) : nodes) {
    const last = result.at(-1)
    if (node.type !== 'text') result.push(node)
    else if (last?.type === 'text') {
      result[result.length - 1] = {type: 'text', value: last.value + node.value}
    } else if (node.value) result.push(node)
  }
  return result
}

/** A cell can only spell a break as `<br />`, and GFM links an address however it is escaped. */
function asMadeContent(node: Nodes): Nodes {
  if (node.type === 'html' ? node.value === '<br />' : 'name' in node && node.name === 'br') {
    return {type: 'break'}
  }
  if (node.type !== 'link' || node.title || node.children.length !== 1) return node
  const [text] = node.children
  const isAddress =
    text?.type === 'text' &&
    ['', 'http://', 'mailto:'].some((s) => sameAddress(node.url, s + text.value))
  return isAddress ? text : node
}
