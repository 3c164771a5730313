import type {Processor} from 'unified'
import {mdxByName} from '../mdx/by-name.ts'
import {type Original, sources} from '../source/snapshot.ts'
import {afterAllPlugins} from './after-all-plugins.ts'
import {extendPrintingByFile} from './data-by-file.ts'
import {readerFor} from './reader.ts'
import {settleParser} from './replace-parser.ts'
import {setupOf} from './setup.ts'
import {remember} from './source-of.ts'

/** Make the processor remember each tree as it leaves the parser, before any plugin sees it. */
export function trackSource(processor: Processor): void {
  afterAllPlugins(processor, () => {
    if (setupOf(processor).read !== undefined) return
    settleParser(processor)
    const mdxFor = mdxByName(processor)
    extendPrintingByFile(processor, ({path}) => mdxFor(path))
    const read = processor.parser && readerFor(processor, processor.parser, mdxFor)
    setupOf(processor).read = read ?? null
    if (!read) return
    processor.parser = (document, file) => {
      const reading = read(document, file)
      const source = remember(reading.tree, reading, file, document)
      if (!setupOf(processor).hasOnlyOurPlugins) markNodes(source.root)
      return reading.tree
    }
  })
}

/** A node may end up in another tree, and a copy such as `{...node}` shares its position. */
function markNodes({node, children, source}: Original): void {
  if (node.position) sources.set(node.position, source)
  for (const child of children) markNodes(child)
}
