import {childrenOf, extentOf, type Original, sameFields, typedText} from '@tidymark/source'
import type {Nodes} from 'mdast'
import type {Handle, Info} from 'mdast-util-to-markdown'
import {keepText, typedNode} from './keep-text.ts'
import {type Printing, plainly} from './printing.ts'
import {phrasingReadsBack} from './read-back.ts'

type Keep = (node: Nodes) => boolean

const isAttention: Keep = ({type}) => type === 'emphasis' || type === 'strong' || type === 'delete'

/** What to keep as typed, from most to least: `_a_` is no emphasis once a letter follows it. */
const attempts: Keep[] = [
  () => true,
  (node) => !isAttention(node),
  (node) => !isAttention(node) && node.type !== 'text' && node.type !== 'break'
]

export const typedHandlers: Record<string, Handle> = {typed: (node: {value: string}) => node.value}

/** Print the inline children of a block or cell. */
export function printPhrasing(printing: Printing, parent: Nodes, info: Info): string {
  const {state, source, edited} = printing
  const print = (children: readonly Nodes[]): string =>
    plainly(printing, () => state.containerPhrasing({...parent, children} as never, info))
  const plain = (): string => print(childrenOf(parent))

  const original = source.find(parent)
  const edges = original && edgesOf(original)
  // A cell reads the same in any table, and other content the same in the block that it came in.
  if (edges && !edited.has(parent)) {
    printing.reused++
    return typedText(original, edges.start, edges.end)
  }
  for (const keep of attempts) {
    const reused = printing.reused
    const text = print(keepChildren(printing, parent, keep))
    if (printing.reused === reused || phrasingReadsBack(printing, text, parent, plain)) return text
  }
  return plain()
}

/** Where the children of a node start and end. */
export function edgesOf(original: Original): {start: number; end: number} | undefined {
  const first = original.children[0]
  const last = original.children.at(-1)
  if (!first || !last) return
  if (first.start >= 0 && last.start >= 0) return {start: first.start, end: extentOf(last).end}
  // remark-gfm gives no position to some links and the text around them.
  if (original.type !== 'tableCell')
    return original.type === 'paragraph' ? extentOf(original) : undefined
  const typed = typedText(original)
  const start = original.start + (/^\|?[ \t]*/.exec(typed)?.[0].length ?? 0)
  return {start, end: original.start + typed.replace(/[ \t]*((?<!\\)\|[ \t]*)?$/, '').length}
}

/** Copy the children of `parent`, with what is unchanged turned into `typed` nodes. */
function keepChildren(printing: Printing, parent: Nodes, keep: Keep): Nodes[] {
  const {source, edited} = printing
  const result: Nodes[] = []
  const addTyped = (original: Original, from?: number, to?: number): void => {
    printing.reused++
    result.push(typedNode(typedText(original, from, to)))
  }
  let previous: Original | undefined

  for (const node of childrenOf(parent)) {
    const original = keep(node) ? source.find(node) : undefined
    const edges = original && sameFields(node, original.fields) && edgesOf(original)
    // Spaces at the end of a line belong to no node.
    if (original && previous && previous === original.parent?.children[original.index - 1]) {
      addTyped(original, extentOf(previous).end, original.start)
    }
    previous = original

    if (original && !edited.has(node)) addTyped(original)
    else if (node.type === 'text' && keep(node)) result.push(...keepText(printing, node, parent))
    else if (original && edges && edges.start > original.start) {
      addTyped(original, undefined, edges.start)
      result.push(...keepChildren(printing, node, keep))
      addTyped(original, edges.end)
    } else if ('children' in node) {
      result.push({...node, children: keepChildren(printing, node, keep)} as Nodes)
    } else result.push(node)
  }
  return result.filter(
    (node) => !('value' in node && node.value === '' && node.type !== 'inlineCode')
  )
}
