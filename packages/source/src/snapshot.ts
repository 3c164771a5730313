import type {Nodes, Root} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import type {Point} from 'unist'
import {VFileMessage} from 'vfile-message'
import type {Extent} from './extent.ts'
import {copyFields, type Fields, sameFields} from './fields.ts'
import type {Layer} from './strip-prefix.ts'

/** A node as the parser made it. */
export interface Original {
  /** The live node, which plugins may have changed since. */
  readonly node: Nodes
  readonly type: string
  readonly fields: Fields
  readonly children: readonly Original[]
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

/** A document as it was typed and parsed. */
export interface Source {
  /** Without the byte-order mark, which positions do not count. */
  readonly text: string
  readonly bom: string
  readonly eol: string
  /** The original of a node, or of the node that it is a copy of. */
  find(node: Nodes): Original | undefined
  /** Whether a node and all in it are still as typed. */
  isIntact(node: Nodes): boolean
}

/** Everything that walks a tree recurses, so a deeper one would overflow the stack. */
const maxDepth = 200
const unnested = new Set(['list', 'paragraph', 'heading', 'table', 'tableRow', 'tableCell'])
const none: never[] = []
const flowParents = new Set(['list', 'listItem', 'blockquote', 'table', 'tableRow'])

export function childrenOf(node: Nodes): readonly Nodes[] {
  return ('children' in node && node.children) || none
}

/** Whether the children are inline content. `html` alone does not tell: it can be either. */
export function holdsPhrasing(node: Nodes): boolean {
  if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') return true
  return !flowParents.has(node.type) && childrenOf(node).some((child) => phrasing(child))
}

export function tooDeep(place: Point | undefined): VFileMessage {
  const reason = `Unexpected nesting of more than ${maxDepth} levels, expected less. Flatten these quotes, lists or emphasis.`
  const message = new VFileMessage(reason, {place, ruleId: 'too-deep', source: 'tidymark'})
  return Object.assign(message, {fatal: true})
}

export function takeSnapshot(tree: Root, text: string, bom: string): Source {
  // Most runs only ask for blocks, and most nodes are inline.
  let blocks: Map<Nodes, Original> | undefined
  let all: Map<Nodes, Original> | undefined
  let byPlace: Map<string, Original> | undefined
  const source: Source = {text, bom, eol: /\r\n?|\n/.exec(text)?.[0] ?? '\n', find, isIntact}
  const root = record(tree, undefined, 0, 0)
  return source

  function record(
    node: Nodes,
    parent: Original | undefined,
    index: number,
    depth: number
  ): Original {
    if (depth > maxDepth) throw tooDeep(node.position?.start)
    const children = childrenOf(node)
    const original = {
      node,
      type: node.type,
      fields: copyFields(node),
      children: none as Original[],
      parent,
      index,
      holdsPhrasing: Boolean(parent?.holdsPhrasing) || holdsPhrasing(node),
      start: node.position?.start.offset ?? -1,
      end: node.position?.end.offset ?? -1,
      source,
      extent: undefined,
      layers: undefined
    }
    if (children.length > 0) {
      const inner = node.type === 'root' || unnested.has(node.type) ? depth : depth + 1
      original.children = children.map((child, i) => record(child, original, i, inner))
    }
    return original
  }

  function find(node: Nodes): Original | undefined {
    if (node.type === 'root') return root
    blocks ??= byNode(root, new Map(), false)
    const block = blocks.get(node)
    if (block) return block
    all ??= byNode(root, new Map(), true)
    const known = all.get(node)
    if (known || !node.position) return known
    // Plugins such as unist-util-map hand back copies, which only their place identifies.
    byPlace ??= new Map([...all.values()].map((o) => [`${o.type} ${o.start} ${o.end}`, o]))
    return byPlace.get(`${node.type} ${node.position.start.offset} ${node.position.end.offset}`)
  }

  function isIntact(node: Nodes): boolean {
    const original = find(node)
    return original !== undefined && matches(node, original)
  }
}

function byNode(
  original: Original,
  map: Map<Nodes, Original>,
  deep: boolean
): Map<Nodes, Original> {
  if (original.start >= 0) map.set(original.node, original)
  if (deep || !(original.holdsPhrasing || original.type === 'tableRow')) {
    for (const child of original.children) byNode(child, map, deep)
  }
  return map
}

function matches(node: Nodes, original: Original): boolean {
  const children = childrenOf(node)
  return (
    children.length === original.children.length &&
    sameFields(node, original.fields) &&
    original.children.every((child, index) => matches(children[index] as Nodes, child))
  )
}
