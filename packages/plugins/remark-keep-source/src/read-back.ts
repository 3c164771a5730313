// Whether typed text still means the same among new neighbours is a question for the parser.
import {
  asParsed,
  attach,
  childrenOf,
  containerOf,
  extentOf,
  layersOf,
  leadOf,
  type Original,
  sameTree
} from '@tidymark/document'
import type {Nodes, RootContent} from 'mdast'
import {type Printing, printPlain} from './printing.ts'

/** Ends what came before, and keeps `---` from opening front matter. */
const opening = '#\n\n'

/** Whether detached `text` parses to the block `node`. */
export function readsBack(printing: Printing, text: string, node: Nodes, parent: Nodes): boolean {
  const pick = (nodes: readonly Nodes[]): readonly Nodes[] =>
    node.type === 'listItem' ? only(nodes) : nodes
  return reads(printing, [node], text, () => printPlain(printing, node, parent), pick)
}

/** Whether `text`, with its prefixes, parses to `blocks` where `place` stood. */
export function readsInPlace(
  printing: Printing,
  text: string,
  blocks: readonly Nodes[],
  parent: Nodes,
  place: Original
): boolean {
  // Tabs and lazy lines only keep their meaning inside containers of the same widths.
  const layers = layersOf(containerOf(place))
  const marker = (width: number): string =>
    (width > 2 ? `${'1'.repeat(Math.min(9, width - 2))}. ` : '- ').padStart(width)
  const opener = layers.map(({quote, width}) => (quote ? '> ' : marker(width))).join('')
  const lead = leadOf(place)
  const hasBox =
    place.type === 'paragraph' && place.index === 0 && place.parent?.fields.checked != null
  const wrap = (inPlace: string): string => opener + (hasBox ? '[ ] ' : `#\n${lead}`) + inPlace
  const pick = (nodes: readonly Nodes[]): readonly Nodes[] => {
    const inner = layers.reduce(
      (outer, {quote}) => (quote ? only(outer) : only(only(outer))),
      nodes
    )
    const inContainer = hasBox ? inner : inner.slice(1)
    return parent.type === 'list' ? only(inContainer) : inContainer
  }
  const plain = (): string => blocks.map((node) => printPlain(printing, node, parent)).join('\n\n')
  return reads(printing, blocks, wrap(text), () => wrap(attach(plain(), lead, '\n')), pick)
}

/**
 * Whether blocks that were spliced in their place can stay so. A parser's quirks can make even the
 * typed text read differently out of context (`* 9. a` under a paragraph); then there is no telling.
 */
export function survivesSplice(
  printing: Printing,
  text: string,
  blocks: readonly Nodes[],
  parent: Nodes
): boolean {
  const originals = blocks.map((node) => printing.source.find(node) as Original)
  const first = originals[0] as Original
  if (readsInPlace(printing, text, blocks, parent, first)) return true
  const last = originals.at(-1) as Original
  const siblings = first.parent?.children.slice(first.index, last.index + 1) ?? []
  const typed = printing.source.text.slice(extentOf(first).start, extentOf(last).end)
  return !readsInPlace(printing, typed, siblings.map(asParsed), parent, first)
}

/** Whether `text` parses to the inline children of `parent`. */
export function phrasingReadsBack(
  printing: Printing,
  text: string,
  parent: Nodes,
  plain: () => string
): boolean {
  const isCell = parent.type === 'tableCell'
  const isAtx = parent.type === 'heading' && !/[\r\n]/.test(text)
  const wrap = (content: string): string =>
    isCell ? `| ${content} |\n| - |` : isAtx ? `# ${content}` : content
  const pick = (nodes: readonly Nodes[]): readonly Nodes[] =>
    isCell
      ? only(only(only(nodes)))
      : nodes[0]?.type === (isAtx ? 'heading' : 'paragraph')
        ? only(nodes)
        : nodes
  return reads(printing, childrenOf(parent), wrap(text), () => wrap(plain()), pick)
}

/** Whether `text` reads the same after `before` as it does on its own. */
export function startsBlock(printing: Printing, before: string, text: string): boolean {
  const alone = parseAfter(printing, opening, text)
  const after = parseAfter(printing, opening + before, text)
  return alone !== undefined && after !== undefined && sameNodes(alone, after)
}

function only(nodes: readonly Nodes[]): readonly Nodes[] {
  return nodes.length === 1 ? childrenOf(nodes[0] as Nodes) : nodes
}

function reads(
  printing: Printing,
  expected: readonly Nodes[],
  text: string,
  plain: () => string,
  pick: (nodes: readonly Nodes[]) => readonly Nodes[]
): boolean {
  if (!printing.parse) return false
  const before = expected.map(definitionsFor).join('') + opening
  const actual = parseAfter(printing, before, text)
  if (!actual) return false
  if (sameNodes(expected, pick(actual))) return true
  // Some trees have no Markdown of their own, such as an `html` node that holds a list.
  // For those, being as right as remark-stringify is enough.
  const reference = parseAfter(printing, before, plain())
  return reference !== undefined && sameNodes(reference, actual)
}

function sameNodes(expected: readonly Nodes[], actual: readonly Nodes[]): boolean {
  const root = (children: readonly Nodes[]): Nodes => ({
    type: 'root',
    children: children as RootContent[]
  })
  return sameTree(root(expected), root(actual))
}

/** A reference is only one where its label is defined. */
function definitionsFor(node: Nodes): string {
  const inner = childrenOf(node).map(definitionsFor).join('')
  if (node.type === 'footnoteReference') return `[^${node.identifier}]: x\n\n`
  const isReference = node.type === 'linkReference' || node.type === 'imageReference'
  return isReference ? `[${node.identifier}]: x\n\n${inner}` : inner
}

/** The blocks of `text`, as they parse after `before`. */
function parseAfter({parse}: Printing, before: string, text: string): Nodes[] | undefined {
  try {
    const blocks = parse?.(before + text).children
    return blocks?.filter(({position}) => (position?.start.offset ?? 0) >= before.length)
  } catch {
    // MDX throws on bad syntax, and that is the answer: this text does not read back.
    return undefined
  }
}
