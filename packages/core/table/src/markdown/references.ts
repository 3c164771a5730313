// Whether `[a]` is a link depends on the page that the text comes to stand in.
import {nodesIn} from '@tidymark/document'
import type {Nodes, Root} from 'mdast'

export interface Labels {
  /** Whether the page defines a label. That of a footnote starts with `^`. */
  isDefined(label: string): boolean
  /** Only `[a][]`, `[a][b]` and `[^a]` are meant as references, since a plain `[a]` was text where it was typed. */
  needsTwoPairs?: boolean | undefined
}

const brackets = /\[((?:[^[\]\\]|\\.)+)\]/g

/**
 * Parse inline Markdown as the page would. `typed` is the Markdown with a backslash before each bracket that the page
 * would take for a link against its meaning, as in `arr[i]`. `parse` puts `typed` behind `offset` characters.
 */
export function parseWithLabels(
  markdown: string,
  labels: Labels | undefined,
  offset: number,
  parse: (typed: string, definitions: string) => Root
): {typed: string; tree: Root} {
  const named = labels ? Array.from(markdown.matchAll(brackets), ([, label = '']) => label) : []
  const definitions = [...new Set(named)]
    .filter((label) => label.trim() && labels?.isDefined(label))
    .map((label) => `\n\n[${label}]: x`)
    .join('')
  const tree = parse(markdown, definitions)
  const unmeant = definitions ? nodesIn(tree).flatMap(unmeantBrackets) : []
  if (unmeant.length === 0) return {typed: markdown, tree}
  const offsets = new Set(unmeant)
  const typed = markdown.replace(/\[/g, (bracket, at: number) =>
    offsets.has(at) ? '\\[' : bracket
  )
  return {typed, tree: parse(typed, definitions)}

  function unmeantBrackets(node: Nodes): number[] {
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return []
    const start = markdown.indexOf('[', (node.position?.start.offset ?? 0) - offset)
    const end = (node.position?.end.offset ?? 0) - offset
    const isIndex = /\w(\[\w*\])*$/.test(
      markdown.slice(Math.max(0, start - 40), start).replace(/\b_+$/, '')
    )
    if (!isIndex && !(labels?.needsTwoPairs && node.referenceType === 'shortcut')) return []
    return node.referenceType === 'shortcut' ? [start] : [start, markdown.lastIndexOf('[', end - 1)]
  }
}
