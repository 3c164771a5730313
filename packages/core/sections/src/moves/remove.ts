import type {Definition, FootnoteDefinition, Nodes, RootContent} from 'mdast'
import {
  allSections,
  blocksOfModel,
  flatten,
  isModule,
  type Section,
  type Sections
} from '../model/sections.ts'
import {ofType, select} from '../model/walk.ts'

/** In VitePress and mdsvex, these belong to the whole page, wherever they stand. */
const isPageWide = (node: Nodes): boolean =>
  node.type === 'html' &&
  /^\s*<(style\b|script\b[^>]*\s(setup|context|module|lang)\b)/i.test(node.value)

const isReference = ofType('linkReference', 'imageReference', 'footnoteReference')
const labelOf = ({type, identifier}: {type: string; identifier: string}): string =>
  (type.startsWith('footnote') ? '^' : ' ') + identifier

/** Take sections out of the model. The definitions in them that are still in use stay behind, and so do imports and exports. */
export function removeSections(model: Sections, removed: ReadonlySet<Section>): void {
  const gone: Nodes[] = []
  const keep = (section: Section): void => {
    const {children, rules} = section
    for (const child of children) {
      if (removed.has(child)) flatten(child, gone as RootContent[])
    }
    section.children = children.filter((child) => !removed.has(child))
    rules.length = Math.max(0, rules.length - (children.length - section.children.length))
    section.children.forEach(keep)
  }
  const isDefinition = ofType('definition', 'footnoteDefinition')
  const winners = new Map<string, Definition | FootnoteDefinition>()
  for (const node of select(blocksOfModel(model), isDefinition).reverse())
    winners.set(labelOf(node), node)
  keep(model.document)
  model.tail.unshift(
    ...(gone.filter((node) => isModule(node) || isPageWide(node)) as RootContent[])
  )

  const lost = new Set<Nodes>(select(gone, isDefinition))
  const rescued: (Definition | FootnoteDefinition)[] = []
  const references = select(blocksOfModel(model), isReference)
  // The list grows on the way: a footnote that stays may use other definitions.
  for (const reference of references) {
    const definition = winners.get(labelOf(reference))
    if (!definition || !lost.delete(definition)) continue
    rescued.push(definition)
    select([definition], isReference, references)
  }
  // A definition that won over a later one must still come first.
  const labels = new Set(rescued.map(labelOf))
  const rival = allSections(model.document).find(({blocks}) =>
    select(blocks, isDefinition).some((node) => labels.has(labelOf(node)))
  )
  if (rival)
    rival.blocks.splice(rival.blocks.indexOf(rival.heading as RootContent) + 1, 0, ...rescued)
  else model.tail.unshift(...rescued)
}
