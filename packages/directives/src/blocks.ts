import {
  isDisputed,
  isPlainText,
  rangeOf,
  recordedSource,
  type Source,
  spanAt
} from '@tidymark/source'
import type {Nodes, Parents, Root, Table} from 'mdast'
import {type Directive, directiveOf, isComment} from './directive.ts'

export interface Block {
  readonly node: Nodes
  readonly type: string
  readonly parent: Parents
  readonly index: number
  /** The block that it is in, unless that is the root. */
  readonly outer: Block | undefined
  /**
   * Why nothing may change it and no rule reports on it: it is in a protected range of that kind, or
   * an ignore comment covers it.
   */
  readonly protection: 'code' | 'opaque' | 'ignored' | undefined
  readonly directive: Directive | undefined
}

/** The tables that are not protected. */
export function tablesIn(blocks: readonly Block[]): Table[] {
  const open = blocks.filter(({type, protection}) => type === 'table' && !protection)
  return open.map(({node}) => node as Table)
}

/** The blocks that only look like Markdown. */
export function codeIn(tree: Root): Set<Nodes> {
  return new Set(
    blocksOf(tree).flatMap(({node, protection}) => (protection === 'code' ? node : []))
  )
}

/** Whether a list or table has to keep its text: it is protected, parsers disagree on it, or the site's engine shows that text. */
export function staysAsTyped({node, protection}: Block, source: Source): boolean {
  const mayStay = source.flavor.findPlainText || source.disputed.length > 0
  const original = mayStay && source.find(node)
  return Boolean(protection ?? (original && (isDisputed(original) || isPlainText(original))))
}

/** All blocks in document order, parents first. Inline content is not entered. */
export function blocksOf(tree: Root): Block[] {
  const blocks: Block[] = []
  const source = recordedSource(tree)
  let isInRange = false
  addChildren(tree, undefined, false)
  return blocks

  function addChildren(parent: Parents, outer: Block | undefined, isParentIgnored: boolean): void {
    const {children} = parent
    let isNextIgnored = false
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as Nodes
      const type: string = node.type
      const isText = type === 'paragraph' || type === 'heading' || type === 'table'
      const kind = source && rangeKind(node, source)
      // A directive in code is text.
      let directive = isText || kind === 'code' ? undefined : directiveOf(node)
      // Other tools look for a lone comment of this name.
      if (directive?.name.endsWith('table-of-contents') && otherEnd(children, index) === undefined)
        directive = undefined
      const protection =
        kind ?? (isParentIgnored || isInRange || isNextIgnored ? 'ignored' : undefined)
      const block: Block = {node, type, parent, index, outer, protection, directive}
      blocks.push(block)
      if (!isText && type !== 'leafDirective' && 'children' in node) {
        addChildren(node, block, isParentIgnored || isNextIgnored)
      }
      if (directive?.name.endsWith('-ignore-start')) isInRange = true
      if (directive?.name.endsWith('-ignore-end')) isInRange = false
      // Another tool's comment may stand between ours and the block that it is about.
      isNextIgnored = directive
        ? isNextIgnored || directive.name.endsWith('-ignore')
        : isNextIgnored && isComment(node)
    }
  }
}

/** For one comment of a `table-of-contents` region, the index of the other. */
export function otherEnd(siblings: readonly Nodes[], index: number): number | undefined {
  const nameAt = (at: number): string | undefined => {
    const directive = directiveOf(siblings[at] as Nodes)
    return directive?.name.endsWith('table-of-contents') && !directive.trailing
      ? directive.name
      : undefined
  }
  const startName = nameAt(index)
  const step = startName?.startsWith('/') ? -1 : 1
  for (let at = index + step; startName && siblings[at]; at += step) {
    const name = nameAt(at)
    if (name) return name === startName ? undefined : at
  }
}

function rangeKind(node: Nodes, source: Source): Block['protection'] {
  const {ranges} = source
  const place = ranges.length > 0 ? node.position : undefined
  const original =
    place && spanAt(ranges, place.start.offset ?? 0, place.end.offset) && source.find(node)
  return original ? rangeOf(original)?.kind : undefined
}
