// A region can hold the right tree and still be wrong for the site's engine: `--force` and `\-\-force` are one text
// to our parser. That happens after a change of flavor, or after another printer has been over the page.
import {hintsOf, peekChildren, printInline, type Source, spanOf} from '@tidymark/document'
import type {Nodes, PhrasingContent} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

const escapes = /\\[!-/:-@[-`{-~]|&#?\w+;|%[2-7][\dA-F]/g
/** A row with nothing but these needs no escape in any engine. */
const plainRow = /^(?:[\p{L}\p{N}\s|,/]|(?<![.-])[.-])*$/u

/** Whether a typed table lacks an escape that the engine needs. Other differences of spelling are nobody's loss. */
export function lacksEscapes(made: Nodes, typed: Nodes, {text, flavor}: Source): boolean {
  if (made.type !== 'table' || typed.type !== 'table') return false
  const hasOwnEscapes = Boolean(flavor.escapes ?? flavor.replacedText)
  return typed.children.some((row, index) => {
    const {start, end} = spanOf(row)
    const line = start < 0 ? '' : text.slice(start, end)
    if (hasOwnEscapes ? plainRow.test(line) : !/\\[&:]/.test(line)) return false
    const typedCells = peekChildren(row)
    return peekChildren(made.children[index] as Nodes).some((cell, column) => {
      const place = spanOf(typedCells[column] as Nodes)
      if (hintsOf(cell)?.typed !== undefined || place.start < 0) return false
      const ours = printInline(peekChildren(cell) as PhrasingContent[], {flavor})
      return differs(ours, text.slice(place.start, place.end), hasOwnEscapes)
    })
  })
}

function differs(ours: string, typed: string, needsAll: boolean): boolean {
  // `https\://` is an address that nobody can click.
  if (typed.split('\\://').length > ours.split('\\://').length && /[<(]https?:/.test(ours))
    return true
  const typedEscapes: string[] = typed.match(escapes) ?? []
  const ourEscapes: string[] = ours.match(escapes) ?? []
  const count = (list: string[], character: string): number =>
    list.filter((one) => characterOf(one) === character).length
  return [...new Set(ourEscapes)].some((one) => {
    const character = characterOf(one)
    const backslashed = `\\${character}`
    // Where we write no backslash for a sign, the engine shows that backslash.
    if (typedEscapes.includes(backslashed) && !ourEscapes.includes(backslashed)) return true
    return (
      needsAll && character !== ' ' && count(typedEscapes, character) < count(ourEscapes, character)
    )
  })
}

const characterOf = (one: string): string =>
  one.startsWith('%') ? decodeURIComponent(one) : decodeString(one)
