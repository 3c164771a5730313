// In `|https://a.com|b|`, satteri lets the link run on through the pipes and the cells after it.
// With a space before those pipes it reads the row as GitHub does.
import {childrenOf} from '@tidymark/source'
import type {Nodes, Root} from 'mdast'

/** There satteri counts too few cells and sees no table, so there is nothing to mend. */
export function hasUrlInHeader(text: string): boolean {
  return /(:\/\/|www\.)[^\s|]*\|.*(\r\n?|\n)[ \t>|:]*-[- \t|:]*$/m.test(text)
}

export function parseWithWholeCells(parse: (text: string) => Root, text: string): Root {
  const tree = parse(text)
  if (!/(:\/\/|www\.)[^\s|]*\|/.test(text)) return tree
  const pipes: number[] = []
  findSwallowedPipes(tree, false)
  if (pipes.length === 0) return tree

  const spaced = parse([0, ...pipes].map((start, i) => text.slice(start, pipes[i])).join(' '))
  moveBack(
    spaced,
    pipes.map((offset, index) => offset + index)
  )
  return spaced

  function findSwallowedPipes(node: Nodes, isInCell: boolean): void {
    if (node.type === 'paragraph') return
    if (node.type !== 'link' || !isInCell) {
      for (const child of childrenOf(node))
        findSwallowedPipes(child, isInCell || node.type === 'tableCell')
      return
    }
    const start = node.position?.start.offset ?? 0
    for (const {0: token, index} of text
      .slice(start, node.position?.end.offset ?? 0)
      .matchAll(/\\.|\|/g)) {
      if (token === '|') pipes.push(start + index)
    }
  }
}

/** Make positions count in the text without the spaces, which stand at `spaces`. */
function moveBack(node: Nodes, spaces: readonly number[]): void {
  const move = ({
    line,
    column,
    offset = 0
  }: {
    line: number
    column: number
    offset?: number | undefined
  }): {line: number; column: number; offset: number} => {
    const before = countBelow(spaces, offset)
    return {
      line,
      column: column - before + countBelow(spaces, offset - column + 1),
      offset: offset - before
    }
  }
  if (node.position)
    node.position = {start: move(node.position.start), end: move(node.position.end)}
  for (const child of childrenOf(node)) moveBack(child, spaces)
}

function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1
    if ((sorted[middle] as number) < limit) low = middle + 1
    else high = middle
  }
  return low
}
