import {flavors, readsAsGfm, type SiteOptions} from '@tidymark/flavors'
import type {Root} from 'mdast'
import type {Parser, Processor} from 'unified'
import {VFile} from 'vfile'
import {rangesOf, readDocument} from '../reread/read-document.ts'
import {conflictIn} from '../source/merge-conflict.ts'
import {readsMdx} from './reads-mdx.ts'
import {type Parse, type Read, type Reading, setupOf} from './setup.ts'
import {type Site, siteFinder} from './site-finder.ts'

export const needsMasks = (name: SiteOptions['flavor']): boolean =>
  !readsAsGfm(flavors[name ?? 'gfm'])

export function readerFor(processor: Processor, parser: Parser): Read {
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

export function asParsed(tree: Root, text: string, site: Site, isMdx: boolean): Reading {
  return {tree, isMdx, flavor: site.flavor, site: site.place, ranges: rangesOf(tree, text, site)}
}

/** Parse a piece of a file with the syntax of a processor that `trackSource` was given. */
export function parserOf(processor: Processor, {path}: VFile): Parse | undefined {
  const {read} = setupOf(processor)
  return read ? (value) => read(value, new VFile(path ? {path, value} : value)).tree : undefined
}
