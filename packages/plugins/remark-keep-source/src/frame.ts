import {childrenOf, type Original, sameFields, typedText} from '@tidymark/document'
import {spell} from '@tidymark/flavors/spell'
import type {Definition, Image, Link, Nodes} from 'mdast'
import type {Node} from 'unist'
import {type Printing, printPlain} from './printing.ts'

/** A node's own syntax around its children. Each function takes that part as typed, and gives it as it is now. */
export interface Frame {
  head(typed: string): string
  tail(typed: string): string
}

interface Attribute {
  name?: string
  value?: string | {value: string} | null
}

interface Element {
  type: string
  name: string | null
  attributes: Attribute[]
}

export const asTyped: Frame = {head: (typed) => typed, tail: (typed) => typed}

/** Nothing where the syntax has to be printed anew. A change to the field `except` does not count. */
export function frameOf(
  printing: Printing,
  node: Nodes,
  original: Original,
  except?: string
): Frame | undefined {
  if (sameFields(node, original.fields, except)) return asTyped
  if (node.type === 'link' || node.type === 'image' || node.type === 'definition')
    return withNewUrl(printing, node, original)
  const now = node as unknown as Element
  const old = original.fields as unknown as Element
  if (!/^mdxJsx(Flow|Text)Element$/.test(now.type) || now.type !== old.type) return
  if (!now.name || !old.name) return
  return {
    head: (typed) => openingTag(printing, typed, old, now),
    tail: (typed) => typed.replace(/(?<=<\/\s*)[^\s<>]+(?=\s*>\s*$)/, () => now.name as string)
  }
}

/** Only the end of the address is typed anew, so its brackets and the quotes of its title stay. */
function withNewUrl(
  {source}: Printing,
  node: Link | Image | Definition,
  original: Original
): Frame | undefined {
  const old = String(original.fields.url)
  const shared =
    old.includes('#') && node.url.startsWith(old.slice(0, old.indexOf('#') + 1))
      ? old.indexOf('#')
      : 0
  const [from, to] = [old.slice(shared), node.url.slice(shared)]
  const indexIn = (typed: string): number => {
    const opening = node.type === 'definition' ? typed.indexOf(']:') : typed.lastIndexOf('](')
    return opening === -1 ? -1 : typed.indexOf(from, opening + 2)
  }
  const needsNoEscape =
    /^[^\s()]+$/.test(to) && spell(to, 'address', source.flavor, {keepsTags: true}) === to
  const fits = from && needsNoEscape && indexIn(typedText(original)) !== -1
  if (!fits || !sameFields(node, original.fields, 'url')) return
  return {
    head: (typed) => typed,
    tail: (typed) => typed.slice(0, indexIn(typed)) + to + typed.slice(indexIn(typed) + from.length)
  }
}

/** The attributes that did not change keep their quotes, their lines and their indentation. */
function openingTag(printing: Printing, typed: string, old: Element, now: Element): string {
  let at = /^\s*<\s*[^\s/>{]+/.exec(typed)?.[0].length ?? 0
  const start = typed.slice(0, at).replace(/[^\s<]+$/, () => now.name as string)
  const parts = old.attributes.map((attribute) => {
    // In a quote, a line starts with `>`.
    const space = /^[\s>]*/.exec(typed.slice(at))?.[0] ?? ''
    const from = at + space.length
    at = endOf(attribute, typed, from)
    return {attribute, space: space || ' ', text: typed.slice(from, at)}
  })
  const attributes = now.attributes.map((attribute, index) => {
    const same = parts.find((part) => sameFields(attribute, part.attribute))
    const space = (parts[index] ?? parts.at(-1))?.space ?? ' '
    return space + (same?.text ?? printAttribute(printing, attribute))
  })
  return start + attributes.join('') + typed.slice(at)
}

function endOf({name, value}: Attribute, typed: string, start: number): number {
  const expression = name ? typeof value === 'object' && value?.value : value
  if (typeof expression === 'string') {
    // The parser knows which brace is the last: `{"}"}` has two.
    const braces = expression.split('}').length
    return start + typed.slice(start).split('}', braces).join('}').length + 1
  }
  return (
    start + (/^[^\s=/>{]+(\s*=\s*("[^"]*"|'[^']*'))?/.exec(typed.slice(start))?.[0].length ?? 0)
  )
}

function printAttribute(printing: Printing, attribute: Attribute): string {
  const element = {type: 'mdxJsxTextElement', name: 'a', attributes: [attribute], children: []}
  return printPlain(printing, element as Node as Nodes).replace(/^<a | ?\/>$/g, '')
}

/** Such as `<A b />`, which is all frame. */
export function isEmptyElement(node: Nodes, original: Original): boolean {
  return 'attributes' in node && childrenOf(node).length + original.children.length === 0
}
