// A section's text is only whole with the definitions of its links and footnotes, which often stand elsewhere.
import {
  childrenOf,
  type Document,
  hiddenMarkdown,
  type Original,
  type Span,
  spanOf,
  typedText
} from '@tidymark/document'
import {flavors} from '@tidymark/flavors'
import type {Nodes} from 'mdast'

export interface Definition extends Span {
  /** A footnote's starts with `^`. */
  label: string
  node: Nodes
  /** As it would stand at the top level. */
  text: string
}

const labelOf = ({type, identifier}: {type: string; identifier: string}): string =>
  (type.startsWith('footnote') ? '^' : '') + identifier

/** A label as it was typed, in the form that a definition has. */
export const typedLabel = (typed = ''): string => typed.trim().replace(/\s+/g, ' ').toLowerCase()

export function definitionsIn({blocks, source}: Document): Definition[] {
  return blocks.flatMap(({node, protection}) => {
    const isOne =
      (node.type === 'definition' || node.type === 'footnoteDefinition') && protection !== 'code'
    return isOne
      ? {
          ...spanOf(node),
          label: labelOf(node),
          node,
          text: typedText(source.find(node) as Original)
        }
      : []
  })
}

/** The labels that a node may refer to, apart from its children. `<div markdown>` shows what its author means in any flavor. */
export function labelsUsedBy(node: Nodes): string[] {
  if (node.type.endsWith('Reference') && 'identifier' in node) return [labelOf(node)]
  const brackets = hiddenMarkdown(node, flavors.mkdocs)?.matchAll(/\[([^[\]]+)\](?![(:]|\[[^\]])/g)
  return Array.from(brackets ?? [], ([, label]) => typedLabel(label))
}

/** The definitions that these nodes use, also through a footnote, in the order of the document. */
export function usedBy(nodes: readonly Nodes[], all: readonly Definition[]): Definition[] {
  if (all.length === 0) return []
  // Of two with one label, the first holds.
  const byLabel = new Map(all.toReversed().map((definition) => [definition.label, definition]))
  const used = new Set<Definition>()
  const visit = (node: Nodes): void => {
    for (const label of labelsUsedBy(node)) {
      const definition = byLabel.get(label)
      if (!definition || used.has(definition)) continue
      used.add(definition)
      visit(definition.node)
    }
    for (const child of childrenOf(node)) visit(child)
  }
  for (const node of nodes) visit(node)
  return all.filter((definition) => used.has(definition))
}

/** Markdown with definitions under it. Those of links stand line by line, and a footnote has blank lines around it. */
export function withDefinitions(
  markdown: string,
  definitions: readonly Definition[],
  eol: string
): string {
  return definitions.reduce((all, {text, label}, index) => {
    const joins =
      index > 0 && !label.startsWith('^') && !definitions[index - 1]?.label.startsWith('^')
    return all ? all + (joins ? eol : eol + eol) + text : text
  }, markdown)
}

/** Whether two definitions say the same, however they were typed. */
export function isSameDefinition(left: Definition, right: Definition): boolean {
  const meaningOf = ({node, text}: Definition): string =>
    node.type === 'definition' ? `${node.url} ${node.title}` : text.replace(/\s+/g, ' ').trim()
  return meaningOf(left) === meaningOf(right)
}

export const isWithin = (inner: Span, outer: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end
