import {
  changesOf,
  type Document,
  isPastLimit,
  openDocument,
  parserOf,
  sameTree,
  typedElsewhere,
  typedText,
  unreadableResult,
  withValue
} from '@tidymark/document'
import {type Edit, Failure} from '@tidymark/report'
import type {Nodes, Root} from 'mdast'
import {defaultHandlers, type Handle, toMarkdown} from 'mdast-util-to-markdown'
import type {Engine} from './create-engine.ts'
import {print} from './stages.ts'

interface Confirmed {
  output: string
  /** The output as a document. */
  reread(): Document
  /** The edits that make the output of the typed text. */
  edits(): Edit[]
  /** Where a line of the input is in the output. */
  lineOf(line: number): number
}

/** Print a document, parse that, and confirm that it is the tree that the plugins meant to make. */
export function confirmResult(
  engine: Engine,
  intended: Document,
  output = print(engine, intended)
): Confirmed {
  const {processor} = engine
  const {tree, file: input, source} = intended
  const reparse = (): Document => {
    const file = withValue(input, output)
    const result = openDocument(processor.parse(file) as Root, file, processor)
    Object.assign(result.source.run, source.run)
    return result
  }
  const reread = (): Document => (source.isIntact(tree) && !intended.scope ? intended : reparse())
  if (output === source.bom + source.text)
    return {output, reread, edits: () => [], lineOf: (line) => line}

  const moves = new Map<number, number>()
  const pair = (before: Nodes, after: Nodes): void => {
    const [from, to] = [before.position?.start.line, after.position?.start.line]
    if (from && to && before.type !== 'root' && !moves.has(from)) moves.set(from, to)
  }
  let result: Document
  try {
    result = reparse()
  } catch (error) {
    if (isPastLimit(error)) throw unreadableResult(error)
    // It is not even valid MDX.
    throw new Failure(wrongResult)
  }
  const spread = source.isIntact(tree)
  const isRight =
    sameTree(tree, result.tree, input.messages.length > 0 ? {spread, pair} : {spread}) ||
    (engine.plugins?.length && sameTree(printedPlainly(engine, intended), result.tree))
  if (!isRight) throw new Failure(wrongResult)

  const lineOf = (line: number): number => {
    let from = line
    while (from > 1 && !moves.has(from)) from--
    return (moves.get(from) ?? from) + line - from
  }
  return {output, reread: () => result, edits: () => changesOf(intended, result), lineOf}
}

const wrongResult =
  'The result would not read as intended, so the file stays as it is. This is a bug in tidymark: please report it, with this file.'

/** Other plugins can make trees that no text parses to, such as Markdown in an `html` node. */
function printedPlainly({processor}: Engine, {tree, file, source}: Document): Root {
  // `[1.3.0]` from a second parse is text there, and here it may find its definition.
  const asTyped: Handle = (node, parent, state, info) => {
    const foreign = typedElsewhere(node, source)
    return foreign?.source.isIntact(node, foreign)
      ? typedText(foreign)
      : defaultHandlers.text(node, parent, state, info)
  }
  const text = toMarkdown(tree, {
    extensions: processor.data('toMarkdownExtensions') ?? [],
    handlers: {text: asTyped}
  })
  return parserOf(processor, file)?.(text) ?? tree
}
