import {camelKey, type Declarations, scanPairs, type TypedPair} from '@tidymark/options'
import {keysOf} from '@tidymark/presets'
import {fenceDeclarations} from '@tidymark/remark-data-tables/plan'
import {formatOf} from '@tidymark/table/read'

export interface DirectiveAt {
  /** A directive's name, or a fence's language. It may be half typed. */
  name: string
  nameStart: number
  isFence: boolean
  keys: Declarations
  tokens: TypedPair[]
  /** The one that the cursor is in, or at the end of. */
  current: TypedPair | undefined
  isInName: boolean
}

const openers = /^[ \t>]*(?:(<!--|\{\/\*)[ \t]*|(::)(?!:)|(?:[-+*] +)?(`{3,}|~{3,}) *)/gm

export function directiveAt(text: string, offset: number): DirectiveAt | undefined {
  const from = text.lastIndexOf('\n', Math.max(0, offset - 2000)) + 1
  const opener = Array.from(text.slice(from, offset).matchAll(openers)).at(-1)
  if (!opener) return
  const [, comment, leaf, fence] = opener
  const nameStart = from + opener.index + opener[0].length
  const rest = text.slice(nameStart, offset + 2000)
  const length = rest.search(
    comment ? /-->|\*\/\}|\n\s*\n|$/ : leaf ? /\}?[ \t]*(\r|\n|$)/ : /[\r\n]|$/
  )
  if (offset > nameStart + length) return

  const name = /^[\w-]*/.exec(rest.slice(0, length))?.[0] ?? ''
  if (fence && !formatOf(name)) return
  const start = nameStart + name.length
  // A leaf directive has its pairs in braces.
  const pairsUpTo = (end: number): TypedPair[] =>
    scanPairs(text.slice(start, end).replace(/^\{/, ' ')).map((pair) => ({
      ...pair,
      start: start + pair.start,
      valueStart: start + pair.valueStart,
      end: start + pair.end
    }))
  const tokens = pairsUpTo(nameStart + length)
  // In `sort=| total=a`, the value that is being typed is still empty.
  const typing = pairsUpTo(offset).findLast(({value, end}) => value !== undefined && end === offset)
  return {
    name,
    nameStart,
    isFence: Boolean(fence),
    keys: fence ? fenceDeclarations : keysOf(name),
    tokens,
    current: typing ?? tokens.find((token) => token.start <= offset && offset <= token.end),
    isInName: offset <= start
  }
}

export function typedValue({tokens}: DirectiveAt, key: string): string | undefined {
  return tokens.find((token) => camelKey(token.key) === key)?.value
}
