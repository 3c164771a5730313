import {flavors, readsAsGfm, type SiteOptions} from '@tidymark/flavors'
import type {Root} from 'mdast'
import type {Parser, Processor} from 'unified'
import {VFile} from 'vfile'
import type {MdxByName} from '../mdx/by-name.ts'
import {rangesOf, readDocument} from '../reread/read-document.ts'
import {conflictIn} from '../source/merge-conflict.ts'
import {withExtensions} from './data-by-file.ts'
import {readsMdx} from './reads-mdx.ts'
import {type Parse, type Read, type Reading, setupOf} from './setup.ts'
import {type Site, siteFinder} from './site-finder.ts'

export const needsMasks = (name: SiteOptions['flavor']): boolean =>
  !readsAsGfm(flavors[name ?? 'gfm'])

export function readerFor(processor: Processor, parser: Parser, mdxFor: MdxByName): Read {
  const {settings = {}} = setupOf(processor)
  const finders = new Map<SiteOptions, ReturnType<typeof siteFinder>>()
  const hasMdx = readsMdx(processor)
  return (document, file) => {
    const mdx = mdxFor(file.path)
    const isMdx = hasMdx || mdx !== undefined
    const options = settings.forFile?.(file) ?? settings
    if (!finders.has(options)) finders.set(options, siteFinder(options))
    const site = finders.get(options)?.(file.path, file.cwd) as Site
    const bom = document.startsWith('\uFEFF') ? '\uFEFF' : ''
    const text = document.slice(bom.length)
    const parse: Parse = (masked) => {
      try {
        return withExtensions(processor, mdx, () => parser(bom + masked, file) as Root)
      } catch (error) {
        // To MDX, `<<<<<<<` is a broken tag.
        throw conflictIn(text) ?? error
      }
    }
    // No parser of the pipeline says what this MDX may hold, so it is read as the command reads it.
    if (!settings.rereads && !mdx && !needsMasks(options.flavor))
      return asParsed(parse(text), text, site, isMdx)
    const {tree, ranges} = readDocument(parse, text, site, isMdx)
    return asParsed(tree, text, site, isMdx, ranges)
  }
}

export function asParsed(
  tree: Root,
  text: string,
  site: Site,
  isMdx: boolean,
  ranges: Reading['ranges'] = rangesOf(tree, text, site)
): Reading {
  return {tree, isMdx, flavor: site.flavor, site: site.place, readFrom: site.readFrom, ranges}
}

/** Parse a piece of a file with the syntax of a processor that `trackSource` was given. */
export function parserOf(processor: Processor, file: VFile): Parse | undefined {
  const {read} = setupOf(processor)
  return read ? (value) => read(value, withValue(file, value)).tree : undefined
}

/** A new file in the same place. */
export function withValue({path, cwd}: VFile, value: string): VFile {
  return new VFile({...(path && {path}), ...(cwd && {cwd}), value})
}
