import type {Heading, Root, RootContent} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'

/** A top-level heading and all up to the next one of the same or a higher rank. */
export interface Section {
  /** The document itself is a section without a heading, of depth 0. */
  heading: Heading | undefined
  depth: number
  /** The heading's visible text. */
  title: string
  /** The blocks before the first subsection, the heading included. */
  blocks: RootContent[]
  children: Section[]
}

/** The sections of a tree, and the definitions at its end, which belong to none of them. */
export function splitSections(tree: Root): {document: Section; tail: RootContent[]} {
  const document: Section = {heading: undefined, depth: 0, title: '', blocks: [], children: []}
  const end =
    tree.children.findLastIndex(
      ({type}) => type !== 'definition' && type !== 'footnoteDefinition'
    ) + 1
  const open = [document]
  for (const node of tree.children.slice(0, end)) {
    if (node.type === 'heading') {
      while ((open.at(-1) as Section).depth >= node.depth) open.pop()
      const title = textOf(node, {includeHtml: false}).replace(/\s+/g, ' ').trim()
      const section = {heading: node, depth: node.depth, title, blocks: [], children: []}
      open.at(-1)?.children.push(section)
      open.push(section)
    }
    open.at(-1)?.blocks.push(node)
  }
  return {document, tail: tree.children.slice(end)}
}

export function flattenSections(section: Section): RootContent[] {
  return [...section.blocks, ...section.children.flatMap(flattenSections)]
}
