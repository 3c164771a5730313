// satteri hands its tree over as one buffer of records. This makes nodes of the blocks only.
// It relies on the layout of that buffer, so satteri is pinned, and tests compare both ways.
import {Folded, maxDepth} from '@tidymark/source'
import type {Nodes, Parents, Root} from 'mdast'
import type {MdastReader} from 'satteri'

type Materialize = (reader: MdastReader) => unknown

/** Where a record has its children, in 32-bit words. */
const word = {first: 9, count: 10}
const tags = {paragraph: 1, heading: 2, html: 7, tableRow: 22, mdxTextExpression: 103}

interface Wire {
  u32: Uint32Array
  nodesW: number
  strideW: number
  childrenW: number
}

class Records {
  readonly #reader: MdastReader
  readonly #wire: Wire
  readonly #materialize: Materialize

  constructor(reader: MdastReader, materialize: Materialize) {
    this.#reader = reader
    this.#wire = (reader as unknown as {getWire(): Wire}).getWire()
    this.#materialize = materialize
  }

  #at(id: number): number {
    return this.#wire.nodesW + id * this.#wire.strideW
  }

  count(id: number): number {
    return this.#wire.u32[this.#at(id) + word.count] as number
  }

  setCount(id: number, count: number): void {
    this.#wire.u32[this.#at(id) + word.count] = count
  }

  child(id: number, index: number): number {
    const {u32, childrenW} = this.#wire
    return u32[childrenW + (u32[this.#at(id) + word.first] as number) + index] as number
  }

  tag(id: number): number {
    return this.#reader.getNodeType(id)
  }

  isDeeperThan(id: number, levels: number): boolean {
    for (let index = this.count(id) - 1; index >= 0; index--) {
      if (levels === 0 || this.isDeeperThan(this.child(id, index), levels - 1)) return true
    }
    return false
  }

  /** satteri always builds from record 0, so that record takes over the children of `id`. */
  build(id: number, count: number): Root {
    const {u32} = this.#wire
    u32[this.#at(0) + word.first] = u32[this.#at(id) + word.first] as number
    this.setCount(0, count)
    return this.#materialize(this.#reader) as Root
  }
}

class FoldedRecord extends Folded {
  declare type: string
  declare position: Nodes['position']
  declare depth?: number
  readonly #records: Records
  readonly #id: number
  readonly #count: number

  constructor(node: Nodes, records: Records, id: number, count: number) {
    super()
    this.type = node.type
    this.position = node.position
    if (node.type === 'heading') this.depth = node.depth
    this.#records = records
    this.#id = id
    this.#count = count
  }

  peek(): Nodes[] {
    return this.#records.build(this.#id, this.#count).children
  }

  count(): number {
    return this.#count
  }

  holdsRaw(): boolean {
    for (let index = 0; index < this.#count; index++) {
      const tag = this.#records.tag(this.#records.child(this.#id, index))
      if (tag === tags.html || tag === tags.mdxTextExpression) return true
    }
    return false
  }
}

/** The tree, with its paragraphs, headings and rows folded. */
export function foldedTree(reader: MdastReader, materialize: Materialize): Root {
  const records = new Records(reader, materialize)
  // Whether such a tree is too deep is judged on all its nodes.
  if (records.isDeeperThan(0, maxDepth)) return materialize(reader) as Root
  const counts: number[] = []
  hideChildren(records, 0, counts)
  const tree = materialize(reader) as Root
  fold(records, 0, tree, counts.reverse())
  return tree
}

function folds(tag: number): boolean {
  return tag === tags.paragraph || tag === tags.heading || tag === tags.tableRow
}

function hideChildren(records: Records, id: number, counts: number[]): void {
  const count = records.count(id)
  if (folds(records.tag(id))) {
    counts.push(count)
    records.setCount(id, 0)
  } else {
    for (let index = 0; index < count; index++)
      hideChildren(records, records.child(id, index), counts)
  }
}

function fold(records: Records, id: number, parent: Parents, counts: number[]): void {
  const children = parent.children as Nodes[]
  for (let index = 0; index < children.length; index++) {
    const own = records.child(id, index)
    const node = children[index] as Nodes
    if (folds(records.tag(own))) {
      children[index] = new FoldedRecord(node, records, own, counts.pop() as number) as never
    } else if (records.count(own) > 0) fold(records, own, node as Parents, counts)
  }
}
