import {type Block, blocksOf} from '@tidymark/directives'
import {type Source, sourceOf} from '@tidymark/source'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

/** A tree as it is now. Steps share its list of blocks, until one of them changes the tree. */
export class Document {
  readonly tree: Root
  readonly file: VFile
  readonly source: Source
  readonly processor: Processor
  #blocks: readonly Block[] | undefined

  constructor(tree: Root, file: VFile, source: Source, processor: Processor) {
    this.tree = tree
    this.file = file
    this.source = source
    this.processor = processor
  }

  get blocks(): readonly Block[] {
    this.#blocks ??= blocksOf(this.tree)
    return this.#blocks
  }
}

export function openDocument(tree: Root, file: VFile, processor: Processor): Document {
  return new Document(tree, file, sourceOf(tree, file, processor), processor)
}
