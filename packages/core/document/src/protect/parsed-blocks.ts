import type {Nodes, Root} from 'mdast'
import {childrenOf, isPhrasing} from '../source/children.ts'
import {type Span, spanOf} from '../source/spans.ts'

/** A block in which an opener means less than it does in prose. */
export interface Leaf extends Span {
  /**
   * `code`: no opener counts. `comment`: only the project's own do. `html`: a fence opens a range.
   * `lines`: a table or heading, where a formula ends with its line.
   */
  readonly type: 'code' | 'comment' | 'html' | 'lines' | 'math'
}

/** What the search for ranges has to know of a tree. */
export interface ParsedBlocks {
  /** In document order. */
  leaves: Leaf[]
  /** The items of each bullet list. Such lists in a row count as one. */
  itemRuns: Nodes[][]
}

export function parsedBlocks(tree: Root): ParsedBlocks {
  const leaves: Leaf[] = []
  const itemRuns: Nodes[][] = []
  // The tree's depth is not checked yet, so this is no recursion.
  for (const parents: Nodes[] = [tree]; parents.length > 0; ) {
    let run: Nodes[] | undefined
    for (const node of childrenOf(parents.pop() as Nodes)) {
      if (node.type === 'list' && !node.ordered) {
        run ??= []
        if (run.length === 0) itemRuns.push(run)
        for (const item of node.children) run.push(item)
      } else run = undefined
      if (node.type === 'paragraph') continue
      const type = leafType(node.type, (node as {value?: string}).value)
      if (type && node.position) {
        const {start, end} = spanOf(node)
        leaves.push({start, end, type})
      } else if (!type && !isPhrasing(node)) parents.push(node)
    }
  }
  return {leaves: leaves.sort((a, b) => a.start - b.start), itemRuns}
}

export function leafType(type: string, value = ''): Leaf['type'] | undefined {
  switch (type) {
    case 'table':
    case 'heading':
      return 'lines'
    case 'code':
    case 'yaml':
    case 'toml':
    case 'mdxjsEsm':
      return 'code'
    case 'mdxFlowExpression':
      return 'comment'
    case 'math':
      return 'math'
    case 'html':
      return /^\s*<(!--|(pre|script|style|textarea)\b)/i.test(value) ? 'comment' : 'html'
  }
}
