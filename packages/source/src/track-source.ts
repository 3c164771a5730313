import type {Root} from 'mdast'
import type {Parser, Processor} from 'unified'
import {VFile} from 'vfile'
import {afterAllPlugins} from './after-all-plugins.ts'
import {createNote} from './note.ts'
import {type Source, takeSnapshot} from './snapshot.ts'

export type Parse = (text: string) => Root

const sources = createNote<Source>('source')
const plainParsers = new WeakMap<Processor, Parser | undefined>()

/** Make the processor remember each tree as it leaves the parser, before any plugin sees it. */
export function trackSource(processor: Processor): void {
  afterAllPlugins(processor, () => {
    if (plainParsers.has(processor)) return
    const parser = processor.parser
    plainParsers.set(processor, parser)
    if (!parser) return
    processor.parser = (document, file) => {
      const tree = parser(document, file) as Root
      remember(tree, tree, file, document)
      return tree
    }
  })
}

/** Parse a piece of text with the syntax of a processor that `trackSource` was given. */
export function parserOf(processor: Processor): Parse | undefined {
  const parser = plainParsers.get(processor)
  return parser && ((text) => parser(text, new VFile(text)) as Root)
}

/** The source of a tree that a tracking processor parsed. */
export function recordedSource(tree: Root): Source | undefined {
  return sources.get(tree)
}

/** The text and first state of a tree. */
export function sourceOf(tree: Root, file: VFile, processor?: Processor): Source {
  // A transformer may return a new root, and `run` may be called without the file.
  const known = sources.get(tree) ?? sources.get(file)
  if (known) return known
  // The tree was parsed elsewhere and may be changed already, so the text is the better witness.
  const document = String(file)
  const parse = processor && parserOf(processor)
  const first: Root = parse ? parse(document) : document ? tree : {type: 'root', children: []}
  return remember(tree, first, file, document)
}

function remember(tree: Root, first: Root, file: VFile, document: string): Source {
  const {value} = file
  const inText = document.startsWith('\uFEFF')
  // `String(file)` drops the mark from bytes.
  const inBytes = typeof value === 'object' && [0xef, 0xbb, 0xbf].every((b, i) => value?.[i] === b)
  const text = inText ? document.slice(1) : document
  const source = takeSnapshot(first, text, inText || inBytes ? '\uFEFF' : '')
  sources.set(tree, source)
  sources.set(file, source)
  return source
}
