// A document that is parsed once and used for long. Neither of these two ways to use it changes it.
import type {Nodes, Parents, Root} from 'mdast'
import {holdsText} from '../directives/blocks.ts'
import {withValue} from '../processor/reader.ts'
import {onceFor} from '../source/once.ts'
import {type Run, type Source, sources} from '../source/snapshot.ts'
import {Document} from './document.ts'

/** The document for another run: what is read or worked out there stays with that run. Its tree is not to be changed. */
export function inRun({tree, file, source, processor, blocks}: Document, run: Run): Document {
  const own: Source = {
    ...source,
    run,
    once: onceFor(() => own),
    get disputed() {
      return source.disputed
    },
    find: (node) => source.find(node),
    isIntact: (node, original) => source.isIntact(node, original)
  }
  return new Document(tree, file, own, processor).withBlocks(blocks)
}

export interface Excerpt {
  document: Document
  /** The copy of each container. */
  copies: ReadonlyMap<Nodes, Parents>
}

/** The top-level blocks from index `first` up to `end`, whose typed text is `text`. Its containers and tables are copies, for steps to change. */
export function excerptOf(
  {tree, file, source, processor}: Document,
  first: number,
  end: number,
  text: string
): Excerpt {
  const copies = new Map<Nodes, Parents>()
  const copyOf = (node: Nodes): Nodes => {
    if (node.type === 'table') return {...node}
    if (holdsText(node.type) || !('children' in node)) return node
    const children = node === tree ? node.children.slice(first, end) : node.children
    const copy = {...node, children: children.map(copyOf)} as Parents
    copies.set(node, copy)
    return copy
  }
  const root = copyOf(tree) as Root
  const ownFile = withValue(file, text)
  sources.set(root, source)
  sources.set(ownFile, source)
  return {document: new Document(root, ownFile, source, processor), copies}
}
