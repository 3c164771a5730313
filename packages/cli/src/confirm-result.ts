import {parserOf, sameTree, sourceOf} from '@tidymark/source'
import type {Nodes, Root} from 'mdast'
import {toMarkdown} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import type {Pipeline} from './create-pipeline.ts'
import {Failure} from './failure.ts'

export interface Confirmed {
  tree: Root
  file: VFile
  /** Where a line of the input is in the result. */
  lineOf(line: number): number
}

/** Parse the result, and confirm that it is the tree that the plugins meant to make. */
export function confirmResult(
  pipeline: Pipeline,
  intended: Root,
  input: VFile,
  output: string
): Confirmed {
  const file = new VFile({path: input.path, value: output})
  const moves = new Map<number, number>()
  const pair = (before: Nodes, after: Nodes): void => {
    const [from, to] = [before.position?.start.line, after.position?.start.line]
    if (from && to && before.type !== 'root' && !moves.has(from)) moves.set(from, to)
  }
  const spread = sourceOf(intended, input).isIntact(intended)
  let tree: Root | undefined
  try {
    tree = pipeline.processor.parse(file)
  } catch {
    // A result that is not even valid MDX is refused below, like any other wrong one.
  }
  const isRight =
    tree &&
    (sameTree(intended, tree, input.messages.length > 0 ? {spread, pair} : {spread}) ||
      (pipeline.hasPlugins && sameTree(printedPlainly(pipeline, intended, file), tree)))
  if (!tree || !isRight) {
    throw new Failure(
      'The result would not read as intended, so the file stays as it is. This is a bug in tidymark: please report it, with this file.'
    )
  }

  const lineOf = (line: number): number => {
    let from = line
    while (from > 1 && !moves.has(from)) from--
    return (moves.get(from) ?? from) + line - from
  }
  return {tree, file, lineOf}
}

/** Other plugins can make trees that no text parses to, such as Markdown in an `html` node. */
function printedPlainly({processor}: Pipeline, tree: Root, file: VFile): Root {
  const text = toMarkdown(tree, {extensions: processor.data('toMarkdownExtensions') ?? []})
  return parserOf(processor as unknown as Processor, file)?.(text) ?? tree
}
