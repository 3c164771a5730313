// The directive or data fence around the cursor. It is read from the text, because it is seldom valid while it is typed.
import {camelKey, type Declarations} from '@tidymark/options'
import {contentsDeclarations, orderDeclarations} from '@tidymark/outline'
import {directiveDeclarations} from '@tidymark/remark-align-tables/plan'
import {fenceDeclarations, regionDeclarations} from '@tidymark/remark-data-tables/plan'
import {moveDeclarations} from '@tidymark/remark-reorder-sections/plan'
import {formatOf} from '@tidymark/table/read'

export const directives = new Map<string, {meaning: string; keys: Declarations}>([
  ['format-table', {meaning: 'Set the options of the next table', keys: directiveDeclarations}],
  [
    'data-table',
    {meaning: 'Keep a table that is made from data, up to `/data-table`', keys: regionDeclarations}
  ],
  [
    'table-of-contents',
    {
      meaning: 'Keep a list of the sections that follow, up to `/table-of-contents`',
      keys: contentsDeclarations
    }
  ],
  ['reorder-sections', {meaning: 'Order the subsections of this section', keys: orderDeclarations}],
  ['move-section', {meaning: 'Give this section its place', keys: moveDeclarations}],
  ['omit-section', {meaning: 'Leave this section out of a build', keys: {}}],
  ['tidymark-ignore', {meaning: 'Leave the next block alone', keys: {}}],
  ['tidymark-ignore-start', {meaning: 'Leave all alone, up to `tidymark-ignore-end`', keys: {}}],
  ['tidymark-ignore-end', {meaning: 'End what `tidymark-ignore-start` began', keys: {}}]
])

export interface Token {
  start: number
  key: string
  /** As typed so far, without quotes. */
  value?: string
  valueStart: number
  isQuoted: boolean
}

export interface DirectiveAt {
  /** A directive's name, or a fence's language. It may be half typed. */
  name: string
  nameStart: number
  isFence: boolean
  keys: Declarations
  tokens: Token[]
  /** The one that the cursor is in, or at the end of. */
  current: Token | undefined
  isInName: boolean
}

const openers = /^[ \t>]*(?:(<!--|\{\/\*)[ \t]*|(::)(?!:)|(?:[-+*] +)?(`{3,}|~{3,}) *)/gm
const pairs = /([^\s="'{}]+)(?:=(?:"([^"\n]*)"?|'([^'\n]*)'?|([^\s]*)))?/g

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
  const tokens = Array.from(
    rest.slice(name.length, length).matchAll(pairs),
    ({0: all, 1: key = '', 2: double, 3: single, 4: bare, index}) => {
      const value = double ?? single ?? bare
      const isQuoted = (double ?? single) !== undefined
      const token = {
        start: start + index,
        key,
        valueStart: start + index + key.length + 1 + Number(isQuoted),
        isQuoted
      }
      return {token: value === undefined ? token : {...token, value}, end: token.start + all.length}
    }
  )
  return {
    name,
    nameStart,
    isFence: Boolean(fence),
    keys: fence ? fenceDeclarations : (directives.get(name)?.keys ?? {}),
    tokens: tokens.map(({token}) => token),
    current: tokens.find(({token, end}) => token.start <= offset && offset <= end)?.token,
    isInName: offset <= start
  }
}

export function typedValue({tokens}: DirectiveAt, key: string): string | undefined {
  return tokens.find((token) => camelKey(token.key) === key)?.value
}
