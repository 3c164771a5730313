import type {Nodes, Root} from 'mdast'
import type {Handlers} from 'mdast-util-to-markdown'
import type {Parser, Processor} from 'unified'
import {VFile} from 'vfile'
import {afterAllPlugins, extendPrinting} from './after-all-plugins.ts'
import {type Flavor, flavors, readsAsGfm} from './flavor/flavors.ts'
import {type Site, type SiteOptions, siteFinder} from './flavor/site.ts'
import {slotFor} from './hidden-records.ts'
import {conflictIn} from './merge-conflict.ts'
import {readsMdx} from './reads-mdx.ts'
import {printAdmonition} from './reread/admonitions.ts'
import {rangesOf, readDocument} from './reread/read-document.ts'
import {type Original, type Source, sources, takeSnapshot} from './snapshot.ts'

export type Parse = (text: string) => Root

type Reading = Pick<Source, 'isMdx' | 'flavor' | 'site' | 'ranges'> & {tree: Root}

type Read = (document: string, file: VFile) => Reading

interface Settings extends SiteOptions {
  /** Parse as the site's engine would. Not where the tree becomes the page: there the parser is the engine. */
  rereads?: boolean
  /** How the host that builds the page differs from the flavor. */
  traits?: Partial<Flavor> | undefined
  /** The options for one file, where a config has `overrides`. It gives the same object for the same options. */
  forFile?: ((file: VFile) => SiteOptions) | undefined
}

/** What our plugins have set up in one processor. */
interface Setup {
  settings?: Settings
  /** It is null once it is known that the processor has no parser. */
  read?: Read | null
  replaceParser?: ((parser: Parser) => Parser) | undefined
  keepsMessages?: boolean
  /** The engine runs the rules that `defineRule` makes with its own, so it has them put their steps here. */
  ownRules?: unknown[]
  /** None of them moves nodes from one tree to another. */
  hasOnlyOurPlugins?: boolean
}

const setups = slotFor<Setup>('setup')
const defaultSite = siteFinder({})

export function setupOf(processor: Processor): Setup {
  if (!setups.get(processor)) setups.set(processor, {})
  return setups.get(processor) as Setup
}

/** Tell all our plugins in a processor, wherever they come, which site the documents are for. */
export function useSite(
  processor: Processor,
  {flavor, site, slugify, slugSeparator, protect, skipGenerated, rereads, traits, forFile}: Settings
): void {
  const setup = setupOf(processor)
  const known = setup.settings
  setup.settings = {
    flavor: flavor ?? known?.flavor,
    site: site ?? known?.site,
    slugify: slugify ?? known?.slugify,
    slugSeparator: slugSeparator ?? known?.slugSeparator,
    protect: [...(known?.protect ?? []), ...(protect ?? [])],
    skipGenerated: skipGenerated ?? known?.skipGenerated,
    traits: traits ?? known?.traits,
    forFile: forFile ?? known?.forFile,
    rereads: Boolean(rereads || known?.rereads || needsMasks(flavor))
  }
  if (!known)
    extendPrinting(processor, {handlers: {admonition: printAdmonition} as Partial<Handlers>})
  trackSource(processor)
}

const needsMasks = (name: SiteOptions['flavor']): boolean => !readsAsGfm(flavors[name ?? 'gfm'])

/** Put another parser in the place of the processor's. Whichever plugin comes first, `trackSource` gets that one. */
export function replaceParser(processor: Processor, replace: (parser: Parser) => Parser): void {
  setupOf(processor).replaceParser = replace
  afterAllPlugins(processor, settleParser)
}

function settleParser(processor: Processor): void {
  const setup = setupOf(processor)
  const replace = setup.replaceParser
  setup.replaceParser = undefined
  if (replace && processor.parser) processor.parser = replace(processor.parser)
}

/** Make the processor remember each tree as it leaves the parser, before any plugin sees it. */
export function trackSource(processor: Processor): void {
  afterAllPlugins(processor, () => {
    if (setupOf(processor).read !== undefined) return
    settleParser(processor)
    const read = processor.parser && readerFor(processor, processor.parser)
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

function readerFor(processor: Processor, parser: Parser): Read {
  const {settings = {}} = setupOf(processor)
  const finders = new Map<SiteOptions, ReturnType<typeof siteFinder>>()
  const isMdx = readsMdx(processor)
  return (document, file) => {
    const options = settings.forFile?.(file) ?? settings
    if (!finders.has(options)) finders.set(options, siteFinder(options))
    const site = finders.get(options)?.(file.path) as Site
    const bom = document.startsWith('\uFEFF') ? '\uFEFF' : ''
    const text = document.slice(bom.length)
    const parse: Parse = (masked) => {
      try {
        return parser(bom + masked, file) as Root
      } catch (error) {
        // To MDX, `<<<<<<<` is a broken tag.
        throw conflictIn(text) ?? error
      }
    }
    if (!settings.rereads && !needsMasks(options.flavor))
      return asParsed(parse(text), text, site, isMdx)
    const {tree, ranges} = readDocument(parse, text, site, isMdx)
    return {tree, isMdx, flavor: site.flavor, site: site.place, ranges}
  }
}

function asParsed(tree: Root, text: string, site: Site, isMdx: boolean): Reading {
  return {tree, isMdx, flavor: site.flavor, site: site.place, ranges: rangesOf(tree, text, site)}
}

/** Parse a piece of a file with the syntax of a processor that `trackSource` was given. */
export function parserOf(processor: Processor, {path}: VFile): Parse | undefined {
  const {read} = setupOf(processor)
  return read ? (value) => read(value, new VFile(path ? {path, value} : value)).tree : undefined
}

/** A node may end up in another tree, and a copy such as `{...node}` shares its position. */
function markNodes({node, children, source}: Original): void {
  if (node.position) sources.set(node.position, source)
  for (const child of children) markNodes(child)
}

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
    ? read(document, new VFile(file.path ? {path: file.path, value: document} : document))
    : asParsed(first, document.replace(/^\uFEFF/, ''), defaultSite(file.path), readsMdx(processor))
  return remember(tree, reading, file, document)
}

function remember(tree: Root, reading: Reading, file: VFile, document: string): Source {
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
  sources.set(tree, source)
  if (tree.position) sources.set(tree.position, source)
  sources.set(file, source)
  return source
}
