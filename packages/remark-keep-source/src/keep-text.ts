import {type Original, typedText} from '@tidymark/source'
import type {Nodes, Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import type {Printing} from './printing.ts'

/** One character of a text's value, as typed: itself, an escape, a reference or a line ending. */
const spelling = /\\[!-/:-@[-`{-~]|&#?\w+;|[ \t]*(\r\n?|\n)[ \t]*|./gsu

/** A node that prints as `value`, with no escaping. */
export function typedNode(value: string): Nodes {
  return {type: 'typed', value} as never
}

/** Split new or edited text into the parts that were typed and the part that needs escaping. */
export function keepText(printing: Printing, node: Text, parent: Nodes): Nodes[] {
  const {source} = printing
  const {value} = node
  const own = source.find(node)
  // A plugin that splits a text, to link a word in it, leaves new nodes with parts of its value.
  const texts = own ? [own] : (source.find(parent)?.children ?? [])
  const whole = texts.find((text) => text.type === 'text' && typedValue(text).includes(value))
  const original = whole ?? own
  const typed = original && original.start >= 0 ? spell(original) : undefined
  if (!original || !typed) return [node]

  printing.reused++
  const old = typedValue(original)
  if (whole) {
    const start = old.indexOf(value)
    return [typedNode(typed.slice(start, start + value.length).join(''))]
  }
  const most = Math.min(old.length, value.length)
  let head = 0
  let tail = 0
  while (head < most && old[head] === value[head]) head++
  while (head > 0 && typed[head] === '') head--
  while (head + tail < most && old.at(-1 - tail) === value.at(-1 - tail)) tail++
  while (tail > 0 && typed[old.length - tail] === '') tail--
  return [
    typedNode(typed.slice(0, head).join('')),
    {type: 'text', value: value.slice(head, value.length - tail)},
    typedNode(typed.slice(old.length - tail).join(''))
  ]
}

function typedValue(original: Original): string {
  return String(original.fields.value)
}

/** What was typed for each code unit of the value; empty for the later units of a character. */
function spell(original: Original): string[] | undefined {
  const typed: string[] = []
  let value = ''
  for (const [token, eol] of typedText(original).matchAll(spelling)) {
    const decoded = eol ?? decodeString(token)
    value += decoded
    typed.push(token, ...Array<string>(decoded.length - 1).fill(''))
  }
  return value === typedValue(original) ? typed : undefined
}
