import {blocksOf, type Directive, directiveOf} from '@tidymark/directives'
import {allSections, type Section, type Sections, splitSections} from '@tidymark/outline'
import {asFolded, childrenOf} from '@tidymark/source'
import type {Nodes, Root} from 'mdast'

export interface Placed {
  directive: Directive
  /** The section that it stands in. */
  section: Section
}

/** The directives of these names, and the sections; or nothing, where there are none and none are `needed`. */
export function findDirectives(
  tree: Root,
  names: readonly Directive['name'][],
  needed = false
): {model: Sections; found: Placed[]} | undefined {
  const found: {directive: Directive; top: Nodes}[] = []
  let top: Nodes = tree
  for (const {node, type, parent, ignored, directive: own} of blocksOf(tree)) {
    if (parent === tree) top = node
    const isText = type === 'heading' || type === 'paragraph'
    if (isText ? asFolded(node)?.holdsRaw() === false : !own) continue
    // `## Secret <!-- omit-section -->` must not go unnoticed.
    for (const candidate of isText ? childrenOf(node) : [node]) {
      const directive = directiveOf(candidate)
      const counts =
        directive &&
        names.includes(directive.name) &&
        (!ignored || directive.name === 'omit-section')
      if (counts) found.push({directive, top})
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
      section: owners.get(block) ?? (sections.at(-1) as Section)
    }))
  }
}
