import {
  addHints,
  childrenOf,
  extentOf,
  hintsOf,
  type Original,
  typedElsewhere,
  typedText
} from '@tidymark/document'
import type {Nodes, Paragraph} from 'mdast'
import type {Handle, Info} from 'mdast-util-to-markdown'
import {bareAddressOf} from './bare-address.ts'
import {edgesOf} from './edges.ts'
import {frameOf, isEmptyElement} from './frame.ts'
import {keepTexts, type Texts, typedNode} from './keep-text.ts'
import {markValues} from './mark-values.ts'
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
  const print = (children: readonly Nodes[]): string => {
    const text = plainly(printing, () =>
      state.containerPhrasing({...parent, children} as Paragraph, info)
    )
    // Another plugin's node, such as a formula, may not know that a row is one line.
    return parent.type === 'tableCell' ? text.replace(/\r\n?|\n/g, ' ') : text
  }
  const plain = (): string => print(childrenOf(parent))

  const original = source.find(parent)
  const edges = original && edgesOf(original)
  // A cell reads the same in any table, and other content the same in the block that it came in.
  if (edges && !edited.has(parent)) {
    printing.reused++
    return typedText(original, edges.start, edges.end)
  }
  const typed = hintsOf(parent)?.typed
  if (typed !== undefined && phrasingReadsBack(printing, typed, parent, plain)) return typed
  const texts = keepTexts(printing, parent)
  if (original) for (const node of childrenOf(parent)) markValues(printing, node, texts)
  for (const keep of attempts) {
    const reused = printing.reused
    const text = print(keepChildren(printing, parent, keep, texts))
    if (printing.reused === reused || phrasingReadsBack(printing, text, parent, plain)) return text
  }
  return plain()
}

/** Copy the children of `parent`, with what is unchanged turned into `typed` nodes. */
function keepChildren(printing: Printing, parent: Nodes, keep: Keep, texts: Texts): Nodes[] {
  const {source, edited} = printing
  const result: Nodes[] = []
  const addTyped = (text: string): void => {
    printing.reused++
    result.push(typedNode(text))
  }
  let previous: Original | undefined

  for (const node of childrenOf(parent)) {
    const original = keep(node) ? source.find(node) : undefined
    // Spaces at the end of a line belong to no node.
    if (original && previous && previous === original.parent?.children[original.index - 1]) {
      addTyped(typedText(original, extentOf(previous).end, original.start))
    }
    previous = original
    const frame = original && frameOf(printing, node, original)
    const edges = frame && edgesOf(original)
    const parts = keep(node) && texts.get(node)

    const foreign = !original && keep(node) ? typedElsewhere(node, source) : undefined
    const bare = original && edited.has(node) && !parts ? bareAddressOf(node, original) : undefined
    if (original && !edited.has(node)) addTyped(typedText(original))
    else if (bare) addTyped(bare)
    else if (foreign?.source.isIntact(node, foreign))
      addTyped(typedText(foreign).replace(/\r\n?/g, '\n'))
    else if (parts) {
      printing.reused++
      for (const part of parts) result.push(part)
    } else if (edges && edges.start > original.start) {
      addTyped(frame.head(typedText(original, undefined, edges.start)))
      result.push(...keepChildren(printing, node, keep, texts))
      addTyped(frame.tail(typedText(original, edges.end)))
    } else if (frame && (node.type === 'image' || isEmptyElement(node, original))) {
      addTyped(frame.tail(frame.head(typedText(original))))
    } else if ('children' in node) {
      const copy = {...node, children: keepChildren(printing, node, keep, texts)} as Nodes
      const hints = hintsOf(node)
      if (hints) addHints(copy, hints)
      result.push(copy)
    } else result.push(node)
  }
  return result.filter(
    (node) => !('value' in node && node.value === '' && node.type !== 'inlineCode')
  )
}
