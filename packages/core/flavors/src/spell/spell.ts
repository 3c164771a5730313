import {asCodeSpans, codeSpan} from './code.ts'
import type {Around, Place, Spelling} from './escapes.ts'
import {findSigns, textSigns} from './find-signs.ts'
import {referenceTo} from './html.ts'
import {findLinks, fitsAutolink} from './web-addresses.ts'

const references: Record<string, string> = {'<': '&lt;', '&': '&amp;', '{': '&#123;'}
const punctuation = /[!-/:-@[-`{-~]/

/**
 * The Markdown that gives the reader this value in this place, with no more escapes than the flavor's engine needs.
 * Code comes with its backticks, and an address with `<` and `>` if it needs them.
 */
export function spell(
  value: string,
  place: Place,
  flavor: Spelling = {},
  around: Around = {}
): string {
  if (place === 'code') return codeSpan(value, flavor, around.isProse)
  if (place === 'text' && isPlain(value, flavor, around)) return value
  const signs = findSigns(value, place, flavor, around)
  if (place === 'description' && flavor.needsCodeInDescription && signs.size > 0)
    return asCodeSpans(value, flavor, around)
  const links =
    place === 'text' && /:\/\/|www\./i.test(value) ? findLinks(value, signs, flavor, around) : []
  if (signs.size + links.length === 0 && place !== 'address') return value
  const {escapes} = flavor
  const backslashes =
    (around.isInCode ? escapes?.code?.backslashes : undefined) ??
    escapes?.[place === 'label' ? 'text' : place]?.backslashes
  const offsets = [...signs, ...links.map(({start}) => start)].sort((a, b) => a - b)
  const ends = new Map(links.map(({start, end}) => [start, end]))
  let result = ''
  let from = 0
  for (const index of offsets) {
    if (index < from) continue
    const end = ends.get(index)
    result += value.slice(from, index)
    result += end
      ? spellAsLink(value.slice(index, end), flavor, around)
      : escaped(value, index, place, backslashes)
    from = end ?? index + 1
  }
  result += value.slice(from)
  return place === 'address' && result.includes(' ') ? `<${result}>` : result
}

/** Most texts have nothing that could be a sign. */
function isPlain(text: string, {escapes, replacedText}: Spelling, {marked}: Around): boolean {
  const lacks = (pattern: RegExp | undefined): boolean => !pattern || text.search(pattern) === -1
  return (
    !marked &&
    lacks(textSigns) &&
    lacks(escapes?.text?.signs) &&
    lacks(replacedText) &&
    !text.includes('www.')
  )
}

/** A link that shows its own address. */
function spellAsLink(text: string, flavor: Spelling, around: Around): string {
  if (fitsAutolink(text, flavor, around)) return `<${text}>`
  const {extensions, isProse, keepsTags} = around
  const inLink = {extensions, isProse, keepsTags}
  const url = /^www/i.test(text) ? `http://${text}` : text
  return `[${spell(text, 'label', flavor, inLink)}](${spell(url, 'address', flavor, inLink)})`
}

function escaped(
  value: string,
  index: number,
  place: Place,
  backslashes: string | undefined
): string {
  const character = value.charAt(index)
  const code = character.charCodeAt(0)
  if (place === 'attribute') return referenceTo(character)
  const reference = references[character] ?? `&#x${code.toString(16).toUpperCase()};`
  const takesBackslash = punctuation.test(character) && (backslashes?.includes(character) ?? true)
  // cmark reads the references of an address or a title first, so `\&copy;` is still one. `%2B` is no `+`.
  if ('&+'.includes(character) && (place === 'address' || place === 'title')) return reference
  if (place === 'address')
    return takesBackslash && !/[{}`]/.test(character) ? `\\${character}` : percentOf(character)
  // And it may take `\\"` for a quote inside the title.
  if (place === 'title' && character === '\\' && index === value.length - 1) return reference
  return takesBackslash ? `\\${character}` : reference
}

export function percentOf(character: string): string {
  const code = character.charCodeAt(0)
  return code < 128
    ? `%${code.toString(16).toUpperCase().padStart(2, '0')}`
    : encodeURIComponent(character)
}

/** The address of a file. In a name such as `C#.md`, these characters would end the path. */
export function addressOfPath(path: string): string {
  return path
    .replace(/[%#?]/g, percentOf)
    .replace(/^[^/]*:/, (first) => first.replaceAll(':', '%3A'))
}
