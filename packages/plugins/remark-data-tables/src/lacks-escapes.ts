// A region can hold the right tree and still be wrong for the site's engine: `--force` and `\-\-force` are one text
// to our parser. That happens after a change of flavor, or after another printer has been over the page.
import {hintsOf, peekChildren, printInline, type Source, spanOf} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import type {Nodes, PhrasingContent} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

const anyEscape = /\\[!-/:-@[-`{-~]|&#?\w+;|%(?!20)[2-7][\dA-F]/g
/** A row with nothing but these needs no escape in any engine. */
const plainRow = /^(?:[\p{L}\p{N}\s|,/]|(?<![.-])[.-])*$/u

export function hasOwnEscapes({escapes, replacedText}: Flavor): boolean {
  return Boolean(escapes ?? replacedText)
}

/** Whether a typed table lacks an escape that the engine needs. Other differences of spelling are nobody's loss. */
export function lacksEscapes(made: Nodes, typed: Nodes, {text, flavor}: Source): boolean {
  if (made.type !== 'table' || typed.type !== 'table') return false
  const isStrict = hasOwnEscapes(flavor)
  return typed.children.some((row, index) => {
    const {start, end} = spanOf(row)
    const line = start < 0 ? '' : text.slice(start, end)
    if (isStrict ? plainRow.test(line) : !/\\[&:]/.test(line)) return false
    const typedCells = peekChildren(row)
    return peekChildren(made.children[index] as Nodes).some((cell, column) => {
      const place = spanOf(typedCells[column] as Nodes)
      if (hintsOf(cell)?.typed !== undefined || place.start < 0) return false
      const ours = printInline(peekChildren(cell) as PhrasingContent[], {flavor})
      return differs(ours, text.slice(place.start, place.end), flavor)
    })
  })
}

function differs(ours: string, typed: string, flavor: Flavor): boolean {
  // `https\://` is an address that nobody can click.
  if (typed.split('\\://').length > ours.split('\\://').length && /[<(]https?:/.test(ours))
    return true
  if (shownBackslashes(typed, flavor).some((one) => !ours.includes(one))) return true
  if (!hasOwnEscapes(flavor)) return false
  const [needed = [], found = []] = [ours, typed].map(
    (text) => text.match(anyEscape)?.map(characterOf) ?? []
  )
  const count = (list: string[], character: string): number =>
    list.filter((one) => one === character).length
  return [...new Set(needed)].some(
    (character) => count(found, character) < count(needed, character)
  )
}

/** The escapes with a backslash that do not work in this engine. */
function shownBackslashes(typed: string, {escapes}: Flavor): string[] {
  const targets = typed.match(/(?<=\]\()(?:\\.|[^)])*/g)?.join(' ') ?? ''
  const inTargets =
    targets.match(escapes?.title?.backslashes === '' ? /\\[^\w\s]/g : /\\&#?\w+;/g) ?? []
  const inText = typed.match(/\\[!-/:-@[-`{-~]/g) ?? []
  return [
    ...inTargets,
    ...inText.filter((one) => escapes?.text?.backslashes?.includes(one.charAt(1)) === false)
  ]
}

const characterOf = (one: string): string =>
  one.startsWith('%') ? decodeURIComponent(one) : decodeString(one)
