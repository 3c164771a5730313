import type {Dependencies, FileAccess} from '@tidymark/files'
import type {Flavor, Layout} from '@tidymark/flavors'
import type {Nodes, Root} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import type {Range} from '../protect/range.ts'
import {childrenOf, holdsPhrasing} from './children.ts'
import {disputedSpans} from './disputed.ts'
import type {Extent} from './extent.ts'
import {copyFields, type Fields, sameFields} from './fields.ts'
import {asFolded, countChildren, Folded} from './folded.ts'
import {type Slot, slotFor} from './hidden-records.ts'
import {maxCells, maxDepth, tooDeep, tooManyCells} from './limits.ts'
import {type Once, onceFor} from './once.ts'
import type {Span} from './spans.ts'
import type {Layer} from './strip-prefix.ts'

/** A node as the parser made it. */
export interface Original {
  /** The live node, which plugins may have changed since. */
  readonly node: Nodes
  readonly type: string
  readonly fields: Fields
  readonly children: readonly Original[]
  /** It builds none of them. */
  readonly childCount: number
  readonly parent: Original | undefined
  readonly index: number
  readonly holdsPhrasing: boolean
  /** Offsets into `source.text`, or -1 where the parser gave none. */
  readonly start: number
  readonly end: number
  readonly source: Source
  /** Measured on demand. */
  extent: Extent | undefined
  layers: Layer[] | undefined
}

interface Typed {
  /** Without the byte-order mark, which positions do not count. */
  readonly text: string
  readonly bom: string
  readonly path: string | undefined
  readonly isMdx: boolean
  readonly flavor: Flavor
  /** Where its site has its files, if the config names a site. */
  readonly site: Layout | undefined
  /** The protected ranges that its text holds, in order. */
  readonly ranges: readonly Range[]
  /** The error, if it has a merge conflict. Then nothing may change it. */
  readonly conflict: VFileMessage | undefined
}

/** What a document's host and its steps know of it, beyond its text. */
export interface Run {
  files?: FileAccess
  /** The files that its site was read from. */
  siteFiles?: Dependencies | undefined
  /** Only our own plugins work on its tree, so they may fold the nodes that they add. */
  allowsFolding?: boolean
  /** The host will read no message's `fix`. Its getter would keep the document alive until V8 collects all garbage. */
  skipsFixes?: boolean
  /** It is called before data is read, and may throw. */
  beforeData?: (() => void) | undefined
  /** How far the link rules came. */
  links?: {checkedLinks: number; uncheckedLinks: {line: number; url: string}[]} | undefined
  /** All the messages of its file, where remark-lint may misjudge them. */
  messages?: VFileMessage[] | undefined
}

/** A document as it was typed and parsed. */
export interface Source extends Typed {
  readonly eol: string
  readonly root: Original
  readonly run: Run
  /** For what several steps work out from the typed text. */
  readonly once: Once<Source>
  /** The stretches on which parsers disagree, in order. */
  readonly disputed: readonly Span[]
  /** The original of a node, or of the node that it is a copy of. */
  find(node: Nodes): Original | undefined
  /** Whether a node and all in it are still as typed. */
  isIntact(node: Nodes, original?: Original): boolean
}

/** The source of a root, a position or a file. */
export const sources: Slot<Source> = slotFor('source')

const unnested = new Set(['root', 'list', 'paragraph', 'heading', 'table', 'tableRow', 'tableCell'])
const bare = new Map(['paragraph', 'tableRow'].map((type) => [type, {type}]))
const none: never[] = []

class Entry implements Original {
  readonly node: Nodes
  readonly type: string
  readonly fields: Fields
  readonly parent: Entry | undefined
  readonly index: number
  readonly holdsPhrasing: boolean
  readonly start: number
  readonly end: number
  readonly source: Snapshot
  extent: Extent | undefined = undefined
  layers: Layer[] | undefined = undefined
  /** None while the node is folded. */
  recorded: Entry[] | undefined = undefined

  constructor(
    node: Nodes,
    parent: Entry | undefined,
    index: number,
    depth: number,
    source: Snapshot
  ) {
    const {type, position} = node
    const refusal = refusalOfNode(node, depth)
    if (refusal) throw refusal
    this.node = node
    this.type = type
    const folded = asFolded(node)
    this.fields = (folded && bare.get(type)) || copyFields(node)
    this.parent = parent
    this.index = index
    this.holdsPhrasing = Boolean(parent?.holdsPhrasing) || holdsPhrasing(node)
    this.start = position?.start.offset ?? -1
    this.end = position?.end.offset ?? -1
    this.source = source
    if (folded) folded.watch(this)
    else this.record(childrenOf(node), depthInside(node, depth))
  }

  get children(): readonly Entry[] {
    // Asking a folded node for its children has them recorded.
    if (!this.recorded) childrenOf(this.node)
    return this.recorded as Entry[]
  }

  get childCount(): number {
    return this.recorded?.length ?? countChildren(this.node)
  }

  record(children: readonly Nodes[], depth: number): void {
    this.recorded =
      children.length === 0
        ? none
        : children.map((child, i) => new Entry(child, this, i, depth, this.source))
  }

  onUnfold(children: readonly Nodes[]): void {
    // Nothing that is nested deeply gets folded.
    this.record(children, 0)
    this.source.add(this)
  }
}

/** The error for a node that is past a limit. */
export function refusalOfNode(node: Nodes, depth: number): VFileMessage | undefined {
  if (depth > maxDepth) return tooDeep(node.position?.start)
  if (node.type === 'table' && countCells(node) > maxCells)
    return tooManyCells(node.position?.start)
}

export function depthInside({type}: Nodes, depth: number): number {
  return unnested.has(type) ? depth : depth + 1
}

function countCells(table: Nodes): number {
  return childrenOf(table).reduce((sum, row) => sum + countChildren(row), 0)
}

class Snapshot implements Source {
  readonly text: string
  readonly bom: string
  readonly path: string | undefined
  readonly isMdx: boolean
  readonly flavor: Flavor
  readonly site: Layout | undefined
  readonly ranges: readonly Range[]
  readonly conflict: VFileMessage | undefined
  readonly eol: string
  readonly root: Entry
  readonly run: Run = {}
  readonly once: Once<Source> = onceFor(() => this)
  // Most runs only ask for blocks, and most nodes are inline.
  #blocks: Map<Nodes, Entry> | undefined
  #all: Map<Nodes, Entry> | undefined
  #disputed: Span[] | undefined
  #byPlace: Map<string, Entry> | undefined

  constructor(tree: Root, {text, bom, path, isMdx, flavor, site, ranges, conflict}: Typed) {
    this.conflict = conflict
    this.text = text
    this.bom = bom
    this.path = path
    this.isMdx = isMdx
    this.flavor = flavor
    this.site = site
    this.ranges = ranges
    this.eol = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
    this.root = new Entry(tree, undefined, 0, 0, this)
  }

  get disputed(): readonly Span[] {
    this.#disputed ??= disputedSpans(this.text)
    return this.#disputed
  }

  find(node: Nodes): Entry | undefined {
    if (node.type === 'root') return this.root
    const watcher = node instanceof Folded && node.watcher()
    if (watcher instanceof Entry && watcher.source === this) return watcher
    this.#blocks ??= byNode(this.root, new Map(), false)
    const block = this.#blocks.get(node)
    if (block) return block
    this.#all ??= byNode(this.root, new Map(), true)
    const known = this.#all.get(node)
    if (known || !node.position || (sources.get(node.position) ?? this) !== this) return known
    // Plugins such as unist-util-map hand back copies, which only their place identifies.
    this.#byPlace ??= new Map([...this.#all.values()].map((entry) => [placeOf(entry), entry]))
    return this.#byPlace.get(
      `${node.type} ${node.position.start.offset} ${node.position.end.offset}`
    )
  }

  isIntact(node: Nodes, original: Original | undefined = this.find(node)): boolean {
    return original !== undefined && matches(node, original)
  }

  /** Take in the children of a node that was folded. */
  add(entry: Entry): void {
    if (!this.#all) return
    for (const [node, inner] of byNode(entry, new Map(), true)) {
      this.#all.set(node, inner)
      this.#byPlace?.set(placeOf(inner), inner)
    }
  }
}

export function takeSnapshot(tree: Root, typed: Typed): Source {
  return new Snapshot(tree, typed)
}

/** A new copy of a node as the parser made it. */
export function asParsed({fields, children, node}: Original): Nodes {
  return {
    ...fields,
    position: node.position,
    ...('children' in node && {children: children.map(asParsed)})
  } as Nodes
}

function placeOf({type, start, end}: Entry): string {
  return `${type} ${start} ${end}`
}

function byNode(entry: Entry, map: Map<Nodes, Entry>, deep: boolean): Map<Nodes, Entry> {
  if (entry.start >= 0 && (deep || !(entry.node instanceof Folded))) map.set(entry.node, entry)
  if (deep || !(entry.holdsPhrasing || entry.type === 'tableRow')) {
    for (const child of entry.recorded ?? none) byNode(child, map, deep)
  }
  return map
}

function matches(node: Nodes, original: Original): boolean {
  const isFolded = original.node === node && asFolded(node) !== undefined
  if (isFolded && bare.has(node.type)) return true
  if (!sameFields(node, original.fields)) return false
  if (isFolded) return true
  const children = childrenOf(node)
  const typed = original.children
  return (
    children.length === typed.length &&
    typed.every((child, i) => matches(children[i] as Nodes, child))
  )
}
