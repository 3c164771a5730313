import {createRequire} from 'node:module'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {type ListBlocks, tooDeepExpression} from '@tidymark/document'
import type {Root} from 'mdast'
import {MdastReader, materializeMdastTree} from 'satteri'
import type {Plugin, Processor} from 'unified'
import {VFileMessage} from 'vfile-message'
import {bareBlocks} from './bare-blocks.ts'
import {fitsTheStack} from './fits-the-stack.ts'
import {foldedTree} from './folded-tree.ts'
import {maskFormulaBraces, restoreFormulaBraces} from './formula-braces.ts'
import {Records} from './records.ts'
import {parseWithWholeCells, pipesAfterUrls} from './whole-cells.ts'
import {WireReader} from './wire-reader.ts'

interface Binding {
  parseMdastWire(text: string, features: number, isMdx: boolean, hasPositions: boolean): Uint8Array
}

/** satteri's bits for GFM, footnotes, front matter and `$$` math. A test holds them to its options. */
const usualFeatures = 0b100000000000100110011110

const moreBits = {
  singleDollarMath: 1 << 10,
  definitionList: 1 << 12,
  wikilinks: 1 << 15,
  directive: 1 << 16
}

/** The syntax that satteri reads only where it is asked to. */
export type Feature = keyof typeof moreBits

function bitsOf(more: readonly Feature[]): number {
  const bits = more.reduce((all, name) => all | moreBits[name], usualFeatures)
  // The bit for `$$` would rule out `$`.
  return more.includes('singleDollarMath') ? bits & ~(1 << 23) : bits
}

/** remark-mdx could take minutes over a longer text, because its tables are quadratic. */
const secondOpinionLimit = 200_000

/** satteri's entry loads thirty files for what we do not use, so we take its native part alone. */
function bindingUrl(): string {
  const entry = pathToFileURL(createRequire(import.meta.url).resolve('satteri'))
  return new URL('../index.js', entry).href
}

/** The binary for the usual platforms. satteri's own loader knows all others, and takes longer than checking a file. */
function usualBinding(): Binding | undefined {
  const {platform, arch} = process
  const kind = {linux: '-gnu', win32: '-msvc'}[platform as string] ?? ''
  try {
    const require = createRequire(createRequire(import.meta.url).resolve('satteri'))
    return require(`@bruits/satteri-${platform}-${arch}${kind}`) as Binding
  } catch {
    return undefined
  }
}

export function loadBinding(): Binding | undefined {
  try {
    return usualBinding() ?? createRequire(import.meta.url)(fileURLToPath(bindingUrl()))
  } catch {
    // There is no binary for this platform, so remark-parse will do.
    return undefined
  }
}

/**
 * A plugin that makes satteri the parser; or nothing, where its binary does not load. With `folds`,
 * inline nodes are built on demand, which only our own plugins are made for.
 */
export function loadSatteri(
  isMdx: boolean,
  folds = false,
  more: readonly Feature[] = []
): (Plugin & {listBlocks: ListBlocks}) | undefined {
  const binding = loadBinding()
  if (!binding) return
  const features = bitsOf(more)
  const url = isMdx ? bindingUrl() : ''

  const parseNatively = (text: string): Uint8Array =>
    binding.parseMdastWire(text, features, isMdx, true)
  const recordsOf = (text: string): Records =>
    new Records(new WireReader(parseNatively(text), text))
  const parse = (text: string): Root =>
    folds
      ? foldedTree(recordsOf(text))
      : (materializeMdastTree(new MdastReader(parseNatively(text))) as Root)

  const parseMasked = (text: string): Root | undefined => {
    const masked = maskFormulaBraces(text)
    if (!masked || !fitsTheStack(masked, url, features)) return
    try {
      return restoreFormulaBraces(parseWithWholeCells(parse, masked))
    } catch {
      // The typed text is parsed next, and gives the right message.
      return undefined
    }
  }

  /** A text that was listed is often parsed next. */
  let listed: {text: string; records: Records} | undefined
  const listBlocks: ListBlocks = (text) => {
    if (isMdx || pipesAfterUrls(text).length > 0) return
    listed = {text, records: recordsOf(text)}
    return bareBlocks(listed.records)
  }

  return Object.assign(useSatteri, {listBlocks})

  function useSatteri(this: Processor): undefined {
    const remarkParser = this.parser as NonNullable<Processor['parser']>
    this.parser = (document, file) => {
      const last = listed
      listed = undefined
      if (folds && last?.text === document) return foldedTree(last.records)
      const tree = isMdx && parseMasked(document)
      if (tree) return tree
      if (isMdx && !fitsTheStack(document, url, features)) throw tooDeepExpression()
      try {
        return parseWithWholeCells(parse, document)
      } catch (error) {
        // Only MDX can fail. remark-mdx defines what is valid.
        const [, line, column, reason] =
          /^(\d+):(\d+): (.*?)( \(mdx\S*\))?$/s.exec((error as Error).message) ?? []
        if (!reason || document.length < secondOpinionLimit) return remarkParser(document, file)
        throw new VFileMessage(reason, {
          place: {line: Number(line), column: Number(column)},
          source: 'mdx'
        })
      }
    }
  }
}
