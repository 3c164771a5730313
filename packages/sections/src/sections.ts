import {codeIn} from '@tidymark/directives'
import {type Flavor, flavors} from '@tidymark/source'
import type {Nodes, Root, RootContent} from 'mdast'
import {leadStart, tailStart} from './edges.ts'
import {attributeOf, levelOf, setLevel, titleOf} from './headings.ts'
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

export function splitSections(tree: Root): Sections {
  const document: Section = {
    heading: undefined,
    depth: 0,
    title: '',
    slugs: [],
    blocks: [],
    parent: undefined,
    children: [],
    rules: []
  }
  // In code, `# a` is no heading, `---` is no rule, and `[a]: b` is no definition.
  const code = codeIn(tree)
  const flavor = flavorOf(tree)
  const all = tree.children
  const headings = findHeadings(all, code)
  const end = tailStart(tree, headings, code)
  const starts = [...headings.map((index) => leadStart(all, index)), end]
  document.blocks = all.slice(0, starts[0])
  let current = document
  for (const [nth, index] of headings.entries()) {
    const heading = all[index] as RootContent
    const depth = levelOf(heading) as number
    let parent = current
    while (parent.parent && parent.depth >= depth) parent = parent.parent
    current = {
      heading,
      depth,
      title: titleOf(heading, flavor),
      slugs: [baseId(heading, flavors.gfm), baseId(heading, flavor)],
      blocks: all.slice(starts[nth], starts[nth + 1]),
      parent,
      children: [],
      rules: []
    }
    parent.children.push(current)
  }
  for (const section of allSections(document)) takeRules(section, code)
  return {document, tail: all.slice(end), modules: all.filter(isModule), flavor, code}
}

/** The indexes of the blocks that start a section. */
function findHeadings(blocks: readonly RootContent[], code: ReadonlySet<Nodes>): number[] {
  const all = [...blocks.keys()].filter(
    (index) => !code.has(blocks[index] as Nodes) && levelOf(blocks[index] as Nodes)
  )
  const typed = all.filter((index) => blocks[index]?.type === 'heading')
  const levelAt = (index: number | undefined): number =>
    index === undefined ? 0 : (levelOf(blocks[index] as Nodes) as number)
  const first = typed.find((index) => levelAt(index) > 1) ?? typed[0] ?? 0
  const hasTitle = typed.some((index) => levelAt(index) === 1)
  // `<h3 align="center">A fast tool</h3>` in the banner of a README is no section.
  let isInBanner = true
  return all.filter((index) => {
    const node = blocks[index] as Nodes
    const level = levelAt(index)
    if (!isInBanner || index >= first || node.type === 'heading') return true
    const isTagline =
      attributeOf(node, 'align') === 'center' ? level > 1 || hasTitle : level > levelAt(first)
    isInBanner = isTagline || level === 1
    return !isTagline
  })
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
