const harmless = /^(?![ \t])[^\\|`*_~$[\]<&#%+:=^{}\r\n]*(?<![ \t])$/
const special = /[\\|[\]<&#%+:=^{}\r\n]|`+|\*+|_+|~+|\$+|^[ \t]|[ \t]$/g
const address = /(?:https?:\/\/|www\.)\S*(?:[ \t]$)?/gi
/** GFM links this as it stands, and nothing in it is markup to a renderer that does not. */
const safeAddress =
  /^(?:https?:\/\/|www\.)[a-z\d-]+(?:\.[a-z\d-]+)*(?::\d+)?(?:[/?#][\w./?#&=%+:,@~-]*)?(?<![_~])$/i
const inWord = /^[\p{L}\p{N}]{2}$/u

/**
 * Markdown that shows `text` in a table cell, with no more backslashes than it needs.
 * `isAlone`: there is no other markup in the cell that a lone `*` or `[` could pair with.
 */
export function escapeCell(text: string, isAlone: boolean, extensions: string): string {
  if (harmless.test(text)) return text
  const marks = Array.from(text.matchAll(special), ({0: mark, index}) => ({mark, index})).filter(
    ({mark, index}) =>
      mark[0] !== '_' || !inWord.test(text.charAt(index - 1) + text.charAt(index + mark.length))
  )
  const runs = new Map<string | undefined, number>()
  for (const {mark} of marks) runs.set(mark[0], (runs.get(mark[0]) ?? 0) + 1)
  const lastBracket = text.lastIndexOf(']')

  const risky = marks.filter(({mark, index}) => {
    const first = mark[0] as string
    const after = text.slice(index + 1, index + 40)
    if ('`*_~$'.includes(first)) return !isAlone || runs.get(first) !== 1
    if (first === '\\') return !/^[\p{L}\p{N}]/u.test(after)
    if (first === '[') return !isAlone || index < lastBracket
    if (first === ']') return !isAlone
    if (first === '<') return !/^ ./.test(after)
    if (first === '&') return /^#?\w+;/.test(after)
    return /[|\s]/.test(first) || extensions.includes(first)
  })

  const escapes = new Set(risky.flatMap(({mark, index}) => Array.from(mark, (_, i) => index + i)))
  for (const {0: url, index} of text.matchAll(address)) guardAddress(text, url, index, escapes)
  return text.replace(/[^a-z\d]/gi, (character, index: number) => {
    if (!escapes.has(index)) return character
    return /\s/.test(character)
      ? `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`
      : `\\${character}`
  })
}

/** A backslash inside a bare URL would show, so there is either no escape in it or no link. */
function guardAddress(text: string, url: string, start: number, escapes: Set<number>): void {
  const inside = Array.from({length: url.length}, (_, i) => start + i).filter((i) => escapes.has(i))
  if (inside.length === 0) return
  if (
    safeAddress.test(url) &&
    (start === 0 || (text[start - 1] === ' ' && !escapes.has(start - 1))) &&
    !inside.some((i) => /[_~]/.test(text.charAt(i)))
  ) {
    for (const index of inside) escapes.delete(index)
    return
  }
  for (const {0: opening, index} of url.matchAll(/https?:|www\./gi)) {
    escapes.add(start + index + opening.length - 1)
  }
}
