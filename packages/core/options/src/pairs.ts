// The grammar of directives, fence meta and `tidymark table`: key=value, key="a value", flag.
import {OptionError} from './error.ts'

/** A key and its text, which a bare flag has none of. */
export type Pair = readonly [key: string, text: string | undefined]

/** `max-width` is `maxWidth`. */
export function camelKey(typed: string): string {
  return typed.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
}

/** A pair with its place. */
export interface TypedPair {
  key: string
  /** As typed so far, without quotes. A bare flag has none. */
  value: string | undefined
  start: number
  valueStart: number
  end: number
  isQuoted: boolean
}

const pair = /([^\s="']+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s"']\S*|)))?/dg

/** The pairs of a text that may be half typed: a value or a closing quote can be missing. */
export function scanPairs(text: string): TypedPair[] {
  return Array.from(
    text.matchAll(pair),
    ({0: typed, 1: key = '', 2: double, 3: single, 4: bare, index, indices}) => {
      const end = index + typed.length
      const [valueStart = end] = indices?.[2] ?? indices?.[3] ?? indices?.[4] ?? []
      const quoted = double ?? single
      return {
        key,
        value: quoted ?? bare,
        start: index,
        valueStart,
        end,
        isQuoted: quoted !== undefined
      }
    }
  )
}

/** It throws an `OptionError` unless the text is whole pairs, with space between them. */
export function parsePairs(text: string): Pair[] {
  let from = 0
  const refuse = (): never => {
    throw new OptionError(
      `Unexpected \`${text.slice(from, from + 60).trim()}\`, expected \`key=value\`, \`key="a value"\` or a flag. Is a value or a closing quote missing?`
    )
  }
  const pairs = scanPairs(text).map(({key, value, start, valueStart, end, isQuoted}): Pair => {
    const isWhole = isQuoted ? end > valueStart + (value?.length ?? 0) : value !== ''
    if (!isWhole || text.slice(from, start).trim() || /\S/.test(text.charAt(end))) refuse()
    from = end
    return [key, value]
  })
  return text.slice(from).trim() ? refuse() : pairs
}

/** A pair as it is typed in a directive, on a fence and in a shell. Returns undefined if no spelling holds in all of them. */
export function printPair(key: string, value: string): string | undefined {
  if (/^[\p{L}\p{M}\p{N}_.@/:+-]+$/u.test(value)) return `${key}=${value}`
  // These end a comment, a fence or a line, or are escapes to Markdown.
  if (/^$|-->|\*\/|[`\p{Cc}]|\\[!-/:-@[-`{-~]|\\$|&#?\w+;/u.test(value)) return
  if (!value.includes("'") && /["$!]/.test(value)) return `${key}='${value}'`
  return /["$]/.test(value) ? undefined : `${key}="${value}"`
}

/** Split `name, 'Price, USD', #4`. A quote inside an item, as in `What's new`, is just text. */
export function splitList(text: string): string[] {
  if (!text.trim()) return []
  const pattern = /\s*(?:'(.*?)'\s*(?=,|$)|([^,]*))(,?)/sy
  const items: string[] = []
  for (let more = true; more; ) {
    const [, quoted, bare = '', comma] = pattern.exec(text) ?? []
    items.push(quoted ?? bare.trim())
    more = Boolean(comma)
  }
  return items
}
