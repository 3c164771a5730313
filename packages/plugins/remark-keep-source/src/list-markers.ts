import {
  addHints,
  childrenOf,
  detach,
  extentOf,
  hintsOf,
  type Original,
  reattach
} from '@tidymark/document'
import type {List, Nodes} from 'mdast'
import type {Printing} from './printing.ts'

/**
 * For a list, choose the marker and put it where handlers look for it. Two lists in a row need
 * different markers, or they read as one.
 */
export function withListMarker(
  printing: Printing,
  node: Nodes,
  parent: Nodes,
  print: () => string
): string {
  if (node.type !== 'list') return print()
  const {state} = printing
  const {bulletCurrent, options} = state
  const marker = chooseMarker(printing, node, parent)
  state.options = Object.assign(
    {},
    options,
    node.ordered ? {bulletOrdered: marker} : {bullet: marker, bulletOther: undefined}
  )
  // The handler of normalize-bullets would print the marker that was chosen before the lists became neighbours.
  if (hintsOf(node)?.bullet) addHints(node, {bullet: marker as '-' | '*' | '+'})
  state.bulletCurrent = marker
  state.bulletLastUsed = undefined
  const text = print()
  Object.assign(state, {bulletCurrent, options, bulletLastUsed: /\D/.exec(text)?.[0]})
  return text
}

function chooseMarker(printing: Printing, list: List, parent: Nodes): string {
  const {bulletLastUsed, indexStack, options} = printing.state
  const next = childrenOf(parent)[(indexStack.at(-1) ?? 0) + 1]
  const wanted = wantedMarker(printing, list)
  if (wanted && wanted !== bulletLastUsed) return wanted
  const choices = list.ordered ? [options.bulletOrdered, '.', ')'] : [options.bullet, '*', '-', '+']
  const free = choices.filter((marker) => marker && marker !== bulletLastUsed) as string[]
  const taken = next?.type === 'list' && wantedMarker(printing, next)
  return free.find((marker) => marker !== taken) ?? (free[0] as string)
}

function wantedMarker({source}: Printing, list: List): string | undefined {
  const first = list.children[0]
  const original = source.find(list) ?? (first && source.find(first))
  const marker = hintsOf(list)?.marker ?? (original && typedMarker(original).slice(-1))
  return marker && '.)'.includes(marker) === Boolean(list.ordered) ? marker : undefined
}

/** Such as `-` or `12.`. */
function typedMarker(original: Original): string {
  const pattern = /\d*./y
  pattern.lastIndex = extentOf(original).start
  return pattern.exec(original.source.text)?.[0] ?? ''
}

export function hasWrongMarker({state}: Printing, node: Nodes, original: Original): boolean {
  return node.type === 'list' && !typedMarker(original).endsWith(state.bulletCurrent ?? '')
}

/** Give an item that was printed in place the marker of the list that it is in now. */
export function fitItemMarker(
  {state}: Printing,
  text: string,
  node: Nodes,
  list: Nodes,
  original: Original
): string {
  if (node.type !== 'listItem' || list.type !== 'list') return text
  const typed = typedMarker(original)
  const number = itemNumber(typed, list, state.indexStack.at(-1) ?? 0)
  const marker = withZeros(number, list, original) + state.bulletCurrent
  const shift = marker.length - typed.length
  const marked = marker + text.slice(typed.length)
  if (shift === 0) return marked
  const indentation = new RegExp(`(?<=[\\r\\n]) {${Math.max(0, -shift)}}(?=.)`, 'g')
  const shifted = detach(marked, original).replace(indentation, ' '.repeat(Math.max(0, shift)))
  return reattach(shifted, original)
}

/** A list that counts from `01.` keeps its zeros. */
function withZeros(number: string, list: List, item: Original): string {
  const first = hintsOf(list)?.counts && item.parent?.children[0]
  const padded = first && /^0\d+/.exec(typedMarker(first))
  return padded ? number.padStart(padded[0].length, '0') : number
}

/** Only the first number of a list means anything, so the others stay as typed. */
function itemNumber(typed: string, list: List, index: number): string {
  if (!list.ordered) return ''
  const digits = typed.slice(0, -1)
  const number = (list.start ?? 1) + index
  return digits && ((index > 0 && !hintsOf(list)?.counts) || Number(digits) === number)
    ? digits
    : String(number)
}
