import type {Nodes, Root} from 'mdast'
import {blocksIn} from './read-cell.ts'

/** Whatever could be a label. Too many do no harm. */
const labels = /(?=\[((?:\\.|[^[\]\\]){1,1000})\])/gs

/** All spellings of a label have the same key, also one that is wrapped in a quote. */
const keyOf = (label: string): string =>
  label
    .replace(/[\s>\\]/g, '')
    .toLowerCase()
    .toUpperCase()

/** The typed text of a top-level block, with its indent. */
export function typedBlock(text: string, {position}: Nodes): string {
  const {offset = 0, column = 1} = position?.start ?? {}
  return text.slice(offset - column + 1, position?.end.offset)
}

/** Gives the top-level blocks with the definitions that a piece of Markdown needs, and those that they need, in order. */
export function definitionFinder(tree: Root, text: string): (markdown: string) => Nodes[] {
  const topsByKey = new Map<string, number[]>()
  for (const [index, top] of tree.children.entries())
    for (const node of blocksIn(top)) {
      if (node.type !== 'definition' && node.type !== 'footnoteDefinition') continue
      const key = keyOf((node.type === 'definition' ? '' : '^') + node.identifier)
      if (!topsByKey.get(key)?.push(index)) topsByKey.set(key, [index])
    }
  return (markdown) => {
    const needed = new Set<number>()
    const addFor = (typed: string): void => {
      for (const [, label = ''] of typed.matchAll(labels))
        for (const index of topsByKey.get(keyOf(label)) ?? []) needed.add(index)
    }
    if (topsByKey.size > 0) addFor(markdown)
    // The set grows on the way.
    for (const index of needed) addFor(typedBlock(text, tree.children[index] as Nodes))
    return [...needed].sort((a, b) => a - b).map((index) => tree.children[index] as Nodes)
  }
}
