// A region can hold the right tree and still be wrong for the site's engine: `--force` and `\-\-force` are one text
// to our parser. That happens after a change of flavor, or after another printer has been over the page.
import {
  blankCode,
  childrenOf,
  hintsOf,
  inlinePrinter,
  type PrintInline,
  peekChildren,
  type Source,
  spanOf
} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import type {Nodes, PhrasingContent} from 'mdast'

export function hasOwnEscapes({escapes, replacedText}: Flavor): boolean {
  return Boolean(escapes ?? replacedText)
}

/**
 * Whether the engine misreads more in a typed table than in the one that we would write. Another spelling that works
 * is no fault, or an upgrade would make right tables stale.
 */
export function lacksEscapes(made: Nodes, typed: Nodes, {text, flavor}: Source): boolean {
  if (made.type !== 'table' || typed.type !== 'table') return false
  const typedOf = (node: Nodes): string => text.slice(spanOf(node).start, spanOf(node).end)
  let print: PrintInline | undefined
  return typed.children.some((row, index) => {
    if (countMisread(typedOf(row), flavor) === 0) return false
    const typedCells = peekChildren(row)
    return peekChildren(made.children[index] as Nodes).some((cell, column) => {
      const count =
        hintsOf(cell)?.typed === undefined
          ? countMisread(typedOf(typedCells[column] as Nodes), flavor)
          : 0
      print ??= inlinePrinter({flavor})
      return count > 0 && count > countMisread(print(childrenOf(cell) as PhrasingContent[]), flavor)
    })
  })
}

const target = /(?<=\]\()(?:\\.|[^\\)])*/g
const escaped = /\\[!-/:-@[-`{-~]/g
/** Outside a label, that is an address which nobody can click. */
const brokenAddress = /(?<!\[[^\]]{0,200})https?\\:\/\//g
/** Of these, the signs mean what they say. */
const noText = new RegExp(
  String.raw`${escaped.source}|&#?\w+;|<[^<>]*>|!\[[^\]]*\]|\||[*_]{1,3}(?![*_])`,
  'g'
)

/** How many things in this Markdown the engine would not show as our parser reads them. */
function countMisread(markdown: string, flavor: Flavor): number {
  if (!hasOwnEscapes(flavor) && !markdown.includes('\\')) return 0
  const {escapes: {text, title} = {}, replacedText, templates} = flavor
  const outside = blankCode(markdown)
  const targets = outside.match(target)?.join(' ') ?? ''
  const prose = outside.replace(target, '')
  const plain = prose.replace(noText, ' ')
  const works = text?.backslashes && text.backslashes + (text.paired ?? '')
  const shown = (outside.match(escaped) ?? []).filter(
    (one) => works && !works.includes(one.charAt(1))
  )
  return [
    shown,
    prose.includes('\\:') && prose.match(brokenAddress),
    targets.match(title?.backslashes === '' ? /\\\(/g : /\\&#?\w+;/g),
    templates?.opener.exec(outside.replace(/\\\{/g, ' '))?.slice(0, 1),
    replacedText && plain.match(replacedText),
    text?.signs && plain.match(text.signs)
  ].reduce((sum, found) => sum + (found ? found.length : 0), 0)
}
