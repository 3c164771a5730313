import {
  blocksOf,
  codeIn,
  type Directive,
  recordedSource,
  sectionDirectives
} from '@tidymark/document'
import {type Flavor, flavors} from '@tidymark/flavors'
import type {Nodes, Root, RootContent} from 'mdast'
import {lastComments, omitsEntry} from './comments-above.ts'
import {leadStart, tailStart} from './edges.ts'
import {attributeOf, contentOf, levelOf, setLevel, titleOf} from './headings.ts'
import {baseId, flavorOf} from './ids.ts'

/** A top-level heading and all up to the next one of the same or a higher rank. */
export interface Section {
  /** The document itself is a section without a heading, of depth 0. */
  heading: RootContent | undefined
  depth: number
  title: string
  /** Its id on GitHub and on the site, were it the only one with its text. */
  slugs: string[]
  /** The blocks before the first subsection: the heading, what travels above it, and its text. */
  blocks: RootContent[]
  parent: Section | undefined
  children: Section[]
  /** The `---` rules that separate all its subsections. They stay where they are. */
  rules: RootContent[]
  /** The directives in its `blocks` that speak of it, each with the block that it is, or is in. */
  directives: {directive: Directive; top: RootContent}[]
  /** It has no `omit from toc`. */
  isListed: boolean
}

/** A model of a tree to move sections in. The tree itself changes only in `commit`. */
export interface Sections {
  document: Section
  /** The footer and the definitions at the end of the file, which belong to no section. */
  tail: RootContent[]
  /** The `import` and `export` blocks of MDX. One may need another, so they keep this order. */
  modules: RootContent[]
  flavor: Flavor
  /** The blocks that only look like Markdown. */
  code: ReadonlySet<Nodes>
}

/** With `moved`, a model of the same tree, the result is how the page will be read once that model is committed. */
export function splitSections(tree: Root, moved?: Sections): Sections {
  const source = recordedSource(tree)
  const everyBlock = blocksOf(tree)
  // In code, `# a` is no heading, `---` is no rule, and `[a]: b` is no definition.
  const code = codeIn(everyBlock)
  const directives = sectionDirectives(everyBlock, source)
  const flavor = flavorOf(tree)
  const all = moved ? blocksOfModel(moved) : tree.children
  const depths = new Map<Nodes | undefined, number>(
    (moved ? allSections(moved.document) : []).map(({heading, depth}) => [heading, depth])
  )
  const headings = findHeadings(all, (node) =>
    code.has(node) ? undefined : (depths.get(node) ?? levelOf(node))
  )
  const end = tailStart({tree, blocks: all, headings, code, directives})
  const starts = [...headings.map(({index}) => leadStart(all, index)), end]
  const partsOf = (
    blocks: RootContent[]
  ): Pick<Section, 'blocks' | 'children' | 'rules' | 'directives'> => ({
    blocks,
    children: [],
    rules: [],
    directives: blocks.flatMap(
      (top) => directives.get(top)?.map((directive) => ({directive, top})) ?? []
    )
  })
  const document: Section = {
    heading: undefined,
    depth: 0,
    title: '',
    slugs: [],
    parent: undefined,
    isListed: false,
    ...partsOf(all.slice(0, starts[0]))
  }
  let current = document
  for (const [nth, {index, depth}] of headings.entries()) {
    const heading = all[index] as RootContent
    const start = starts[nth] as number
    const before = all[start - 1]
    const above = [...(before ? lastComments(before, source) : []), ...all.slice(start, index)]
    let parent = current
    while (parent.parent && parent.depth >= depth) parent = parent.parent
    current = {
      heading,
      depth,
      title: titleOf(heading, flavor),
      slugs: [baseId(heading, flavors.gfm), baseId(heading, flavor)],
      parent,
      isListed: ![...above, ...contentOf(heading)].some(omitsEntry),
      ...partsOf(all.slice(start, starts[nth + 1]))
    }
    parent.children.push(current)
  }
  for (const section of allSections(document)) takeRules(section, code)
  return {document, tail: all.slice(end), modules: all.filter(isModule), flavor, code}
}

/** The blocks that start a section. `depthOf` gives the level of a block that is a heading. */
function findHeadings(
  blocks: readonly RootContent[],
  depthOf: (node: Nodes) => number | undefined
): {index: number; depth: number}[] {
  const all = blocks.flatMap((node, index) => {
    const depth = depthOf(node)
    return depth ? {index, depth} : []
  })
  const typed = all.filter(({index}) => blocks[index]?.type === 'heading')
  const first = typed.find(({depth}) => depth > 1) ?? typed[0]
  const hasTitle = typed.some(({depth}) => depth === 1)
  // `<h3 align="center">A fast tool</h3>` in the banner of a README is no section.
  let isInBanner = true
  return all.filter(({index, depth}) => {
    const node = blocks[index] as Nodes
    if (!isInBanner || !first || index >= first.index || node.type === 'heading') return true
    const isTagline =
      attributeOf(node, 'align') === 'center' ? depth > 1 || hasTitle : depth > first.depth
    isInBanner = isTagline || depth === 1
    return !isTagline
  })
}

/** Whether a build leaves a section out, by its own `omit-section` or by that of a section around it. */
export function isOmitted({heading, parent, directives}: Section): boolean {
  if (!heading || !parent) return false
  return directives.some(({directive}) => directive.name === 'omit-section') || isOmitted(parent)
}

export function isModule({type}: Nodes): boolean {
  return (type as string) === 'mdxjsEsm'
}

/** A section and all in it, in document order. */
export function allSections(section: Section, result: Section[] = []): Section[] {
  result.push(section)
  for (const child of section.children) allSections(child, result)
  return result
}

export function flatten(section: Section, result: RootContent[] = []): RootContent[] {
  for (const block of section.blocks) result.push(block)
  const {children, rules} = section
  for (const [index, child] of children.entries()) {
    flatten(child, result)
    // A rule that has lost its section is not deleted.
    result.push(...rules.slice(index, index === children.length - 1 ? undefined : index + 1))
  }
  if (children.length === 0) result.push(...rules)
  return result
}

export function blocksOfModel({document, tail, modules}: Sections): RootContent[] {
  let next = 0
  return flatten(document)
    .concat(tail)
    .map((block) => (isModule(block) ? (modules[next++] ?? block) : block))
}

export function commit(tree: Root, model: Sections): void {
  for (const {heading, depth} of allSections(model.document))
    if (heading && levelOf(heading) !== depth) setLevel(heading, depth)
  tree.children = blocksOfModel(model)
}

function takeRules(section: Section, code: ReadonlySet<Nodes>): void {
  const lastBlocks = ({blocks, children}: Section): RootContent[] => {
    const last = children.at(-1)
    return last ? lastBlocks(last) : blocks
  }
  const ends = section.children.map(lastBlocks)
  const endsInRule = (blocks: RootContent[]): boolean =>
    blocks.at(-1)?.type === 'thematicBreak' && !code.has(blocks.at(-1) as Nodes)
  if (ends.length < 2 || !ends.slice(0, -1).every(endsInRule)) return
  section.rules = ends.filter(endsInRule).map((blocks) => blocks.pop() as RootContent)
}
