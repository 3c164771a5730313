// A tree with nodes for the blocks only.
import {Folded} from '@tidymark/document'
import type {ListItem, Nodes, Root} from 'mdast'
import {materializeMdastTree} from 'satteri'
import type {Node, Parent} from 'unist'
import type {Records} from './records.ts'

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
    if (type === 'heading') this.depth = records.depth(id)
    this.#records = records
    this.#id = id
  }

  peek(): Nodes[] {
    return this.#records.build(this.#records.firstSlot(this.#id), this.count())
  }

  count(): number {
    return this.#records.count(this.#id)
  }

  override holdsSameAs(twin: Folded): boolean {
    return (
      twin instanceof FoldedRecord && this.#records.holdsSame(this.#id, twin.#records, twin.#id)
    )
  }

  override holdsPlainCells(cells: readonly Nodes[]): boolean {
    if (this.type !== 'tableRow' || cells.length !== this.count()) return false
    const first = this.#records.firstSlot(this.#id)
    return cells.every((cell, index) => {
      if (cell.type !== 'tableCell' || cell.children.length > 1) return false
      const [child = {type: 'text', value: ''}] = cell.children
      return (
        child.type === 'text' &&
        child.value === this.#records.soleText(this.#records.idAt(first + index))
      )
    })
  }
}

/** The tree, with its paragraphs, headings and rows folded. */
export function foldedTree(records: Records): Root {
  const {reader} = records
  // Whether such a tree is too deep is judged on all its nodes.
  if (records.isTooDeep) return materializeMdastTree(reader) as Root
  return {
    type: 'root',
    position: reader.getPosition(0),
    children: blocksIn(records, 0) as Root['children']
  }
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
  const type = records.blockType(id)
  if (type === 'paragraph' || type === 'tableRow' || type === 'heading')
    return new FoldedRecord(type, records, id) as Node as Nodes
  if (type === 'listItem') return listItem(records, id)
  const node = records.buildAlone(slot)
  if (records.count(id) > 0) (node as Parent).children = blocksIn(records, id)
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
    children: blocksIn(records, id) as ListItem['children']
  }
}
