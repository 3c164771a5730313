import type {Nodes, Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {conflictIn} from '../source/merge-conflict.ts'
import {type Original, type Source, sources, takeSnapshot} from '../source/snapshot.ts'
import {asParsed, withValue} from './reader.ts'
import {readsMdx} from './reads-mdx.ts'
import {type Reading, setupOf} from './setup.ts'
import {siteFinder} from './site-finder.ts'

const defaultSite = siteFinder({})

/** The original of a node that was parsed from another text than `source`. */
export function typedElsewhere(node: Nodes, source: Source): Original | undefined {
  const home = node.position && sources.get(node.position)
  return home && home !== source ? home.find(node) : undefined
}

/** The source of a tree that a tracking processor parsed, or that `sourceOf` was asked about. */
export function recordedSource(tree: Root): Source | undefined {
  // A copy such as `{...tree}` shares the position.
  return sources.get(tree) ?? (tree.position && sources.get(tree.position))
}

export const sourceOfFile: (file: VFile) => Source | undefined = sources.get

/** The text and first state of a tree. */
export function sourceOf(tree: Root, file: VFile, processor: Processor): Source {
  const recorded = recordedSource(tree)
  if (recorded) return recorded
  // A transformer may return a new root, and `run` may be called without the file.
  const place = tree.children?.find(({position}) => position)?.position
  const known = sources.get(file) ?? (place && !String(file) ? sources.get(place) : undefined)
  if (known) {
    sources.set(tree, known)
    return known
  }
  // The tree was parsed elsewhere and may be changed already, so the text is the better guide.
  const document = String(file)
  const {read} = setupOf(processor)
  const first: Root = document ? tree : {type: 'root', children: []}
  const reading = read
    ? read(document, withValue(file, document))
    : asParsed(
        first,
        document.replace(/^\uFEFF/, ''),
        defaultSite(file.path, file.cwd),
        readsMdx(processor)
      )
  return remember(tree, reading, file, document)
}

export function remember(tree: Root, reading: Reading, file: VFile, document: string): Source {
  const {value} = file
  const inText = document.startsWith('\uFEFF')
  // `String(file)` drops the mark from bytes.
  const inBytes = typeof value === 'object' && [0xef, 0xbb, 0xbf].every((b, i) => value?.[i] === b)
  const text = inText ? document.slice(1) : document
  const {isMdx, flavor, site, ranges} = reading
  const bom = inText || inBytes ? '\uFEFF' : ''
  const source = takeSnapshot(reading.tree, {
    text,
    bom,
    path: file.path,
    isMdx,
    flavor,
    site,
    ranges,
    conflict: conflictIn(text, ranges, reading.tree)
  })
  source.run.siteFiles = reading.readFrom
  sources.set(tree, source)
  if (tree.position) sources.set(tree.position, source)
  sources.set(file, source)
  return source
}
