// The grammar of directives, fence meta and `tidymark table`: key=value, key="a value", flag.
import {OptionError} from './error.ts'

/** A key and its text, which a bare flag has none of. */
export type Pair = readonly [key: string, text: string | undefined]

/** `max-width` is `maxWidth`. */
export function camelKey(typed: string): string {
  return typed.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
}

export function parsePairs(text: string): Pair[] {
  const pattern = /\s*([^\s="']+)(?:\s*(=)\s*(?:"([^"]*)"|'([^']*)'|([^\s"']\S*)))?(?=\s|$)/y
  const pairs: Pair[] = []
  const end = text.trimEnd().length
  while (pattern.lastIndex < end) {
    const rest = text.slice(pattern.lastIndex, pattern.lastIndex + 60).trim()
    const match = pattern.exec(text)
    if (!match) {
      throw new OptionError(
        `Unexpected \`${rest}\`, expected \`key=value\`, \`key="a value"\` or a flag. Is a value or a closing quote missing?`
      )
    }
    pairs.push([match[1] as string, match[3] ?? match[4] ?? match[5]])
  }
  return pairs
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
