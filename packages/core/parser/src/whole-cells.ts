// In `|https://a.com|b|`, satteri lets the link run on through the pipes and the cells after it.
// With a space before those pipes it reads the row as GitHub does.
import {childrenOf} from '@tidymark/document'
import type {Nodes, Root} from 'mdast'
import type {Point} from 'unist'

type Parse = (text: string) => Root

export function parseWithWholeCells(parse: Parse, text: string): Root {
  // Positions do not count a byte-order mark.
  return text.startsWith('\uFEFF')
    ? parseBehindMark((bare) => parse(`\uFEFF${bare}`), text.slice(1))
    : parseBehindMark(parse, text)
}

function parseBehindMark(parse: Parse, text: string): Root {
  const suspects = pipesAfterUrls(text)
  if (suspects.length === 0) return parse(text)
  // In a header satteri counts too few cells and sees no table, so there the spaces come first.
  const guessed = aboveDelimiters(text, suspects)
  const tree = parseWithSpaces(parse, text, guessed)
  const needed = new Set<number>()
  walk(tree, (node) => {
    if (node.type !== 'tableRow') return node.type !== 'paragraph' && node.type !== 'heading'
    for (const pipe of within(guessed, node)) needed.add(pipe)
    if (within(suspects, node).length > 0)
      for (const pipe of swallowedPipes(text, node)) needed.add(pipe)
    return false
  })
  const wasRight = needed.size === guessed.length && guessed.every((pipe) => needed.has(pipe))
  const sorted = [...needed].sort((a, b) => a - b)
  return wasRight ? tree : parseWithSpaces(parse, text, sorted)
}

/** The pipes that end a word with a URL in it. */
export function pipesAfterUrls(text: string): number[] {
  const pipes: number[] = []
  let from = 0
  for (let pipe = text.indexOf('|'); pipe !== -1; pipe = text.indexOf('|', pipe + 1)) {
    let start = pipe
    while (start > from && text.charCodeAt(start - 1) > 32) start--
    from = pipe + 1
    if (pipe - start > 3 && /:\/\/|www\./.test(text.slice(start, pipe))) pipes.push(pipe)
  }
  return pipes
}

function aboveDelimiters(text: string, pipes: readonly number[]): number[] {
  const restOfLine = /[^\r\n]*/y
  const delimiter = /(\r\n?|\n)[ \t>|:]*-[- \t|:]*(?![^\r\n])/y
  let isAbove = false
  return pipes.filter((pipe) => {
    if (pipe >= restOfLine.lastIndex) {
      restOfLine.lastIndex = pipe
      restOfLine.test(text)
      delimiter.lastIndex = restOfLine.lastIndex
      isAbove = delimiter.test(text)
    }
    return isAbove && text[pipe - 1] !== '\\'
  })
}

function swallowedPipes(text: string, row: Nodes): number[] {
  const pipes: number[] = []
  walk(row, (node) => {
    if (node.type !== 'link') return true
    const start = node.position?.start.offset ?? 0
    const typed = text.slice(start, node.position?.end.offset ?? 0)
    for (const {0: token, index} of typed.matchAll(/\\.|\|/g))
      if (token === '|') pipes.push(start + index)
    return false
  })
  return pipes
}

/** Parse with a space before each of `pipes`. Positions count in the text without them. */
function parseWithSpaces(parse: Parse, text: string, pipes: readonly number[]): Root {
  if (pipes.length === 0) return parse(text)
  const tree = parse([0, ...pipes].map((start, i) => text.slice(start, pipes[i])).join(' '))
  const spaces = pipes.map((offset, index) => offset + index)
  const move = ({line, column, offset = 0}: Point): Point => {
    const before = countBelow(spaces, offset)
    return {
      line,
      column: column - before + countBelow(spaces, offset - column + 1),
      offset: offset - before
    }
  }
  walk(tree, (node) => {
    node.position &&= {start: move(node.position.start), end: move(node.position.end)}
    return true
  })
  return tree
}

/** `enter` says whether to go into a node. The tree's depth is not checked yet, so this is no recursion. */
function walk(top: Nodes, enter: (node: Nodes) => boolean): void {
  const stack = [top]
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (enter(node)) for (const child of childrenOf(node)) stack.push(child)
  }
}

function within(sorted: readonly number[], {position}: Nodes): number[] {
  return sorted.slice(
    countBelow(sorted, position?.start.offset ?? 0),
    countBelow(sorted, position?.end.offset ?? 0)
  )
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
