// What mdast-util-to-markdown knows and a flavor does not: the start of a line, and the syntax of other plugins.
import {startsReference} from '@tidymark/flavors/spell'
import type {State} from 'mdast-util-to-markdown'

const charactersOf = new WeakMap<State['unsafe'], string>()

/** The punctuation that syntax extensions give a meaning, such as `{` in MDX. */
export function extensionCharacters({unsafe}: State): string {
  let characters = charactersOf.get(unsafe)
  if (characters === undefined) {
    characters = unsafe
      .filter(({inConstruct}) => [inConstruct].flat().includes('phrasing'))
      // GFM's own `:` is the one in `https://`.
      .filter(({character, before}) => /[#%+:=^{}]/.test(character) && !before?.includes('ps]'))
      .map(({character}) => character)
      .join('')
    charactersOf.set(unsafe, characters)
  }
  return characters
}

/**
 * The offsets in `value` that the library has escaped in `printed`, but for the needless ones in `R&D` and in a web
 * address. Returns undefined if the two texts cannot be matched.
 */
export function signsInProse(
  value: string,
  printed: string,
  after: string
): Set<number> | undefined {
  const units = printed.match(/\\[!-/:-@[-`{-~]|&#x[\dA-F]+;|./gs) ?? []
  if (units.length !== value.length) return
  const signs = new Set<number>()
  for (const [index, unit] of units.entries())
    if (unit.length > 1 && (unit !== '\\&' || startsReference(value, index, after)))
      signs.add(index)
  for (const {0: opening, index} of value.matchAll(/https?:(?=\/\/)|www\./gi))
    signs.delete(index + opening.length - 1)
  return signs
}
