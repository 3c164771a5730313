import type {Nodes, Parents, Root, Table} from 'mdast'
import {recordedSource} from '../processor/source-of.ts'
import {isDisputed, isPlainText, rangeOf} from '../protect/protection.ts'
import {hintsOf} from '../source/hidden-records.ts'
import type {Source} from '../source/snapshot.ts'
import {type Span, spanAt, spanOf} from '../source/spans.ts'
import {type Directive, directiveOf, isComment, isIgnoreComment, isRegionEnd} from './directive.ts'
import {commentsInHtml} from './html-comments.ts'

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
  /** The directive that it is. */
  readonly directive: Directive | undefined
  /** For HTML: the directives on lines of their own inside it that count. No region can start or end there. */
  readonly inner: readonly Directive[]
  /** For HTML: the stretches of it that ignore comments cover, where one of those comments is inside it. */
  readonly ignoredParts: readonly Span[]
}

const none: never[] = []

export const holdsText = (type: string): boolean =>
  type === 'paragraph' || type === 'heading' || type === 'table'

export const topBlock = (block: Block): Block => (block.outer ? topBlock(block.outer) : block)

/** Nothing keeps a section from being left out, or an ignore comment from counting. */
const alwaysCounts = (directive: Directive): boolean =>
  directive.name === 'omit-section' || isIgnoreComment(directive)

/** The directives that count in a block: the one that it is, and those inside its HTML. */
export function directivesOf({directive, protection, inner}: Block): readonly Directive[] {
  return directive && (!protection || alwaysCounts(directive)) ? [directive, ...inner] : inner
}

/** The block as it is at an offset: protected, if an ignore comment covers that part of it. */
export function blockAt(block: Block, offset: number): Block {
  return spanAt(block.ignoredParts, offset) ? {...block, protection: 'ignored'} : block
}

/** The tables that are not protected. */
export function tablesIn(blocks: readonly Block[]): Table[] {
  const open = blocks.filter(({type, protection}) => type === 'table' && !protection)
  return open.map(({node}) => node as Table)
}

/** The blocks that only look like Markdown. */
export function codeIn(blocks: readonly Block[]): Set<Nodes> {
  return new Set(blocks.flatMap(({node, protection}) => (protection === 'code' ? node : [])))
}

/** Whether a list or table has to keep its text: it is protected, parsers disagree on it, or the site's engine shows that text. */
export function staysAsTyped({node, protection}: Block, source: Source): boolean {
  const mayStay = source.flavor.reader || source.disputed.length > 0
  const original = mayStay && !hintsOf(node)?.isFreed && source.find(node)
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
      const isText = holdsText(type)
      const kind = source && rangeKind(node, source)
      // A directive in code is text.
      let directive = isText || kind === 'code' ? undefined : directiveOf(node)
      // Other tools look for a lone comment of this name.
      if (directive?.name.endsWith('table-of-contents') && otherEnd(children, index) === undefined)
        directive = undefined
      const isIgnored: boolean = isParentIgnored || isNextIgnored
      const html: ReadHtml | undefined =
        type === 'html' ? readHtml(node, source, kind ?? isIgnored, isInRange) : undefined
      const ignoredParts = html?.ignoredParts ?? none
      const isCovered = isIgnored || (isInRange && ignoredParts.length === 0)
      const protection = kind ?? (isCovered ? 'ignored' : undefined)
      const inner = html?.inner ?? none
      const block: Block = {
        node,
        type,
        parent,
        index,
        outer,
        protection,
        directive,
        inner,
        ignoredParts
      }
      blocks.push(block)
      if (!isText && type !== 'leafDirective' && 'children' in node)
        addChildren(node, block, isIgnored)
      if (html) isInRange = html.isInRange
      if (directive?.name.endsWith('-ignore-start')) isInRange = true
      if (directive?.name.endsWith('-ignore-end')) isInRange = false
      // Another tool's comment may stand between ours and the block that it is about.
      isNextIgnored = directive
        ? isNextIgnored || directive.name.endsWith('-ignore')
        : (html?.ignoresNext ?? false) || (isNextIgnored && isComment(node))
    }
  }
}

interface ReadHtml extends Pick<Block, 'inner' | 'ignoredParts'> {
  /** At the end of the block. */
  isInRange: boolean
  ignoresNext: boolean
}

/** What the directives inside an HTML block do. Returns undefined for a block without comments. */
function readHtml(
  block: Nodes,
  source: Source | undefined,
  isProtected: Block['protection'] | boolean,
  startsInRange: boolean
): ReadHtml | undefined {
  const comments = commentsInHtml(block, source)
  if (comments.length === 0) return
  const inner: Directive[] = []
  const ignoredParts: Span[] = []
  let [isInRange, ignoresRest, ignoresNext] = [startsInRange, false, false]
  let from = spanOf(block).start
  const reach = (end: number): void => {
    if (isInRange || ignoresRest) ignoredParts.push({start: from, end})
    from = end
  }
  for (const {node, isAlone, isLast} of comments) {
    const directive = isAlone && directiveOf(node)
    if (!directive || isRegionEnd(directive)) continue
    if (alwaysCounts(directive) || !(isProtected || isInRange || ignoresRest)) inner.push(directive)
    if (!isIgnoreComment(directive)) continue
    reach(spanOf(node).start)
    if (!directive.name.endsWith('-ignore')) isInRange = directive.name.endsWith('-start')
    else if (isLast) ignoresNext = true
    else ignoresRest = true
  }
  if (inner.some(isIgnoreComment)) reach(spanOf(block).end)
  return {inner, ignoredParts, isInRange, ignoresNext}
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
