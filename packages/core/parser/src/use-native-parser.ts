import {replaceParser} from '@tidymark/document'
import type {Root} from 'mdast'
import remarkParse from 'remark-parse'
import type {Processor} from 'unified'
import {type StandIn, standInFor} from './stand-in.ts'

/** With `isLazy`, a text is not parsed before a plugin looks into its tree. */
export function useNativeParser(processor: Processor, isLazy = false): void {
  if (!processor.parser) remarkParse.call(processor)
  replaceParser(processor, (parser) => {
    // The list is another one for a file that is MDX by its name.
    const standIns = new WeakMap<object, StandIn | undefined>()
    return (document, file) => {
      const parseInRemark = (text: string): Root => parser(text, file) as Root
      // Only now have all plugins added their extensions.
      const syntax = processor.data('micromarkExtensions') ?? processor
      if (!standIns.has(syntax)) standIns.set(syntax, standInFor(processor, parseInRemark))
      const standIn = standIns.get(syntax)
      const parse = (): Root => standIn?.(document) ?? parseInRemark(document)
      // Other syntax may be invalid, and that error has to come from here.
      return isLazy && standIn ? lazyRoot(parse) : parse()
    }
  })
}

/** A root whose fields become ordinary ones when the first of them is used. */
function lazyRoot(parse: () => Root): Root {
  const root = {type: 'root'} as Root
  const keys = ['children', 'position'] as const
  const fill = (): Root => {
    const parsed = parse()
    for (const key of keys) Object.defineProperty(root, key, {value: parsed[key], writable: true})
    return root
  }
  for (const key of keys)
    Object.defineProperty(root, key, {
      configurable: true,
      enumerable: true,
      get: () => fill()[key],
      set: (value) => Object.assign(fill(), {[key]: value})
    })
  return root
}
