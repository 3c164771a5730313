import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {type Block, blocksOf} from '../directives/blocks.ts'
import {sourceOf} from '../processor/source-of.ts'
import type {Source} from '../source/snapshot.ts'
import {type Span, spanAt, spanOf} from '../source/spans.ts'

/** A tree as it is now. Steps share its list of blocks, until one of them changes the tree. */
export class Document {
  readonly tree: Root
  readonly file: VFile
  readonly source: Source
  readonly processor: Processor
  /** If there is one, the blocks outside these spans of the source are protected. The spans are in order. */
  readonly scope: readonly Span[] | undefined
  #blocks: readonly Block[] | undefined

  constructor(
    tree: Root,
    file: VFile,
    source: Source,
    processor: Processor,
    scope?: readonly Span[]
  ) {
    this.scope = scope
    this.tree = tree
    this.file = file
    this.source = source
    this.processor = processor
  }

  get blocks(): readonly Block[] {
    const {scope} = this
    this.#blocks ??= scope
      ? blocksOf(this.tree).map((block) => confine(block, scope))
      : blocksOf(this.tree)
    return this.#blocks
  }

  /** The same tree, of which steps see only these blocks until one of them changes it. */
  withBlocks(blocks: readonly Block[]): Document {
    const document = this.renewed()
    document.#blocks = blocks
    return document
  }

  /** The same tree after a change, or with another scope. */
  renewed(scope = this.scope): Document {
    return new Document(this.tree, this.file, this.source, this.processor, scope)
  }
}

/** A new block has no place, and so is in any scope. A `format-table` counts for its table, wherever it stands. */
function confine(block: Block, scope: readonly Span[]): Block {
  const {start, end} = spanOf(block.node)
  const isInside = start < 0 || end <= (spanAt(scope, start)?.end ?? -1)
  return isInside || block.protection || block.directive?.name === 'format-table'
    ? block
    : {...block, protection: 'ignored'}
}

export function openDocument(tree: Root, file: VFile, processor: Processor): Document {
  return new Document(tree, file, sourceOf(tree, file, processor), processor)
}
