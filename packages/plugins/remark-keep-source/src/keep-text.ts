import {childrenOf, extentOf, type Original, sameFields, typedText} from '@tidymark/document'
import type {Nodes, Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import type {Node} from 'unist'
import {edgesOf} from './edges.ts'
import {matchText} from './match-text.ts'
import type {Printing} from './printing.ts'

/** For each new or edited text: its parts that were typed, and those that need escaping. */
export type Texts = ReadonlyMap<Nodes, Nodes[]>

/** One character of a text's value, as typed: itself, an escape, a reference or a line ending. */
const spelling = /\\[!-/:-@[-`{-~]|&#?\w+;|[ \t]*(\r\n?|\n)[ \t]*|./gsu

/** A node that prints as `value`, with no escaping. */
export function typedNode(value: string): Nodes {
  return {type: 'typed', value} as Node as Nodes
}

/**
 * Compare the text that a block has gained with the text that it has lost. Which node is which says
 * little: mdast-util-find-and-replace cuts a text into new nodes that have no position.
 */
export function keepTexts({source, edited}: Printing, block: Nodes): Texts {
  const gained: Text[] = []
  const lost = new Map(
    stretchesIn(source.find(block)).map((stretch) => [stretch[0] as Original, stretch])
  )
  const visit = (node: Nodes): void => {
    for (const child of childrenOf(node)) visit(child)
    if (node.type !== 'text') return
    const original = source.find(node)
    if (original && !edited.has(node)) return void lost.delete(original)
    gained.push(node)
    if (original) lost.set(original, [original])
  }
  visit(block)
  const texts = new Map<Nodes, Nodes[]>()
  if (gained.length === 0 || (lost.size === 0 && !source.find(block))) return texts

  const spelled = [...lost.values()].flatMap((stretch) => spell(stretch) ?? [])
  const typed = spelled.flatMap((stretch) => stretch.typed)
  const origins = matchText(
    spelled.map(({value}) => value).join(''),
    gained.map(({value}) => value).join('')
  )
  let at = 0
  for (const node of gained) {
    const runs: {isTyped: boolean; value: string}[] = []
    for (const unit of node.value.split('')) {
      const old = typed[origins[at++] as number]
      // At the edge of a new part, the space in `4 928` would become a character reference.
      const isTyped = old !== undefined || unit === '\u00A0' || unit === '\u202F'
      const last = runs.at(-1)
      if (last?.isTyped === isTyped) last.value += old ?? unit
      else runs.push({isTyped, value: old ?? unit})
    }
    if (!runs.some(({isTyped}) => isTyped)) continue
    texts.set(
      node,
      runs.map(({isTyped, value}) => (isTyped ? typedNode(value) : {type: 'text', value}))
    )
  }
  // An address that was typed bare is all text.
  for (const {node, fields, children} of [...lost.values()].flat()) {
    const [text, more] = childrenOf(node)
    const parts = text && !more && texts.get(text)
    if (parts && sameFields(node, fields) && sameFields(text, children[0]?.fields ?? {}))
      texts.set(node, parts)
  }
  return texts
}

/** Each text in a node. remark-gfm cuts some into texts and links without positions: those are one stretch. */
function stretchesIn(parent: Original | undefined): Original[][] {
  const stretches: Original[][] = []
  for (const child of parent?.children ?? []) {
    if (child.start === -1 && parent?.children[child.index - 1]?.start === -1)
      stretches.at(-1)?.push(child)
    else if (child.start === -1 || child.type === 'text') stretches.push([child])
    else for (const inner of stretchesIn(child)) stretches.push(inner)
  }
  return stretches
}

function typedStretch(stretch: Original[]): string {
  const first = stretch[0] as Original
  if (first.start >= 0) return typedText(first)
  const parent = first.parent as Original
  const before = parent.children[first.index - 1]
  const after = parent.children[first.index + stretch.length]
  const start = before ? extentOf(before).end : edgesOf(parent)?.start
  const end = after ? after.start : edgesOf(parent)?.end
  return start === undefined || end === undefined ? '' : typedText(parent, start, end)
}

function typedValue({fields, children}: Original): string {
  return String(fields.value ?? children.map(typedValue).join(''))
}

/** What was typed for each code unit of the value; empty for the later units of a character. */
function spell(stretch: Original[]): {value: string; typed: string[]} | undefined {
  const typed: string[] = []
  let value = ''
  for (const [token, eol] of typedStretch(stretch).matchAll(spelling)) {
    const decoded = eol ?? decodeString(token)
    value += decoded
    // What only looks like a reference, such as `&x;`, is several characters.
    if (decoded === token) typed.push(...token.split(''))
    else typed.push(token, ...Array<string>(decoded.length - 1).fill(''))
  }
  return value === stretch.map(typedValue).join('') ? {value, typed} : undefined
}
