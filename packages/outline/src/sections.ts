import {codeIn, directiveOf, isComment} from '@tidymark/directives'
import {childrenOf} from '@tidymark/source'
import type {Heading, Nodes, Root, RootContent} from 'mdast'

/** A top-level heading and all up to the next one of the same or a higher rank. */
export interface Section {
  /** The document itself is a section without a heading, of depth 0. */
  heading: Heading | undefined
  depth: number
  title: string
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
  /** The definitions at the end of the file, which belong to no section. */
  tail: RootContent[]
}

export function splitSections(tree: Root): Sections {
  const document: Section = {
    heading: undefined,
    depth: 0,
    title: '',
    blocks: [],
    parent: undefined,
    children: [],
    rules: []
  }
  // In code, `# a` is no heading, `---` is no rule, and `[a]: b` is no definition.
  const code = codeIn(tree)
  const end = tailStart(tree.children, code)
  let current = document
  for (const node of tree.children.slice(0, end)) {
    if (node.type === 'heading' && !code.has(node)) {
      const blocks = current.blocks.splice(leadStart(current.blocks, node))
      let parent = current
      while (parent.parent && parent.depth >= node.depth) parent = parent.parent
      current = {
        heading: node,
        depth: node.depth,
        title: titleOf(node),
        blocks,
        parent,
        children: [],
        rules: []
      }
      parent.children.push(current)
    }
    current.blocks.push(node)
  }
  for (const section of allSections(document)) takeRules(section, code)
  return {document, tail: tree.children.slice(end)}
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

export function blocksOfModel({document, tail}: Sections): RootContent[] {
  return flatten(document).concat(tail)
}

export function commit(tree: Root, model: Sections): void {
  for (const {heading, depth} of allSections(model.document))
    if (heading) heading.depth = depth as Heading['depth']
  tree.children = blocksOfModel(model)
}

/** What a reader sees of inline content. */
export function visibleText(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath')
    return node.value
  return node.type === 'break' ? ' ' : childrenOf(node).map(visibleText).join('')
}

/** `{#id}` after a heading sets its anchor in many site generators. */
export const customId = /\s*\{#([\w-]+)\}\s*$/

function titleOf(heading: Heading): string {
  return visibleText(heading).replace(customId, '').replace(/\s+/g, ' ').trim()
}

function isDefinition({type}: Nodes): boolean {
  return type === 'definition' || type === 'footnoteDefinition'
}

/** A comment that is no directive and closes nothing, as `<!-- /toc -->` and `<!-- TOC:END -->` do. */
function isRemark(node: Nodes): boolean {
  const closes =
    /^\s*(<!--|\/\*)\s*\/|(?<![a-z])(end|stop|enable|restore)(?![a-z])|\b(toc(end|stop)|end(toc|if|region))\b/i
  return isComment(node) && !directiveOf(node) && 'value' in node && !closes.test(node.value)
}

/** The definitions at the end, with comments such as `<!-- links -->` among them. */
function tailStart(blocks: readonly RootContent[], code: ReadonlySet<Nodes>): number {
  const start =
    blocks.findLastIndex((node) => code.has(node) || !(isDefinition(node) || isRemark(node))) + 1
  return blocks.slice(start).some(isDefinition) ? start : blocks.length
}

/** Empty anchors above a heading, and comments that touch it, are part of its section. */
function leadStart(blocks: readonly RootContent[], heading: Heading): number {
  let start = blocks.length
  for (let below: Nodes = heading; start > 0; start--) {
    const node = blocks[start - 1] as RootContent
    const touches = (node.position?.end.line ?? -2) + 1 === below.position?.start.line
    if (!isAnchor(node) && !(touches && isRemark(node))) break
    below = node
  }
  return start
}

function isAnchor(node: Nodes): boolean {
  if ('name' in node && 'attributes' in node)
    return node.name === 'a' && childrenOf(node).length === 0
  const parts = node.type === 'paragraph' ? node.children : [node]
  if (parts.length === 1 && parts[0] !== node && 'attributes' in (parts[0] as Nodes))
    return isAnchor(parts[0] as Nodes)
  const html = parts
    .map((part) => (part.type === 'html' || part.type === 'text' ? part.value : '?'))
    .join('')
  return (
    parts[0]?.type === 'html' &&
    /^(\s*<(a|span|div)\s(?:[^>]*\s)?(id|name)\s*=[^>]*>(\s*<\/\2>|(?<=\/>|<a\s[^>]*>)))+\s*$/i.test(
      html
    )
  )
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
