import {createNote} from '@tidymark/source'
import type {Nodes, Parents, Root, Table} from 'mdast'
import {type Directive, directiveOf, isComment} from './directive.ts'

export interface Block {
  readonly node: Nodes
  readonly type: string
  readonly parent: Parents
  readonly index: number
  /** The block that it is in, unless that is the root. */
  readonly outer: Block | undefined
  /** An ignore comment asks for no change to it. */
  readonly ignored: boolean
  readonly directive: Directive | undefined
}

/** On a tree that only our own steps work on for now. */
const shared = createNote<{blocks?: Block[] | undefined} | undefined>()

/** The blocks that pass a test, in document order, parents first. Inline content is not entered. */
export function blocksOf(tree: Root, test?: (block: Block) => unknown): readonly Block[] {
  const memory = shared.get(tree) ?? {}
  memory.blocks ??= listBlocks(tree)
  return test ? memory.blocks.filter(test) : memory.blocks
}

export function tablesOf(tree: Root): Table[] {
  return blocksOf(tree, ({type}) => type === 'table').map(({node}) => node as Table)
}

/** Have the steps in `run` share one walk. A step that adds, moves or drops a block calls `forgetBlocks`. */
export function sharingBlocks<Result>(tree: Root, run: () => Result): Result {
  if (shared.get(tree)) return run()
  shared.set(tree, {})
  try {
    return run()
  } finally {
    shared.set(tree, undefined)
  }
}

export function forgetBlocks(tree: Root): void {
  const memory = shared.get(tree)
  if (memory) memory.blocks = undefined
}

function listBlocks(tree: Root): Block[] {
  const blocks: Block[] = []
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
      const directive = isText ? undefined : directiveOf(node)
      const ignored = isParentIgnored || isInRange || isNextIgnored
      const block = {node, type, parent, index, outer, ignored, directive}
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
