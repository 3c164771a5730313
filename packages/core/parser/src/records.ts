// satteri hands its tree over as one buffer of records. This relies on the layout of that buffer,
// so satteri is pinned, and tests compare what we read with what it builds.
import {maxDepth} from '@tidymark/document'
import type {Nodes, Root} from 'mdast'
import {materializeMdastTree} from 'satteri'
import type {Wire, WireReader} from './wire-reader.ts'

/** Where a record has its offsets, its children and its fields, in 32-bit words. */
const word = {start: 3, end: 4, first: 9, count: 10, fields: 11, fieldBytes: 12}
const blockTypes: Record<number, string | undefined> = {
  1: 'paragraph',
  2: 'heading',
  3: 'thematicBreak',
  4: 'blockquote',
  5: 'list',
  6: 'listItem',
  7: 'html',
  8: 'code',
  9: 'definition',
  19: 'footnoteDefinition',
  21: 'table',
  22: 'tableRow',
  25: 'yaml',
  26: 'toml',
  27: 'math'
}

/**
 * The inline nodes whose fields are only strings, and how many: html, text, emphasis, strong, inlineCode,
 * break, link, image, tableCell and delete.
 */
const stringCounts: Record<number, number | undefined> = {
  7: 1,
  10: 1,
  11: 0,
  12: 0,
  13: 1,
  14: 0,
  15: 2,
  16: 3,
  23: 0,
  24: 0
}

const textTag = 10

export class Records {
  readonly reader: WireReader
  /** Whether the tree may be past the limit on nesting. */
  readonly isTooDeep: boolean
  readonly #wire: Wire

  constructor(reader: WireReader) {
    this.reader = reader
    this.#wire = reader.getWire()
    this.isTooDeep = reader.nodeCount > maxDepth && this.#isDeeperThan(0, maxDepth)
  }

  #at(id: number): number {
    return this.#wire.nodesW + id * this.#wire.strideW
  }

  /** Nothing for the blocks of MDX. */
  blockType(id: number): string | undefined {
    return blockTypes[this.reader.getNodeType(id)]
  }

  start(id: number): number {
    return this.#wire.u32[this.#at(id) + word.start] as number
  }

  end(id: number): number {
    return this.#wire.u32[this.#at(id) + word.end] as number
  }

  /** Of a heading. */
  depth(id: number): number {
    return this.reader.fieldU8(id, 0, 1)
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

  #isDeeperThan(id: number, levels: number): boolean {
    const {u32, nodesW, strideW, childrenW} = this.#wire
    const first = childrenW + this.firstSlot(id)
    for (let at = first + this.count(id) - 1; at >= first; at--) {
      const child = u32[at] as number
      const isParent = u32[nodesW + child * strideW + word.count] !== 0
      if (levels === 0 || (isParent && this.#isDeeperThan(child, levels - 1))) return true
    }
    return false
  }

  /** Whether two records are sure to have the same inline content. */
  holdsSame(id: number, twin: Records, otherId: number): boolean {
    const count = this.count(id)
    if (count !== twin.count(otherId)) return false
    for (let index = 0; index < count; index++) {
      const left = this.idAt(this.firstSlot(id) + index)
      const right = twin.idAt(twin.firstSlot(otherId) + index)
      const tag = this.reader.getNodeType(left)
      const strings = stringCounts[tag]
      if (strings === undefined || tag !== twin.reader.getNodeType(right)) return false
      for (let nth = 0; nth < strings; nth++)
        if (this.#string(left, nth) !== twin.#string(right, nth)) return false
      if (!this.holdsSame(left, twin, right)) return false
    }
    return true
  }

  /** The value of a record's only child, if that is a text. With no child it is empty. */
  soleText(id: number): string | undefined {
    if (this.count(id) === 0) return ''
    const child = this.idAt(this.firstSlot(id))
    const isSole = this.count(id) === 1 && this.reader.getNodeType(child) === textTag
    return isSole ? this.#string(child, 0) : undefined
  }

  #string(id: number, nth: number): string {
    const {u32, typeDataB, pool} = this.#wire
    if ((u32[this.#at(id) + word.fieldBytes] as number) < 8 * (nth + 1)) return ''
    const at = ((typeDataB + (u32[this.#at(id) + word.fields] as number)) >> 2) + 2 * nth
    const start = u32[at] as number
    return pool.substring(start, start + (u32[at + 1] as number))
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
