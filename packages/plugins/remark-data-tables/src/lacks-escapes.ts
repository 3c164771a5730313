// A region can hold the right tree and still be wrong for the site's engine: `--force` and `\-\-force` are one text
// to our parser. That happens after a change of flavor, or after another printer has been over the page.
import {
  childrenOf,
  hintsOf,
  inlinePrinter,
  type PrintInline,
  peekChildren,
  type Source,
  spanOf
} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import {spell} from '@tidymark/flavors/spell'
import type {Nodes, PhrasingContent} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

const anyEscape = /\\[!-/:-@[-`{-~]|&#?\w+;|%(?!20)[2-7][\dA-F]/g

export function hasOwnEscapes({escapes, replacedText}: Flavor): boolean {
  return Boolean(escapes ?? replacedText)
}

/** Whether a typed table lacks an escape that the engine needs. Other differences of spelling are nobody's loss. */
export function lacksEscapes(made: Nodes, typed: Nodes, {text, flavor}: Source): boolean {
  if (made.type !== 'table' || typed.type !== 'table') return false
  const isStrict = hasOwnEscapes(flavor)
  let print: PrintInline | undefined
  const markdownOf = (cell: Nodes): string => {
    const [first, second] = childrenOf(cell)
    if (first?.type === 'text' && !second && !hintsOf(first))
      return spell(first.value, 'text', flavor)
    print ??= inlinePrinter({flavor})
    return print(childrenOf(cell) as PhrasingContent[])
  }
  return typed.children.some((row, index) => {
    const line = typedOf(row)
    if (!(isStrict ? mayDiffer(line, flavor) : /\\[&:]/.test(line))) return false
    return peekChildren(made.children[index] as Nodes).some((cell, column) => {
      if (hintsOf(cell)?.typed !== undefined) return false
      const ours = markdownOf(cell)
      // To find a typed cell, the row has to be built.
      if (line.includes(`| ${ours} `) || !(/[\\&%]/.test(ours) || line.includes('\\'))) return false
      return differs(ours, typedOf(peekChildren(row)[column] as Nodes), flavor)
    })
  })

  function typedOf(node: Nodes): string {
    const {start, end} = spanOf(node)
    return text.slice(start, end)
  }
}

/** Whether a row has an escape, a tag, a link, or a sign of this engine. */
function mayDiffer(line: string, {escapes, replacedText, pipesInMath}: Flavor): boolean {
  const content = line.replaceAll('|', ' ')
  const patterns = [
    /[\\{]|\]\(/,
    replacedText,
    escapes?.text?.signs,
    escapes?.text?.pairs,
    pipesInMath && /\$/
  ]
  return patterns.some((pattern) => pattern && content.search(pattern) !== -1)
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
