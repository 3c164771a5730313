import {type Directive, directiveOf} from '@tidymark/directives'
import type {Section, Sections} from '@tidymark/sections'
import {allSections, splitSections} from '@tidymark/sections'
import {childrenOf} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import type {Nodes} from 'mdast'

export interface Placed {
  directive: Directive
  /** The section that it stands in. */
  section: Section
  /** The top-level block that it is, or is in. */
  top: Nodes
}

/** The directives of these names, and the sections; or nothing, where there are none and none are `needed`. */
export function findDirectives(
  {tree, source, blocks}: Document,
  names: readonly Directive['name'][],
  needed = false
): {model: Sections; found: Placed[]} | undefined {
  const found: {directive: Directive; top: Nodes}[] = []
  // Only other people's plugins could put a directive in a line where none was typed.
  const searchesText =
    !source.run.allowsFolding || /(?:reorder|move|omit)-section/.test(source.text)
  const isText = (type: string): boolean => type === 'heading' || type === 'paragraph'
  for (const block of blocks) {
    const {node, type, protection} = block
    const mayHoldOne = block.directive ?? (searchesText && isText(type))
    if (!mayHoldOne || protection === 'code') continue
    let top = block
    while (top.outer) top = top.outer
    // `## Secret <!-- omit-section -->` must not go unnoticed.
    for (const candidate of isText(type) ? childrenOf(node) : [node]) {
      const directive = directiveOf(candidate)
      const counts =
        directive &&
        names.includes(directive.name) &&
        (!protection || directive.name === 'omit-section')
      if (counts) found.push({directive, top: top.node})
    }
  }
  if (found.length === 0 && !needed) return

  const model = splitSections(tree)
  const sections = allSections(model.document)
  const owners = new Map<Nodes, Section>()
  for (const section of found.length > 0 ? sections : [])
    for (const block of section.blocks) owners.set(block, section)
  return {
    model,
    found: found.map(({directive, top: block}) => ({
      directive,
      top: block,
      section: owners.get(block) ?? (sections.at(-1) as Section)
    }))
  }
}
