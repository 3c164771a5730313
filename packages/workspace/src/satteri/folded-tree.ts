// satteri hands its tree over as one buffer of records. This makes nodes of the blocks only.
// It relies on the layout of that buffer, so satteri is pinned, and tests compare both ways.
import {allowsFolding, Folded, maxDepth} from '@tidymark/source'
import type {Nodes, Parents, Root} from 'mdast'
import {materializeMdastTree} from 'satteri'
import type {Wire, WireReader} from './wire-reader.ts'

/** Where a record has its children, in 32-bit words. */
const word = {first: 9, count: 10}
const tags = {paragraph: 1, heading: 2, listItem: 6, tableRow: 22}

class Records {
  readonly reader: WireReader
  readonly #wire: Wire

  constructor(reader: WireReader) {
    this.reader = reader
    this.#wire = reader.getWire()
  }

  #at(id: number): number {
    return this.#wire.nodesW + id * this.#wire.strideW
  }

  /** The children of all records are in one list of slots. */
  firstSlot(id: number): number {
    return this.#wire.u32[this.#at(id) + word.first] as number
  }

  count(id: number): number {
    return this.#wire.u32[this.#at(id) + word.count] as number
  }

  idAt(slot: number): number {
    return this.#wire.u32[this.#wire.childrenW + slot] as number
  }

  isDeeperThan(id: number, levels: number): boolean {
    const first = this.firstSlot(id)
    for (let slot = first + this.count(id) - 1; slot >= first; slot--) {
      if (levels === 0 || this.isDeeperThan(this.idAt(slot), levels - 1)) return true
    }
    return false
  }

  /** The nodes in these slots. satteri always builds from record 0, so they become its children. */
  build(slot: number, count: number): Nodes[] {
    const {u32, nodesW} = this.#wire
    u32[nodesW + word.first] = slot
    u32[nodesW + word.count] = count
    return (materializeMdastTree(this.reader) as Root).children
  }

  /** The node in a slot, without its children. */
  buildAlone(slot: number): Nodes {
    const {u32} = this.#wire
    const at = this.#at(this.idAt(slot)) + word.count
    const count = u32[at] as number
    u32[at] = 0
    const node = this.build(slot, 1)[0] as Nodes
    u32[at] = count
    return node
  }
}

class FoldedRecord extends Folded {
  declare type: string
  declare position: Nodes['position']
  declare depth?: number
  readonly #records: Records
  readonly #id: number

  constructor(type: string, records: Records, id: number) {
    super()
    this.type = type
    this.position = records.reader.getPosition(id)
    if (type === 'heading') this.depth = records.reader.fieldU8(id, 0, 1)
    this.#records = records
    this.#id = id
  }

  peek(): Nodes[] {
    return this.#records.build(this.#records.firstSlot(this.#id), this.count())
  }

  count(): number {
    return this.#records.count(this.#id)
  }
}

/** The tree, with its paragraphs, headings and rows folded. */
export function foldedTree(reader: WireReader): Root {
  const records = new Records(reader)
  // Whether such a tree is too deep is judged on all its nodes.
  if (reader.nodeCount > maxDepth && records.isDeeperThan(0, maxDepth))
    return materializeMdastTree(reader) as Root
  const tree: Root = {
    type: 'root',
    position: reader.getPosition(0),
    children: blocksIn(records, 0) as never
  }
  allowsFolding.set(tree, true)
  return tree
}

function blocksIn(records: Records, id: number): Nodes[] {
  const first = records.firstSlot(id)
  const end = first + records.count(id)
  const blocks: Nodes[] = []
  for (let slot = first; slot < end; slot++) blocks.push(blockAt(records, slot))
  return blocks
}

function blockAt(records: Records, slot: number): Nodes {
  const id = records.idAt(slot)
  const tag = records.reader.getNodeType(id)
  if (tag === tags.paragraph) return new FoldedRecord('paragraph', records, id) as never
  if (tag === tags.tableRow) return new FoldedRecord('tableRow', records, id) as never
  if (tag === tags.heading) return new FoldedRecord('heading', records, id) as never
  if (tag === tags.listItem) return listItem(records, id)
  const node = records.buildAlone(slot)
  if (records.count(id) > 0) (node as Parents).children = blocksIn(records, id) as never
  return node
}

/** So frequent that the way through satteri's builder would show. */
function listItem(records: Records, id: number): Nodes {
  const {reader} = records
  const box = reader.fieldU8(id, 0, 2)
  return {
    type: 'listItem',
    position: reader.getPosition(id),
    spread: reader.fieldU8(id, 1, 0) !== 0,
    checked: box === 2 ? null : box === 1,
    children: blocksIn(records, id) as never
  }
}
